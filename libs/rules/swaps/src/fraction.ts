import { decimal, type Decimal } from '@seisan/rules/money';

/**
 * An exact ratio, with a positive denominator. No decimal holds 1/365, and a coupon that comes to whole yen must not be
 * cut to one yen less for want of a digit.
 */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** Counts of days, made once: a book has millions of periods. */
const SMALL = Array.from({ length: 1024 }, (_, count) => BigInt(count));

export const ZERO = ratio(0, 1);
export const ONE = ratio(1, 1);

export function ratio(numerator: number | bigint, denominator: number | bigint): Fraction {
  return { numerator: whole(numerator), denominator: whole(denominator) };
}

function whole(value: number | bigint): bigint {
  return typeof value === 'bigint' ? value : (SMALL[value] ?? BigInt(value));
}

export function fractionOf(value: Decimal): Fraction {
  return ratio(BigInt(value.toFixed().replace('.', '')), 10n ** BigInt(value.decimalPlaces()));
}

/** 1.25 as 125/10,000. */
export function fromPercent(percent: Decimal): Fraction {
  return times(fractionOf(percent), ratio(1, 100));
}

export function plus(left: Fraction, right: Fraction): Fraction {
  return {
    numerator: left.numerator * right.denominator + right.numerator * left.denominator,
    denominator: left.denominator * right.denominator,
  };
}

export function times(left: Fraction, right: Fraction): Fraction {
  return { numerator: left.numerator * right.numerator, denominator: left.denominator * right.denominator };
}

/** Toward zero, so that the payer's amount and the receiver's are equal. */
export function cutToWhole({ numerator, denominator }: Fraction): bigint {
  return numerator / denominator;
}

export function cutToPlaces(value: Fraction, places: number): Decimal {
  return decimal(`${cutToWhole(times(value, ratio(10n ** BigInt(places), 1)))}e-${places}`);
}

const PLACES_BEYOND_A_DOUBLE = 30;

export function toDouble(value: Fraction): number {
  return cutToPlaces(value, PLACES_BEYOND_A_DOUBLE).toNumber();
}
