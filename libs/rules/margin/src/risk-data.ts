import type { Isin } from '@seisan/rules/bonds';
import type { CalendarDate } from '@seisan/rules/calendar';
import type { Decimal, Yen } from '@seisan/rules/money';
import { compareIdentifiers, inKeyOrder } from '@seisan/rules/reference';

export interface RiskFactor {
  readonly date: CalendarDate;
  readonly isin: Isin;
  /** Percent of face. */
  readonly priceFactor: Decimal;
  readonly setoffClass: string;
  /** Yen on 100 of face, for one basis point. */
  readonly bpv: Decimal;
  /** Basis points; for a floater or linker, yen on 100. */
  readonly spread: Decimal;
}

export interface SetoffRatio {
  readonly date: CalendarDate;
  readonly classA: string;
  readonly classB: string;
  /** From 0 to 1. */
  readonly ratio: Decimal;
}

export const CAPITAL_MEASURES = ['to-risk', 'international', 'domestic', 'solvency'] as const;

/** What the add-ons need to know of a participant. What is null triggers nothing. */
export interface Standing {
  readonly date: CalendarDate;
  readonly participant: string;
  /** One from each agency, on either scale: `A-` or `A3`. */
  readonly ratings: readonly string[];
  /** Whether they are those of its parent or group. */
  readonly ratingsBorrowed: boolean;
  readonly capitalMeasure: (typeof CAPITAL_MEASURES)[number] | null;
  /** Percent. */
  readonly capitalRatio: Decimal | null;
  readonly netWorth: Yen | null;
  /** The parent that guarantees it, which has a standing of its own whether or not it is a participant. */
  readonly guarantor: string | null;
  /** The JGBs that it holds in trust. */
  readonly trustAssets: Yen | null;
}

/** The lead contract of the long-term JGB future. */
export interface FuturesMove {
  readonly date: CalendarDate;
  readonly previousClose: Decimal;
  readonly morningClose: Decimal;
}

export const PURPOSES = ['initial-margin', 'clearing-fund'] as const;

/** What collateral is required and held for. */
export type Purpose = (typeof PURPOSES)[number];

/** An operator's decision that replaces a calculated requirement, for a period of calculation dates. */
export interface Decision {
  readonly purpose: Purpose;
  readonly kind: 'new-participant' | 'revision';
  /** An account or a margin group. */
  readonly account: string;
  readonly from: CalendarDate;
  /** The last day; null until further notice. */
  readonly until: CalendarDate | null;
  /** Null gives a new participant the rulebook's guide amount, and returns a revised account to its calculated one. */
  readonly amount: Yen | null;
  readonly reason: string;
}

/** An issue that calibration could not give a risk factor, and why. */
export interface UncalibratedIssue {
  readonly isin: Isin;
  readonly message: string;
}

/** Rows that each hold from their date until they are replaced. Of two for one date, the later in the list holds. */
export interface RiskData {
  readonly riskFactors: readonly RiskFactor[];
  readonly setoffRatios: readonly SetoffRatio[];
  readonly standings: readonly Standing[];
  readonly futures: readonly FuturesMove[];
  readonly decisions: readonly Decision[];
  readonly uncalibrated?: readonly UncalibratedIssue[];
}

/** Only the rows that hold for initial margin on the date, in a fixed order. */
export function riskDataOn(date: CalendarDate, data: RiskData): RiskData {
  const starting = data.decisions
    .filter(({ purpose, until }) => purpose === 'initial-margin' && date <= (until ?? date))
    .map((decision) => ({ date: decision.from, decision }));
  return {
    riskFactors: latest(date, data.riskFactors, ({ isin }) => isin),
    setoffRatios: latest(date, data.setoffRatios, ({ classA, classB }) =>
      [classA, classB].sort(compareIdentifiers).join('\u001f'),
    ),
    standings: latest(date, data.standings, ({ participant }) => participant),
    futures: data.futures.filter((move) => move.date === date).slice(-1),
    decisions: latest(date, starting, ({ decision }) => decision.account).map(({ decision }) => decision),
    uncalibrated: data.uncalibrated,
  };
}

/** Issues that have no risk factor on the date take one of the others, as if it were of that date. */
export function withGapsFilled(date: CalendarDate, risk: RiskData, others: readonly RiskFactor[]): RiskData {
  const rated = new Set(risk.riskFactors.map(({ isin }) => isin));
  const added = others.filter(({ isin }) => !rated.has(isin)).map((row) => ({ ...row, date }));
  return { ...risk, riskFactors: [...risk.riskFactors, ...added] };
}

function latest<Row extends { readonly date: CalendarDate }>(
  date: CalendarDate,
  rows: readonly Row[],
  keyOf: (row: Row) => string,
): Row[] {
  const found = new Map<string, Row>();
  for (const row of rows) {
    if (row.date <= date && row.date >= (found.get(keyOf(row))?.date ?? '')) found.set(keyOf(row), row);
  }
  return inKeyOrder(found);
}
