import type { Isin } from '@seisan/rules/bonds';
import type { BusinessDate, Instant } from '@seisan/rules/calendar';
import { decimal, type Decimal, least, type Yen } from '@seisan/rules/money';
import type { Book, ReferenceData } from '@seisan/rules/reference';
import type { CashInstruction } from './cash-instruction';
import type { DvpInstruction } from './dvp-instruction';
import { cutoffOf, type SettlementWindow } from './settlement-window';

/** An instruction, with how far it has settled. Quantities are face or, for a payment, yen. */
export interface TrackedInstruction {
  readonly id: string;
  readonly date: BusinessDate;
  readonly book: Book;
  /** Both are null for a payment. */
  readonly window: SettlementWindow | null;
  readonly isin: Isin | null;
  readonly direction: 'deliver' | 'receive' | 'pay';
  readonly quantity: bigint;
  readonly amount: Yen;
  /** A receipt of bonds is `held` until the house has them. A payment never closes: past its cut-off it is `overdue`. */
  readonly state: 'held' | 'open' | 'overdue' | 'closed';
  /** When the house must next look at it; null when it never must. */
  readonly dueAt: Instant | null;
  readonly released: bigint;
  /** The most that the gateway has reported under this id. */
  readonly confirmed: bigint;
  /** What was confirmed late under an instruction that this one carries on. */
  readonly credited: bigint;
  readonly settled: bigint;
  /** The date and window in which these bonds were first due. A fail passes only between instructions of one origin. */
  readonly origin: string;
  /** The fail charge's rate in percent, summed over the calendar days that it has been failing. */
  readonly chargeRateDays: Decimal;
  /** The instruction that a late confirmation counts towards. */
  readonly carriedTo: string | null;
  readonly revision: number;
}

export type SettlementStatus = 'instructed' | 'held' | 'released' | 'partly-settled' | 'settled' | 'failed' | 'overdue';

const UNTOUCHED = {
  confirmed: 0n,
  credited: 0n,
  settled: 0n,
  chargeRateDays: decimal(0),
  carriedTo: null,
  revision: 0,
};

/** `backed` is for a receipt whose bonds the house already holds. */
export function trackDelivery(
  instruction: DvpInstruction,
  reference: ReferenceData,
  backed = false,
): TrackedInstruction {
  const { id, date, book, window, isin, direction, quantity, amount, cutoff } = instruction;
  const progress =
    direction === 'receive' && !backed
      ? ({ state: 'held', dueAt: cutoffOf(date, window, 'deliver', reference), released: 0n } as const)
      : ({ state: 'open', dueAt: cutoff, released: quantity } as const);
  return {
    id,
    date,
    book,
    window,
    isin,
    direction,
    quantity,
    amount,
    origin: `${date}/${window}`,
    ...UNTOUCHED,
    ...progress,
  };
}

export function trackPayment(
  instruction: Pick<CashInstruction, 'id' | 'date' | 'account' | 'direction' | 'amount' | 'cutoff'>,
): TrackedInstruction {
  const { id, date, account, direction, amount, cutoff } = instruction;
  const terms = {
    id,
    date,
    book: { account, fund: null },
    window: null,
    isin: null,
    direction,
    quantity: amount,
    amount,
  };
  return {
    ...UNTOUCHED,
    ...terms,
    origin: date,
    state: 'open',
    dueAt: direction === 'pay' ? cutoff : null,
    released: amount,
  };
}

/** The next revision, with what has settled worked out afresh. No more can settle than has been released. */
export function revised(before: TrackedInstruction, changes: Partial<TrackedInstruction>): TrackedInstruction {
  const after = { ...before, ...changes, revision: before.revision + 1 };
  const settled = before.state === 'closed' ? before.settled : least(after.released, after.confirmed + after.credited);
  // A fail that has been made good is still looked at, to charge it.
  const finished = settled === after.quantity && after.window !== 'fail';
  return { ...after, settled, dueAt: finished ? null : after.dueAt };
}

/** The cash for a part of the quantity, floored. What is left of the amount goes with what is left of the quantity. */
export function amountFor({ amount, quantity }: Pick<TrackedInstruction, 'amount' | 'quantity'>, part: bigint): Yen {
  return part === quantity ? amount : (amount * part) / quantity;
}

export function statusOf({ state, direction, isin, quantity, settled }: TrackedInstruction): SettlementStatus {
  if (settled === quantity) return 'settled';
  if (state === 'held' || state === 'overdue') return state;
  if (settled > 0n) return 'partly-settled';
  if (state === 'closed') return 'failed';
  return direction === 'receive' && isin !== null ? 'released' : 'instructed';
}
