import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '@seisan/infra/local';
import { readScenario, type Scenario } from '@seisan/platform/files';
import { BusinessCalendar } from '@seisan/rules/calendar';
import { CURVE_GRIDS } from '@seisan/rules/swap-risk';

export const [MONDAY, TUESDAY, WEDNESDAY, THURSDAY] = ['2025-06-16', '2025-06-17', '2025-06-18', '2025-06-19'];

export const SWAPS_HEADER =
  'trade_id,received_at,trade_date,fixed_payer,floating_payer,notional,start_date,end_date,fixed_rate,index,applicant,package';

export const SWAP_ACCOUNTS = [
  'account,participant,client,client_group',
  'A-1,A,,',
  'A-2,A,Fund,G',
  'B-1,B,,',
  'B-2,B,Fund,G',
  'C-1,C,,',
  'D-1,D,,',
];

const calendar = new BusinessCalendar();
const POINTS = [...new Set(CURVE_GRIDS.current.flatMap(({ points }) => points))];

function daysBefore(date: string, count: number): string[] {
  const days = [calendar.previous(date)];
  while (days.length < count) days.unshift(calendar.previous(days[0]));
  return days;
}

/** A row of swaps.csv: ten billion against TONA for five years, at 1%. */
export function swap(tradeId: string, receivedAt: string, payer: string, receiver: string, changes = {}): string {
  const terms = { tradeDate: receivedAt.slice(0, 10), payer, receiver, notional: 10_000_000_000 };
  const rest = { start: '2025-06-25', end: '2030-06-25', rate: 1, index: 'TONA', applicant: '', package: '' };
  return [tradeId, receivedAt, ...Object.values({ ...terms, ...rest, ...changes })].join();
}

/** Flat curves at 1% on Monday, and five basis points higher each day. */
export function flatRates(days: readonly string[]): string[] {
  const rows = days.flatMap((date, day) =>
    CURVE_GRIDS.current.flatMap(({ curve, points }) =>
      points.map((point) => `${date},${curve},${point},${(100 + 5 * day) / 100}`),
    ),
  );
  return ['date,curve,point,rate', ...rows];
}

/** Four members, two with a client, a short history that zigzags by ten basis points, and no JGB trade. */
export function smallHouse(
  folder: string,
  days: readonly string[],
  files: Record<string, readonly string[]>,
  { withFpml = false } = {},
): Promise<Scenario> {
  const history = daysBefore(MONDAY, 30).flatMap((date, day) =>
    CURVE_GRIDS.current.map(({ curve }) => [date, curve, ...POINTS.map(() => (day % 2 === 0 ? 1.1 : 1))].join()),
  );
  const fixings = [...daysBefore(MONDAY, 320), ...days].flatMap((date) => [`${date},TONA,0.5`, `${date},TIBOR-6M,0.8`]);
  const all = {
    'participants.csv': ['participant,name,group', 'A,Alpha,G', 'B,Beta,G', 'C,Gamma,', 'D,Delta,'],
    'accounts.csv': [
      'account,participant,type,trust',
      ...['A-1', 'A-2', 'B-1', 'B-2', 'C-1', 'C-2', 'D-1'].map((name) => `${name},${name[0]},ordinary,no`),
    ],
    'issues.csv': [
      'isin,name,type,coupon,issue_date,maturity_date',
      'JP1103691P11,Ten,fixed,0.5,2023-01-06,2032-12-20',
    ],
    'prices.csv': ['date,isin,price', ...days.map((date) => `${date},JP1103691P11,100`)],
    'trades.csv': [
      'trade_id,received_at,kind,trade_date,deliverer,receiver,security,start_date,start_amount,end_date,end_amount',
    ],
    'parameters.csv': ['name,effective_date,value', 'swap-margin-scenarios,2025-01-01,20'],
    'swap-accounts.csv': SWAP_ACCOUNTS,
    'swap-rates.csv': flatRates(days),
    'swap-history.csv': [`date,curve,${POINTS.join()}`, ...history],
    'fixings.csv': ['date,index,rate', ...fixings],
    ...files,
  };
  for (const [name, lines] of Object.entries(all)) writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  if (withFpml) copyFileSync(join(packageRoot(), 'examples', 'swaps', 'tona-swap.xml'), join(folder, 'any-name.xml'));
  return readScenario(folder);
}
