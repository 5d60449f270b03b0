import { type DefaultEvent, type SwapAnswer, type SwapStanding, topics } from '@seisan/platform/contracts';
import { size, sum } from '@seisan/rules/money';
import { scratchFolders } from '../../support/command';
import { readCsv } from '../../support/reports';
import { Sandbox } from '../../support/sandbox';
import { MONDAY, smallHouse, swap, SWAP_ACCOUNTS, SWAPS_HEADER, THURSDAY, TUESDAY, WEDNESDAY } from './small-house';

const scratch = scratchFolders();
const out = scratch();
let answers: SwapAnswer[];
let standings: SwapStanding[];
let events: DefaultEvent[];

const command = (time: string, rest: string) => `${TUESDAY} ${time},swaps,A,${rest}`;
const second = (time: string, rest: string) => `${WEDNESDAY} ${time},swaps,C,${rest}`;

/** Monday's swaps differ only in notional. A defaults on Tuesday, and C on Wednesday, when no bid can be afforded. */
const FILES = {
  'swap-accounts.csv': [...SWAP_ACCOUNTS, 'C-2,C,Trust,H'],
  'swaps.csv': [
    SWAPS_HEADER,
    swap('OWN', `${MONDAY} 09:00`, 'A-1', 'C-1', { rate: 1.2, notional: 6e9 }),
    swap('PART', `${MONDAY} 09:00`, 'A-1', 'C-1', { rate: 1.2, notional: 4e9 }),
    swap('CLIENT', `${MONDAY} 09:00`, 'A-2', 'C-1', { rate: 1.2 }),
    swap('LATE', `${TUESDAY} 11:45`, 'A-1', 'C-1'),
  ],
  'swap-deposits.csv': [
    'received_at,account,purpose,asset,quantity',
    ...['A-1', 'A-2', 'B-1', 'C-1', 'D-1'].map((account) => `${MONDAY} 08:00,${account},margin,JPY,900000000`),
    `${MONDAY} 08:00,C-2,kept-by-member,JPY,60000`,
    `${MONDAY} 08:00,C-2,replacement,JPY,80000`,
  ],
  'defaults.csv': [
    'received_at,line,defaulter,action,operator,participant,client,lot,security,date,notional,price,amount',
    command('08:00', 'declare,sato,,,,,,,,'),
    command('08:05', 'confirm,tanaka,,,,,,,,'),
    command('11:10', 'port,sato,B,Fund,,,,,,'),
    command('11:20', 'hedge,sato,C,,,HEDGE,2027-06-19,1000000000,1.05,0'),
    command('11:30', 'assign,sato,,,part,PART,,,,'),
    command('12:10', 'open-auction,sato,,,,,,,,'),
    second('08:00', 'declare,sato,,,,,,,,'),
    second('08:05', 'confirm,tanaka,,,,,,,,'),
    second('11:10', 'open-auction,sato,,,,,,,,'),
    second('14:10', 'tear-up,sato,,,,,,,,'),
  ],
  'default-bids.csv': [
    'received_at,line,defaulter,participant,lot,price',
    command('13:00', 'D,part,-10000000'),
    command('13:00', 'B,portfolio,-20000000'),
    second('12:10', 'B,portfolio,-900000000000'),
  ],
};

beforeAll(async () => {
  const scenario = await smallHouse(scratch(), [MONDAY, TUESDAY, WEDNESDAY, THURSDAY], FILES);
  const sandbox = await Sandbox.start('memory', { partitions: 1 });
  answers = sandbox.collect(topics.swapAnswers);
  standings = sandbox.collect(topics.swapStandings);
  events = sandbox.collect(topics.defaultEvents);
  await sandbox.replay(scenario, out).finally(() => sandbox.stop());
});

const cashOf = (date: string, account: string) =>
  readCsv(out, 'swap-cash.csv').find((row) => row.date === date && row.account === account)!;

describe("a swap member's default", () => {
  test('stops its new business, and every order is carried out', () => {
    expect(readCsv(out, 'swap-applications.csv')[3]).toMatchObject({ trade_id: 'LATE', codes: 'member-suspended' });
    expect(new Set(answers.filter(({ subject }) => subject === 'house-action').map(({ status }) => status))).toEqual(
      new Set(['accepted']),
    );
  });

  test('leaves its trades and its hedge with the survivors', () => {
    const positions = new Map<string, bigint>();
    for (const { account, opened, closed } of standings.filter(({ date }) => date <= TUESDAY)) {
      for (const tradeId of closed) positions.delete(`${account} ${tradeId}`);
      for (const { tradeId, notional } of opened) positions.set(`${account} ${tradeId}`, notional);
    }
    const billions = (account: string) =>
      [...positions]
        .flatMap(([key, notional]) => (key.startsWith(account) ? Number(notional) / 1e9 : []))
        .sort((a, b) => a - b);
    expect(['A-', 'B-1', 'B-2', 'C-1', 'D-1'].map(billions)).toEqual([[], [1, 6], [10], [1, 4, 6, 10], [4]]);
  });

  test("moves each trade with its variation margin, so that its new holder has only the day's change", () => {
    const change = BigInt(cashOf(TUESDAY, 'B-2').present_value) - BigInt(cashOf(MONDAY, 'A-2').present_value);
    expect(change).toBeGreaterThan(20_000_000n);
    expect(BigInt(cashOf(TUESDAY, 'B-2').variation_margin)).toBe(change);
    expect(size(BigInt(cashOf(TUESDAY, 'D-1').variation_margin) - (change * 4n) / 10n)).toBeLessThanOrEqual(2n);
  });

  test("pays the winners with the close's cash, and the house stays flat", () => {
    expect(['A-1', 'B-1', 'D-1'].map((account) => cashOf(TUESDAY, account).transfers)).toEqual([
      '-30000000',
      '20000000',
      '10000000',
    ]);
    const nets = readCsv(out, 'swap-cash.csv').flatMap(({ date, net }) => (date === TUESDAY ? BigInt(net) : []));
    expect(size(sum(nets))).toBeLessThanOrEqual(18n);
  });

  test("ports the client's margin, and takes the loss from the defaulter's own", () => {
    const deposited = (name: string) =>
      standings.findLast(({ account, balances, date }) => account === name && balances && date === TUESDAY)!.balances!
        .marginDeposited;
    expect(['A-1', 'A-2', 'B-2'].map(deposited)).toEqual([
      900_000_000n + BigInt(cashOf(TUESDAY, 'A-1').net),
      0n,
      900_000_000n,
    ]);
  });

  test('releases to a client only the replacement that stands for its own assets', () => {
    const { workings } = events.findLast(({ type, defaulter }) => type === 'loss-allocated' && defaulter === 'C')!;
    expect(workings.find(({ figure }) => figure === 'margin released to client Trust')?.value).toBe('60000');
  });

  test("ends every trade at the day's closing value when the contracts are torn up", () => {
    expect(BigInt(cashOf(WEDNESDAY, 'B-2').variation_margin)).toBeGreaterThan(20_000_000n);
    const after = readCsv(out, 'swap-cash.csv').filter(({ date }) => date === THURSDAY);
    expect(after.filter(({ net }) => size(BigInt(net)) > 6n)).toEqual([]);
    const closing = readCsv(out, 'swap-margin.csv').filter(({ date, run }) => date === THURSDAY && run === 'closing');
    expect(closing.map(({ required }) => required)).toEqual(Array(7).fill('0'));
  });
});
