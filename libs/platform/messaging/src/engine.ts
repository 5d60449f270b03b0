import { setTimeout as pause } from 'node:timers/promises';
import { ALL_TOPICS, stagesOf, type Topic, topics, topicsReadBy } from '@seisan/platform/contracts';
import type { ConsumedBatch, Consumer } from '@seisan/platform/transport';
import { clearAlarm, raiseAlarm } from './alarms';
import { BackgroundLoop } from './background-loop';
import { readBatch } from './batch-reader';
import { commit } from './commit';
import { describeFailure, FailureCount, pauseAfter } from './failures';
import { relayOutbox } from './outbox-relay';
import { nextOffsetOf } from './partition-position';
import { addProbes } from './probes';
import type { Handlers, Runtime } from './runtime';
import { stagesWaitingOn } from './service-plan';
import { takeShortcut } from './shortcuts';
import { StageRunner, type StageStatus } from './stage-runner';

const SILENT_BROKER_MILLISECONDS = 60_000;

/** One replica's moving parts: the consumer, a runner for each stage, and the outbox relay. */
export class Engine {
  private readonly runtime: Runtime;
  private readonly subscribed: ReadonlyMap<string, Topic>;
  private readonly runners: readonly StageRunner[];
  private readonly stageLoops: readonly BackgroundLoop[];
  private readonly relay: BackgroundLoop;
  private readonly failingPartitions = new Map<string, string>();
  /** The partitions on which no alarm can be standing, whether from this replica or one before it. */
  private readonly soundPartitions = new Set<string>();
  private readonly stopping = new AbortController();
  private consumer: Consumer | undefined;

  constructor(
    given: Runtime,
    private readonly handlers: Handlers,
  ) {
    const runtime = (this.runtime = {
      ...given,
      onOutboxFilled: () => {
        this.relay.wake();
      },
    });
    const { service, namespace } = runtime;
    const unhandled = topicsReadBy(service).find((topic) => !handlers.has(topic.name));
    if (unhandled !== undefined) throw new Error(`${service} reads ${unhandled.name} but has no handler for it`);
    const read = ALL_TOPICS.filter((topic) => topic === topics.steps || handlers.has(topic.name));
    this.subscribed = new Map(read.map((topic) => [topic.in(namespace), topic]));
    this.relay = new BackgroundLoop(runtime, 'outbox', () => relayOutbox(runtime));
    this.runners = stagesOf(service).map((stage) => new StageRunner(runtime, stage, handlers));
    this.stageLoops = this.runners.map((runner) => {
      const { stage } = runner.status();
      return new BackgroundLoop(runtime, stage, () => runner.advance(), stage === 'timetable');
    });
    addProbes(runtime, read, this.runners);
  }

  /** `onFailure` means that the replica can do no more, and should exit so that it is started afresh. */
  async start(onFailure: (error: Error) => void): Promise<void> {
    const { transport, database, namespace, service } = this.runtime;
    this.consumer = await transport.consume({
      group: `${namespace}.${service}`,
      topics: [...this.subscribed.keys()],
      gathered: [...this.subscribed].flatMap(([name, { gathered }]) => (gathered ? [name] : [])),
      startOffset: (topic, partition) =>
        this.retrying(`${topic}/${partition}`, () => nextOffsetOf(database.autocommit, this.topic(topic), partition)),
      onBatch: (batch) => this.consume(batch),
      onFailure: (error) => {
        if (!this.stopping.signal.aborted) onFailure(error);
      },
    });
    for (const loop of this.loops) loop.start();
  }

  /** Finishes what is in hand. What is still in the outbox is sent by the next replica to run. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all([this.consumer?.stop(), ...this.stageLoops.map((loop) => loop.stop())]);
    await this.relay.stop();
  }

  stages(): StageStatus[] {
    return this.runners.map((runner) => runner.status());
  }

  /** Why this replica is not making progress; empty when it is. A step stopped by an alarm is not its fault. */
  problems(): string[] {
    const silence = Date.now() - (this.consumer?.lastContactAt() ?? 0);
    return [
      ...(silence > SILENT_BROKER_MILLISECONDS ? ['no contact with the broker'] : []),
      ...this.loops.flatMap(({ name, failure }) => (failure === null ? [] : [`${name}: ${failure}`])),
      ...[...this.failingPartitions].map(([place, failure]) => `${place}: ${failure}`),
    ];
  }

  private get loops(): BackgroundLoop[] {
    return [...this.stageLoops, this.relay];
  }

  private async consume({ topic: name, partition, records }: ConsumedBatch): Promise<void> {
    const { runtime, handlers } = this;
    const origin = { topic: this.topic(name), partition };
    const place = `${name}/${partition}`;
    const labels = { topic: origin.topic.name };
    const timer = runtime.metrics.batchSeconds.startTimer(labels);
    const woken: readonly string[] = await this.retrying(place, async () => {
      const sound = this.soundPartitions.has(place);
      const taken = sound ? await takeShortcut(runtime, origin, records) : null;
      if (taken !== null) return taken;
      await commit(runtime, async (work) => {
        await readBatch(work, origin, records, handlers);
        if (!sound) await clearAlarm(work, `partition ${place}`);
      });
      this.soundPartitions.add(place);
      return stagesWaitingOn(origin.topic, runtime.service);
    });
    timer();
    runtime.metrics.consumed.inc(labels, records.length);
    for (const loop of this.stageLoops) if (woken.includes(loop.name)) loop.wake();
  }

  /**
   * A batch that fails is never skipped: bad input has been dead-lettered by now, so the fault is ours or the
   * database's, and the log will give the same result once it is mended.
   */
  private async retrying<Result>(place: string, work: () => Promise<Result>): Promise<Result> {
    const { runtime } = this;
    const failures = new FailureCount(runtime.database);
    for (let attempts = 1; ; attempts++) {
      try {
        const result = await work();
        this.failingPartitions.delete(place);
        return result;
      } catch (error) {
        const kind = await failures.add(error);
        if (kind === 'race') continue;
        const message = describeFailure(error);
        this.failingPartitions.set(place, message);
        this.soundPartitions.delete(place);
        runtime.log.error({ err: error, place }, 'batch failed; will try again');
        runtime.metrics.failures.inc({ work: 'batch' });
        if (kind === 'lasting') await this.alarmFor(place, message);
        await pause(pauseAfter(attempts), undefined, { signal: this.stopping.signal });
      }
    }
  }

  private async alarmFor(place: string, message: string): Promise<void> {
    try {
      await commit(this.runtime, (work) =>
        raiseAlarm(work, `partition ${place}`, 'stopped', { code: 'batch-failed', message }),
      );
    } catch (error) {
      this.runtime.log.error({ err: error, place }, 'the alarm could not be stored');
    }
  }

  private topic(name: string): Topic {
    const topic = this.subscribed.get(name);
    if (topic === undefined) throw new Error(`not subscribed to ${name}`);
    return topic;
  }
}
