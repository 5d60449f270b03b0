import type { Market } from '@seisan/rules/bonds';
import { type BusinessDate, daysBetween } from '@seisan/rules/calendar';
import {
  cutToYen,
  decimal,
  type Decimal,
  type Face,
  roundHalfUpAt,
  sum,
  sumDecimals,
  type Yen,
} from '@seisan/rules/money';
import { compareIdentifiers, groupBy, inKeyOrder, type ReferenceData } from '@seisan/rules/reference';
import { explanation, type Explanation, outline, working, type Working } from '@seisan/rules/workings';
import { type Figure, figure } from './figure';
import { type GcPosition, NO_POSITIONS, type OrdinaryPosition, type Positions } from './positions';

const SHOWN_DECIMALS = 4;

export interface Discounting {
  /** T+1. What is due after it is marked. */
  readonly valueDate: BusinessDate;
  /** Percent. */
  readonly repoRate: Decimal;
}

/** Null when there is no repo rate for the date. */
export function discountingOn(date: BusinessDate, reference: ReferenceData): Discounting | null {
  const rates = reference.rates(date);
  return rates === undefined ? null : { valueDate: reference.calendar.next(date), repoRate: rates.repoRate };
}

const VARIATION_KINDS = ['gc-variation-margin', 'variation-margin'] as const;

/** What has been paid to an account so far. */
export interface VariationBalance {
  readonly account: string;
  readonly kind: (typeof VARIATION_KINDS)[number];
  readonly balance: Yen;
}

export interface VariationMargin extends VariationBalance {
  readonly change: Yen;
  readonly workings: readonly Working[];
  readonly explanation: Explanation;
}

/** Outline, II.7: each balance and its change, by account; none that is zero and was zero. */
export function variationMargins(
  open: ReadonlyMap<string, Pick<Positions, 'ordinary' | 'gc'>>,
  paid: readonly VariationBalance[],
  discounting: Discounting,
  market: Market,
  reference: ReferenceData,
): VariationMargin[] {
  const paidTo = groupBy(paid, ({ account }) => account);
  return [...new Set([...open.keys(), ...paidTo.keys()])].sort(compareIdentifiers).flatMap((account) =>
    VARIATION_KINDS.flatMap((kind) => {
      const { ordinary, gc } = open.get(account) ?? NO_POSITIONS;
      const now =
        kind === 'variation-margin'
          ? ordinaryBalance(ordinary, discounting, market, reference)
          : gcBalance(gc, discounting);
      const before = paidTo.get(account)?.find((row) => row.kind === kind)?.balance ?? 0n;
      if (now.value === 0n && before === 0n) return [];
      const change = now.value - before;
      const workings = [working(outline('II.7'), kind.replaceAll('-', ' '), change, { balance: now.value, before })];
      return { account, kind, balance: now.value, change, workings, explanation: now.explain() };
    }),
  );
}

/** Outline, II.7 and Annex 12. Positive when the account has gained. The market is that of T+1. */
export function ordinaryBalance(
  positions: readonly OrdinaryPosition[],
  discounting: Discounting,
  market: Market,
  reference: ReferenceData,
): Figure {
  const open = positions.filter(({ dueDate }) => dueDate > discounting.valueDate);
  const bonds = inKeyOrder(groupBy(open, ({ isin }) => isin)).map((ofIssue) => {
    const faces = new Map<BusinessDate, Face>();
    for (const { dueDate, quantity } of ofIssue) faces.set(dueDate, (faces.get(dueDate) ?? 0n) + quantity);
    const held = [...faces.values()].filter((face) => face !== 0n);
    if (held.length === 0) return 0n;
    const valuation = market.valuation(reference.requireIssue(ofIssue[0].isin));
    return sum(held.map((face) => valuation.marketValue(face)));
  });
  const cash = open.map(({ dueDate, cash: amount }) => ({ dueDate, amount }));
  return balance(outline('Annex 12'), 'variation margin balance', sum(bonds), cash, discounting);
}

/** Outline, Annex 7: a basket is worth its start amount, so only the repo interest is marked. */
export function gcBalance(positions: readonly GcPosition[], discounting: Discounting): Figure {
  const open = positions.filter(({ endDate }) => endDate > discounting.valueDate);
  const cash = open.map(({ endDate, endAmount }) => ({ dueDate: endDate, amount: -endAmount }));
  return balance(
    outline('Annex 7'),
    'GC variation margin balance',
    sum(open.map(({ startAmount }) => startAmount)),
    cash,
    discounting,
  );
}

/** It is summed exactly, and cut toward zero once. */
function balance(
  rule: string,
  name: string,
  bonds: Yen,
  cash: readonly { readonly dueDate: BusinessDate; readonly amount: Yen }[],
  { valueDate, repoRate }: Discounting,
): Figure {
  const discounted = inKeyOrder(groupBy(cash, ({ dueDate }) => dueDate)).map((lines) => {
    const [{ dueDate }] = lines;
    const amount = sum(lines.map((line) => line.amount));
    const days = daysBetween(valueDate, dueDate);
    return { dueDate, amount, days, value: decimal(amount).times(36_500).dividedBy(repoRate.times(days).plus(36_500)) };
  });
  const total = cutToYen(sumDecimals(discounted.map(({ value }) => value)).plus(decimal(bonds)));
  const parts = (): Explanation[] =>
    discounted.map(({ value, ...inputs }) =>
      explanation(working(rule, 'discounted cash', roundHalfUpAt(value, SHOWN_DECIMALS), inputs)),
    );
  return figure(rule, name, total, { 'value of the bonds': bonds, valueDate, repoRate }, parts);
}
