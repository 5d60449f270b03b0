import { tablesOf } from '@seisan/infra/stack';
import { type DefaultEvent, topics } from '@seisan/platform/contracts';
import {
  backUp,
  type Deployment,
  type LedgerCheck,
  reconcile,
  restore,
  rollForward,
  snapshotsIn,
} from '@seisan/platform/upkeep';
import { testDatabaseUrl } from '@seisan/testing';
import { scratchFolders } from '../../support/command';
import { auditLog } from '../../support/log-audit';
import { Sandbox } from '../../support/sandbox';
import { exampleUntil } from './example';

const backups = scratchFolders()();
const [DAY_BEFORE, LAST_DAY] = ['2025-06-03', '2025-06-05'];

let sandbox: Sandbox;
let deployment: Deployment;
const breaks: LedgerCheck[] = [];
const brokenLedgers = async () =>
  (await reconcile(deployment, tablesOf, 30_000)).ledgers.filter((ledger) => ledger.breaks.length > 0);

beforeAll(async () => {
  sandbox = await Sandbox.start('memory');
  deployment = { connection: sandbox.stack.connection, databaseUrl: testDatabaseUrl() };
  await sandbox.replay(await exampleUntil(LAST_DAY), backups, async ({ date, events }) => {
    if (date === DAY_BEFORE && events.includes('evening')) await backUp(deployment, backups);
    if (date > DAY_BEFORE) breaks.push(...(await brokenLedgers()));
  });
});
afterAll(() => sandbox.stop());

test("the books agree after every step of a default, though its auctions' trades bypass intake", async () => {
  for (const topic of [topics.gcRepos, topics.ordinaryTrades])
    expect(await sandbox.read<{ id: string }>(topic)).toContainEqual(
      expect.objectContaining({ id: expect.stringMatching(/^default\//) }),
    );
  expect(breaks).toEqual([]);
});

test("Art. 19(2): a CDS winner is told its bid amount, 8.5 per 100 on 60 billion, less the command's margin", async () => {
  const events = await sandbox.read<DefaultEvent>(topics.defaultEvents);
  expect(events.filter(({ type }) => type === 'net-payment')).toMatchObject([
    { participant: 'AOI', code: 'award', lot: 'INDEX-S43', amount: 3_100_000_000n },
  ]);
});

test('books from before the declaration cannot be rolled forward, but a restore runs the default again, and sends the same messages', async () => {
  const before = await auditLog(deployment.connection);
  await sandbox.stack.stop();
  expect(await rollForward(deployment)).toBe(0);
  await restore(deployment, { snapshot: snapshotsIn(backups)[0], backups, replace: true, tablesOf });
  await expect(rollForward(deployment)).rejects.toThrow(
    /a default was acted on at step \d+, on 2025-06-04, .*seisan restore/,
  );
  await sandbox.stack.start();
  await sandbox.advance(`${LAST_DAY}T17:01`);
  const after = await auditLog(deployment.connection);
  expect(after).toMatchObject({ faults: [], instructions: before.instructions });
  expect(after.repeats).toBeGreaterThan(before.repeats);
  expect(await brokenLedgers()).toEqual([]);
});
