import { couponDateBetween, couponPayment, type Isin } from '@seisan/rules/bonds';
import type { BusinessDate } from '@seisan/rules/calendar';
import { type Face, sum } from '@seisan/rules/money';
import { groupBy, inKeyOrder, type ReferenceData } from '@seisan/rules/reference';
import type { CashPart, RoundingLine } from './cash-part';

/** Bonds that an account holds overnight and does not own; negative for bonds that it owns and does not hold. */
export interface OvernightHolding {
  readonly account: string;
  readonly isin: Isin;
  readonly quantity: Face;
}

export interface CashDue {
  readonly parts: readonly CashPart[];
  readonly rounding: readonly RoundingLine[];
}

/**
 * JGB outline, Annex 11, item 1: whoever holds bonds on the night of `date` under a repo, a loan, an allocation or a
 * fail pays the next business day's coupon over. The house holds any that the accounts' holdings leave out.
 */
export function passCoupons(
  date: BusinessDate,
  holdings: readonly OvernightHolding[],
  reference: ReferenceData,
): CashDue {
  const paidOn = reference.calendar.next(date);
  const parts: CashPart[] = [];
  const rounding: RoundingLine[] = [];
  for (const ofIssue of inKeyOrder(groupBy(holdings, ({ isin }) => isin))) {
    const issue = reference.requireIssue(ofIssue[0].isin);
    const couponDate = couponDateBetween(issue, date, paidOn);
    if (couponDate === null) continue;
    let houseCash = couponPayment(issue, -totalOf(ofIssue), couponDate, reference.cpi).value;
    for (const ofAccount of inKeyOrder(groupBy(ofIssue, ({ account }) => account))) {
      const { value: amount, workings } = couponPayment(issue, -totalOf(ofAccount), couponDate, reference.cpi);
      if (amount !== 0n) parts.push({ date: paidOn, account: ofAccount[0].account, kind: 'coupon', amount, workings });
      houseCash -= amount;
    }
    rounding.push({ date: paidOn, kind: 'coupon', amount: houseCash });
  }
  return { parts, rounding };
}

/** The only issues whose holdings on the night of `date` pass a coupon. */
export function issuesWithCoupon(date: BusinessDate, reference: ReferenceData): Isin[] {
  const paidOn = reference.calendar.next(date);
  return reference.issues().flatMap((issue) => (couponDateBetween(issue, date, paidOn) === null ? [] : issue.isin));
}

function totalOf(holdings: readonly OvernightHolding[]): Face {
  return sum(holdings.map(({ quantity }) => quantity));
}
