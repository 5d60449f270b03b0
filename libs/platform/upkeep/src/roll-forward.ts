import type { Connection } from '@seisan/platform/client';
import {
  ALL_TOPICS,
  type DrawSeed,
  SERVICES,
  STAGES,
  stages,
  type StepReport,
  type Topic,
  topics,
  topicsReadBy,
  totalOf,
} from '@seisan/platform/contracts';
import type { Books } from './books';
import type { History } from './history';
import { offsetIn, type Snapshot, UpkeepRefusal } from './snapshot-folder';

/** What the timetable chose, and no calculation can give again. */
export interface Choices {
  readonly steps: readonly StepReport[];
  readonly seeds: readonly DrawSeed[];
  /** Every clock command before this offset has had its steps. */
  readonly commandsEnd: bigint;
}

export async function choicesIn(history: History, reports: readonly StepReport[]): Promise<Choices> {
  const { transport, namespace } = history.connection;
  const seeds: DrawSeed[] = [];
  await history.read(
    [topics.drawSeeds],
    () => 0n,
    (_, { value }) => {
      if (topics.drawSeeds.codec.recognises(value)) seeds.push(topics.drawSeeds.codec.decode(value));
    },
  );
  const [commandsEnd = 0n] = await transport.endOffsets(topics.clockCommands.in(namespace));
  return { steps: reports.filter(({ stage }) => stage === 'timetable'), seeds, commandsEnd };
}

/** Has the timetable make the same choices again. Returns how many steps that is. */
export async function recordChoices(books: Books, { steps, seeds, commandsEnd }: Choices): Promise<number> {
  await books.useTimetable();
  const again = await books.query(
    `INSERT INTO recorded_steps SELECT * FROM unnest($1::integer[], $2::bytea[]) AS published (sequence, report)
    WHERE sequence > coalesce((SELECT finished FROM stage_cursors WHERE stage = 'timetable'), 0)
    ON CONFLICT (sequence) DO UPDATE SET report = excluded.report RETURNING sequence`,
    [steps.map(({ step }) => step.sequence), steps.map((report) => topics.steps.codec.encode(report))],
  );
  await books.query(
    `INSERT INTO recorded_seeds SELECT * FROM unnest($1::date[], $2::text[]) AS published (date, seed)
    WHERE date NOT IN (SELECT date FROM seeds) ON CONFLICT DO NOTHING`,
    [seeds.map(({ date }) => date), seeds.map(({ seed }) => seed)],
  );
  await books.query('DELETE FROM clock_targets');
  await books.query(
    `INSERT INTO partition_positions VALUES ($1, 0, $2, 0, 0)
    ON CONFLICT (topic, partition) DO UPDATE SET next_offset = excluded.next_offset`,
    [topics.clockCommands.name, commandsEnd],
  );
  return again.length;
}

/** Tells each service how far its stages had come, so that they keep together while they run those steps again. */
export async function recordPublished(books: Books, reports: readonly StepReport[]): Promise<void> {
  for (const stage of STAGES) {
    const published = reports.reduce(
      (last, one) => (one.stage === stage ? Math.max(last, one.step.sequence) : last),
      0,
    );
    await books.use(stages[stage].service);
    await books.query(
      `INSERT INTO stage_cursors (stage, finished, closes_at, clock, alarmed, published) VALUES ($1, 0, 0, 'driven', false, $2)
      ON CONFLICT (stage) DO UPDATE SET published = excluded.published`,
      [stage, published],
    );
  }
}

/**
 * What stages sent after the snapshot, they will send again. Read at once, the first copies would put trades in the running
 * totals before the steps that led to them, such as an auction's awards before the defaulter's positions were reported.
 */
export async function skipWhatWillBeResent(books: Books, { transport }: Connection, snapshot: Snapshot): Promise<void> {
  for (const service of SERVICES) {
    await books.use(service);
    for (const topic of topicsReadBy(service).filter(({ role }) => role === 'internal' || role === 'outbound')) {
      for (const [partition, end] of (await transport.endOffsets(topic.in(books.namespace))).entries()) {
        await books.query(
          `INSERT INTO partition_positions VALUES ($1, $2, 0, 0, 0, $3, $4)
          ON CONFLICT (topic, partition) DO UPDATE SET skip_from = excluded.skip_from, skip_to = excluded.skip_to`,
          [topic.name, partition, offsetIn(snapshot.endsAfter, topic, partition), end],
        );
      }
    }
  }
}

/** Only a snapshot says where the topics ended, so without one a default's first copies cannot be skipped. */
export async function refuseAcrossDefault(books: Books, reports: readonly StepReport[]): Promise<void> {
  await books.use(stages.defaults.service);
  const [cursor] = await books.query<{ finished: number }>(
    `SELECT finished FROM stage_cursors WHERE stage = 'defaults'`,
  );
  const actions = [topics.defaultOrders, topics.gcRepos, topics.ordinaryTrades, topics.swapHouseActions];
  const acted = reports.find(
    ({ stage, step, totals }) =>
      stage === 'defaults' &&
      step.sequence > (cursor?.finished ?? 0) &&
      actions.some((topic) => totalOf(topic, totals).count > 0n),
  );
  if (acted !== undefined)
    throw new UpkeepRefusal(
      `a default was acted on at step ${acted.step.sequence}, on ${acted.step.date}, after these books end; use "seisan restore", or a later backup`,
    );
}

/** The offset from which the slowest reader of a partition will resume, or null for a topic that no service reads. */
export async function resumeOffsets(books: Books): Promise<(topic: Topic, partition: number) => bigint | null> {
  const positions = new Map<string, bigint>();
  for (const service of SERVICES) {
    if ((await books.tablesOf(service)).length === 0) continue;
    await books.use(service);
    const sql = `SELECT topic || '/' || partition AS place, next_offset AS offset FROM partition_positions`;
    for (const { place, offset } of await books.query<{ place: string; offset: bigint }>(sql))
      positions.set(`${service} ${place}`, offset);
  }
  const readers = new Map(
    ALL_TOPICS.map((topic) => [
      topic,
      SERVICES.filter((service) => topic === topics.steps || topicsReadBy(service).includes(topic)),
    ]),
  );
  return (topic, partition) => {
    const offsets = (readers.get(topic) ?? []).map(
      (service) => positions.get(`${service} ${topic.name}/${partition}`) ?? 0n,
    );
    return offsets.length === 0 ? null : offsets.reduce((one, other) => (other < one ? other : one));
  };
}
