import type { BusinessCalendar } from '@seisan/rules/calendar';
import { cutToYen, type Decimal } from '@seisan/rules/money';
import { RuleStopped } from '@seisan/rules/workings';
import {
  accruingPeriods,
  type EpochDay,
  feeDay,
  type Fraction,
  type Observation,
  type SwapLeg,
  type UpFrontFee,
} from '@seisan/rules/swaps';

/** In place of an index, for an amount that is already agreed. */
export const FIXED = 'fixed';

/** A weight is in billionths of a yen. Each trade's is cut once, so sums of them are exact in any order. */
export const WEIGHT_PER_YEN = 1_000_000_000n;

/** What one yen of weight pays on a day: the observed rate or, if it is fixed, one yen. Flows net when these are equal. */
export interface UnitFlow extends Observation {
  readonly payment: EpochDay;
}

export interface WeightedFlow extends UnitFlow {
  readonly weight: bigint;
}

/** What the leg's receiver gets. A floating weight is notional times year fraction; a spread is a fixed amount. */
export function legFlows(leg: SwapLeg, tokyo: BusinessCalendar): WeightedFlow[] {
  const notional = asWeight(leg.notional);
  const [ofAgreed, ofObserved] = [new Weigher(notional), new Weigher(notional)];
  const flows: WeightedFlow[] = [];
  for (const { period, agreedRate, observations } of accruingPeriods(leg, tokyo)) {
    if (observations === null || leg.notionalSteps.length > 0 || leg.currency !== 'JPY') {
      throw new RuleStopped(
        'missing-curve',
        'only a yen leg with one notional, on a fixed rate or a yen index, can be valued',
      );
    }
    const { payment, yearFraction } = period;
    if (agreedRate.numerator !== 0n) flows.push(fixedFlow(payment, ofAgreed.weigh(yearFraction, agreedRate)));
    for (const { index, from, until, share } of observations) {
      flows.push({ index, from, until, payment, weight: ofObserved.weigh(yearFraction, share) });
    }
  }
  return flows;
}

export function feeFlow(fee: UpFrontFee, tokyo: BusinessCalendar): WeightedFlow {
  return fixedFlow(feeDay(fee, tokyo), asWeight(fee.amount));
}

export function fixedFlow(payment: EpochDay, weight: bigint): WeightedFlow {
  return { index: FIXED, from: payment, until: payment, payment, weight };
}

/** Notional times a factor times a year fraction. Most of a leg's periods share the factor, so its product is kept. */
class Weigher {
  private factor: Fraction | undefined;
  private years = 0n;
  private numerator = 0n;
  private denominator = 1n;

  constructor(private readonly notional: bigint) {}

  weigh(yearFraction: Fraction, factor: Fraction): bigint {
    if (factor !== this.factor || yearFraction.denominator !== this.years) {
      this.factor = factor;
      this.years = yearFraction.denominator;
      this.numerator = this.notional * factor.numerator;
      this.denominator = factor.denominator * this.years;
    }
    return (this.numerator * yearFraction.numerator) / this.denominator;
  }
}

function asWeight(yen: Decimal): bigint {
  return cutToYen(yen) * WEIGHT_PER_YEN;
}
