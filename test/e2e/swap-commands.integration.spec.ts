import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '@seisan/infra/local';
import { scratchFolders, seisan, sharedServers, succeed } from '../support/command';
import { MONDAY, smallHouse } from './swaps/small-house';

const scratch = scratchFolders();
const SWAP = join(packageRoot(), 'examples', 'swaps', 'tona-swap.xml');
const RATES = join(packageRoot(), 'examples', 'swaps', 'swap-rates.csv');

function fileOf(name: string, content: string): string {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return path;
}

const edited = (found: string | RegExp, replacement: string) =>
  fileOf('swap.xml', readFileSync(SWAP, 'utf8').replace(found, replacement));
const cellsOf = (csv: string) =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));

describe('seisan swaps cashflows', () => {
  it('prints each period, with no amount until its rate is known', async () => {
    const { stdout, stderr } = await succeed(['swaps', 'cashflows', SWAP]);
    const lines = stdout.trim().split('\n');
    expect([lines[0], lines[1], lines[4], lines.length, stderr]).toEqual([
      'leg,start_date,end_date,payment_date,fixing_date,notional,rate,amount',
      'fixed,2024-03-19,2025-03-19,2025-03-24,,10000000000,0.35,35000000',
      'floating,2024-03-19,2025-03-19,2025-03-24,2025-03-18,10000000000,,',
      7,
      '',
    ]);
  });

  it('compounds the fixings that it is given, and names one that is missing', async () => {
    const week = edited(/2027-03-19/g, '2024-03-25');
    const rows = ['date,index,rate', '2024-03-19,TONA,3.65', '2024-03-21,TONA,3.65', '2024-03-22,TONA,3.65'];
    const withFixings = (given: string[]) =>
      succeed(['swaps', 'cashflows', week, '--fixings', fileOf('fixings.csv', `${given.join('\n')}\n`)]);
    // 1.0002 × 1.0001 × 1.0003 = 1.000600110006.
    expect(cellsOf((await withFixings(rows)).stdout)[1].at(-1)).toBe('6001100');
    expect((await withFixings(rows.toSpliced(2, 1))).stderr).toContain('There is no TONA fixing for 2024-03-21');
  });

  it.each([
    ['a feature that is not cleared', '</floatingRateIndex>', '$&<capRateSchedule/>', 'capRateSchedule is not cleared'],
    ['a malformed element', '0.0035', 'low', 'fixedRateSchedule/initialValue'],
    ['a centre with no calendar', /JPTO/g, 'HKHK', 'there is no calendar for "HKHK"'],
  ])('refuses %s by name', async (_, found, replacement, cause) => {
    expect(await seisan(['swaps', 'cashflows', edited(found, replacement)])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});

it('seisan swaps check gives every reason under the rule set', async () => {
  const codes = async (...options: string[]) =>
    cellsOf((await succeed(['swaps', 'check', SWAP, ...options])).stdout).map(([, status, code]) => code || status);
  expect(await codes()).toEqual(['eligible']);
  expect(await codes('--rule-set', '2012')).toEqual([
    'index-not-cleared',
    'tenor-not-cleared',
    'day-count-not-cleared',
    'fixing-centre-not-cleared',
  ]);
});

it('seisan swaps value finds a swap at the quoted rate worth nothing, and its fixed payer gaining from a rise', async () => {
  const [payer, receiver] = cellsOf((await succeed(['swaps', 'value', SWAP, RATES])).stdout);
  expect([payer.slice(0, 4), receiver[2]]).toEqual([['2024-03-15', 'OIS-1', 'A', '0'], 'B']);
  // About three years of a basis point on 10 billion.
  expect(Number(payer[4]) / 3e6).toBeCloseTo(1, 1);
  expect(Number(receiver[4])).toBe(-Number(payer[4]));
});

it("seisan swaps refunds shares a client's deposits between it and its member", async () => {
  const folder = scratch();
  const deposits = ['margin,JPY,40000', 'kept-by-member,JPY,60000', 'replacement,JPY,80000'];
  await smallHouse(folder, [MONDAY], {
    'swap-deposits.csv': [
      'received_at,account,purpose,asset,quantity',
      ...deposits.map((row) => `${MONDAY} 08:00,A-2,${row}`),
    ],
  });
  const debts = ['--owed-to-member', '30,000', '--owed-to-house', '10000'];
  const { stdout } = await succeed(['swaps', 'refunds', folder, '--account', 'A-2', ...debts], sharedServers('memory'));
  expect(stdout.match(/^.*?: [\d,]+/gm)).toEqual([
    "client's total deposit: 100,000",
    "client's claim: 70,000",
    "member's claim: 20,000",
  ]);
});

describe("on a scenario's book", () => {
  const folder = join(scratch(), 'days');
  const command = async (...args: string[]) => (await succeed(args, sharedServers('memory'))).stdout;
  let holdings: string[][];
  let account: string;

  beforeAll(async () => {
    await succeed(['generate', folder, '--trades', '600', '--days', '2']);
    holdings = cellsOf(await command('swaps', 'value', folder));
    account = holdings[0][2];
  });

  it("what-if starts from the margin that the service explains, and from its swaps' values", async () => {
    const own = holdings.filter((row) => row[2] === account);
    const declears = own.flatMap(([, tradeId]) => ['--declear', tradeId]);
    const rows = cellsOf(await command('margin', 'what-if', folder, '--account', account, '--csv', ...declears));
    const [top] = JSON.parse(await command('margin', 'explain', folder, '--swaps', '--account', account, '--json'));
    expect(rows.at(-1)?.slice(3)).toEqual(['required', top.value, '0', `-${top.value}`]);
    const summed = own.reduce((total, row) => total + Number(row[3]), 0);
    expect(Math.abs(Number(rows[0][4]) - summed)).toBeLessThanOrEqual(own.length);
  });

  it('a backtest has a row for each day whose move is known', async () => {
    const out = scratch();
    await command('margin', 'backtest', folder, '--swaps', '--account', account, '--from', '2025-06-06', '--out', out);
    const rows = cellsOf(readFileSync(join(out, 'swap-backtest.csv'), 'utf8'));
    expect(rows.map(([, date]) => date)).toEqual(['2025-06-06', '2025-06-09', '2025-06-10']);
    expect(rows.every(([name, , margin]) => name === account && Number(margin) > 0)).toBe(true);
  });
});
