import { setTimeout as pause } from 'node:timers/promises';
import { advanceClock, ReferencePublisher } from '@seisan/platform/client';
import { topics } from '@seisan/platform/contracts';
import { tokyoInstant } from '@seisan/rules/calendar';
import { benchScenario, type BenchStack, NAMESPACE, secondsSince } from './bench-stack';
import { cpuSecondsByProgram } from './processes';

const PER_SECOND = 2000;
const TICK_MILLISECONDS = 10;
const WARM_UP_SECONDS = 5;
const SETTLING_SECONDS = 120;
const IDLE_SECONDS = 60;

/** Opens the window of cycle 1, and returns so many applications for it. */
async function openWindow({ observer }: BenchStack, count: number) {
  const { reference, applications } = benchScenario(2 * count);
  const publisher = new ReferencePublisher(observer);
  await observer.start();
  await publisher.publish(reference, 'bench');
  const { tradeDate } = applications[0].terms;
  await observer.untilComplete(await advanceClock(observer, tokyoInstant(tradeDate, '17:30')));
  return applications
    .filter(({ terms }) => terms.tradeDate === tradeDate)
    .slice(0, count)
    .map(({ terms }, index) => ({ id: String(index), ...terms, submittedBy: null, receivedAt: null }));
}

/** From the time at which each application was due to be sent, so that a stalled sender hides no delay. */
export async function measureLatency(bench: BenchStack, seconds: number) {
  const { observer } = bench;
  const answeredAt: number[] = [];
  let answers = 0;
  observer.on(topics.applicationAnswers, ({ applicationId }) => {
    answeredAt[Number(applicationId)] = performance.now();
    answers++;
  });
  const applications = await openWindow(bench, (seconds + WARM_UP_SECONDS) * PER_SECOND);
  const startedAt = performance.now();
  for (let sent = 0; sent < applications.length;) {
    const due = Math.floor(secondsSince(startedAt) * PER_SECOND);
    await Promise.all([
      observer.connection.publish(topics.applications, applications.slice(sent, due)),
      pause(TICK_MILLISECONDS),
    ]);
    sent = due;
  }
  await observer.until(() => answers === applications.length);
  const delays = answeredAt
    .map((at, index) => at - startedAt - (1000 * index) / PER_SECOND)
    .slice(WARM_UP_SECONDS * PER_SECOND)
    .sort((left, right) => left - right);
  const quantile = (share: number) => delays[Math.floor(share * delays.length)];
  return { perSecond: PER_SECOND, medianMilliseconds: quantile(0.5), p99Milliseconds: quantile(0.99) };
}

/** Percent of one core, for each service. Each has one short burst soon after the load ends, so that time is shown apart. */
export async function measureIdle({ stack }: BenchStack) {
  const percentOver = async (seconds: number) => {
    const before = cpuSecondsByProgram();
    await pause(seconds * 1000);
    const after = cpuSecondsByProgram();
    return Object.fromEntries(
      stack.replicas.map(({ service }) => [service, (100 * (after[service] - before[service])) / seconds]),
    );
  };
  return { settling: await percentOver(SETTLING_SECONDS), settled: await percentOver(IDLE_SECONDS) };
}

/** How many messages each partition got, and how many each replica of its reader took. */
export async function measureSpread(bench: BenchStack, count: number) {
  const { stack, observer } = bench;
  await observer.connection.publish(topics.applications, await openWindow(bench, count));
  await bench.untilNetted();
  const readers = [
    [topics.applications, 'trade-intake'],
    [topics.gcRepos, 'basket-netting'],
  ] as const;
  const spreads = readers.map(async ([topic, reader]) => {
    const consumed = new RegExp(`^seisan_messages_consumed_total\\{.*topic="${topic.name}".*\\} (\\d+)`, 'm');
    const replicas = stack.replicas.filter(({ service }) => service === reader);
    const metrics = await Promise.all(
      replicas.map(async ({ port }) => (await fetch(`http://127.0.0.1:${port}/metrics`)).text()),
    );
    const byPartition = (await stack.servers.transport.endOffsets(topic.in(NAMESPACE))).map(Number);
    return [topic.shortName, { byPartition, byReplica: metrics.map((text) => Number(consumed.exec(text)?.[1] ?? 0)) }];
  });
  return Object.fromEntries(await Promise.all(spreads));
}
