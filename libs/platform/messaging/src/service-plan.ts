import {
  type ServiceName,
  type StageName,
  STAGES,
  stages,
  stagesOf,
  type Topic,
  writersOf,
} from '@seisan/platform/contracts';

export function inboundOf(stage: StageName): Topic[] {
  return stages[stage].reads.filter(({ role }) => role === 'inbound');
}

/** What it reads from other stages, and checks against their control totals. */
export function countedInputsOf(stage: StageName): Topic[] {
  return stages[stage].reads.filter(({ role }) => role !== 'inbound');
}

export function readersOf(topic: Topic, service: ServiceName): StageName[] {
  return stagesOf(service).filter((stage) => stages[stage].reads.includes(topic));
}

/** Those of the service's stages that a batch of the topic may let go on. */
export function stagesWaitingOn(topic: Topic, service: ServiceName): StageName[] {
  return stagesOf(service).filter((stage) => topic.role === 'control' || inputsOf(stage).includes(topic));
}

/** For each stage whose reports the service needs, those of its own stages that wait for them. */
export function stagesAwaitingReports(service: ServiceName): ReadonlyMap<string, readonly StageName[]> {
  const awaits = (stage: StageName, other: StageName): boolean =>
    [stages[stage].follows, stages[stage].givesWay?.to].includes(other) ||
    inputsOf(stage).some((topic) => stages[other].writes.includes(topic));
  const waiting = STAGES.map((other) => [other, stagesOf(service).filter((stage) => awaits(stage, other))] as const);
  return new Map(waiting.filter(([, own]) => own.length > 0));
}

function inputsOf(stage: StageName): Topic[] {
  return [...stages[stage].reads, ...(stages[stage].looksBackAt ?? [])];
}

/** The stages of its own service that come before it in a step, and whose tables it may therefore read. */
export function earlierSiblingsOf(stage: StageName): StageName[] {
  const earlier = new Set([stage]);
  for (const later of earlier) {
    const { follows } = stages[later];
    if (follows !== null) for (const one of [follows, ...countedInputsOf(later).flatMap(writersOf)]) earlier.add(one);
  }
  return stagesOf(stages[stage].service).filter((sibling) => sibling !== stage && earlier.has(sibling));
}

/** That service stores its position on `steps` after every batch, to know when it has seen all the steps there are. */
export function keepsTimetable(service: ServiceName): boolean {
  return stages.timetable.service === service;
}

/** The timetable starts each step, so the input that it needs is that of the step before. */
export function inputStepOf(stage: StageName, step: number): number {
  return stages[stage].follows === null ? step - 1 : step;
}
