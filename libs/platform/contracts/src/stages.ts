import type { Step } from './generated/messages';
import { defaultStages, partsInADefault } from './subjects/defaults';
import { feeStages } from './subjects/fees';
import { jgbStages } from './subjects/jgb-clearing';
import { marginStages } from './subjects/jgb-margin';
import { swapStages } from './subjects/swaps';
import type { Topic } from './topic';

const declared = {
  ...jgbStages,
  ...marginStages,
  ...swapStages,
  ...feeStages,
  ...defaultStages,
} as const;

export type StageName = keyof typeof declared;
export type ServiceName = (typeof declared)[StageName]['service'];

export interface Stage {
  readonly service: ServiceName;
  /** It runs a step once this stage has reported it, and every writer of the topics that it reads has too. */
  readonly follows: StageName | null;
  /** An inbound topic has one reader. */
  readonly reads: readonly Topic[];
  /** Topics of later stages. It waits for their messages of the step before, and only when its handler asks to. */
  readonly looksBackAt?: readonly Topic[];
  readonly writes: readonly Topic[];
  /** At steps with the event, it leaves the processor to a more urgent stage for a while. No result depends on that. */
  readonly givesWay?: { readonly to: StageName; readonly at: Step['events'][number] };
}

/** Every step of the timetable passes through every stage. */
export const stages: Readonly<Record<StageName, Stage>> = Object.fromEntries(
  Object.entries<Stage>(declared).map(([name, stage]) => [name, withPartInADefault(name, stage)]),
) as Record<StageName, Stage>;

export const STAGES = Object.keys(stages) as readonly StageName[];
export const SERVICES: readonly ServiceName[] = [...new Set(STAGES.map((stage) => stages[stage].service))];

export function stagesOf(service: ServiceName): StageName[] {
  return STAGES.filter((stage) => stages[stage].service === service);
}

export function writersOf(topic: Topic): StageName[] {
  return STAGES.filter((stage) => stages[stage].writes.includes(topic));
}

/** All that a service's stages read, but for the control topics. */
export function topicsReadBy(service: ServiceName): Topic[] {
  return [
    ...new Set(stagesOf(service).flatMap((stage) => [...stages[stage].reads, ...(stages[stage].looksBackAt ?? [])])),
  ];
}

/** The PostgreSQL schema that a service owns. */
export function schemaOf(namespace: string, service: ServiceName): string {
  return `${namespace}_${service.replaceAll('-', '_')}`;
}

function withPartInADefault(name: string, stage: Stage): Stage {
  const { reads = [], looksBackAt = [], writes = [] } = partsInADefault[name] ?? {};
  return {
    ...stage,
    reads: [...stage.reads, ...reads],
    looksBackAt: [...(stage.looksBackAt ?? []), ...looksBackAt],
    writes: [...stage.writes, ...writes],
  };
}
