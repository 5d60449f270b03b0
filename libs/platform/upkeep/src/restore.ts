import { ALL_TOPICS, SERVICES, type StepReport } from '@seisan/platform/contracts';
import { Books, type Deployment, type TablesOf } from './books';
import { History } from './history';
import { loadSnapshot } from './load-snapshot';
import { refillLog, stateOfLog } from './refill-log';
import {
  choicesIn,
  recordChoices,
  recordPublished,
  refuseAcrossDefault,
  resumeOffsets,
  skipWhatWillBeResent,
} from './roll-forward';
import { refuseWhileRunning } from './running-services';
import { type Snapshot, UpkeepRefusal } from './snapshot-folder';

export interface RestoreSettings {
  readonly snapshot: Snapshot;
  readonly backups: string;
  /** Allows books that have run a step to be thrown away. */
  readonly replace: boolean;
  readonly tablesOf: TablesOf;
}

export interface Restored {
  /** Published since the snapshot. The services run them again when they start. */
  readonly stepsToRerun: number;
  /** Put on a broker that was empty. */
  readonly recordsRefilled: number;
}

/** The database changes in one transaction, or not at all. */
export function restore(
  deployment: Deployment,
  { snapshot, backups, replace, tablesOf }: RestoreSettings,
): Promise<Restored> {
  const { connection } = deployment;
  return Books.write(deployment, async (books) => {
    if (snapshot.namespace !== connection.namespace)
      throw new UpkeepRefusal(
        `the snapshot is of namespace ${snapshot.namespace}, not ${connection.namespace}; set SEISAN_NAMESPACE`,
      );
    await refuseWhileRunning(books);
    if (!replace) await refuseUsedBooks(books);
    const log = await stateOfLog(connection, snapshot);
    await loadSnapshot(books, snapshot, tablesOf);
    const recordsRefilled = log === 'empty' ? await refillLog(connection, snapshot, backups) : 0;
    await skipWhatWillBeResent(books, connection, snapshot);
    const history = new History(connection);
    return { stepsToRerun: await prepareRerun(books, history, await history.reports()), recordsRefilled };
  });
}

/** For a database that PostgreSQL's own tools have restored. Returns how many steps the services will run again. */
export function rollForward(deployment: Deployment): Promise<number> {
  return Books.write(deployment, async (books) => {
    await refuseWhileRunning(books);
    await books.progress();
    const history = new History(deployment.connection);
    const reports = await history.reports();
    await refuseAcrossDefault(books, reports);
    return prepareRerun(books, history, reports);
  });
}

async function prepareRerun(books: Books, history: History, reports: readonly StepReport[]): Promise<number> {
  const resumeOffsetOf = await resumeOffsets(books);
  for (const topic of ALL_TOPICS) {
    for (const [partition, { first, end }] of (
      await history.connection.transport.offsetRanges(topic.in(books.namespace))
    ).entries()) {
      const offset = resumeOffsetOf(topic, partition) ?? first;
      if (offset >= first && offset <= end) continue;
      throw new UpkeepRefusal(
        `these books resume ${topic.name}/${partition} at offset ${offset}, and the broker holds ${first} to ${end}; use a later backup`,
      );
    }
  }
  await recordPublished(books, reports);
  return recordChoices(books, await choicesIn(history, reports));
}

async function refuseUsedBooks(books: Books): Promise<void> {
  for (const service of SERVICES) {
    if (!(await books.tablesOf(service)).includes('stage_cursors')) continue;
    await books.use(service);
    if ((await books.query('SELECT FROM stage_cursors WHERE finished > 0')).length > 0)
      throw new UpkeepRefusal(`${books.schemaOf(service)} holds books already; add --replace to throw them away`);
  }
}
