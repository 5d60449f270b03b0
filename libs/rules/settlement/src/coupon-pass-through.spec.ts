import { decimal } from '@seisan/rules/money';
import { EMPTY_REFERENCE_SET } from '@seisan/rules/reference';
import { issuesWithCoupon, passCoupons } from './coupon-pass-through';
import { reference as base } from './settlement.fixture';

// The coupon of 20 March 2025 falls on a holiday.
const reference = base.with({
  ...EMPTY_REFERENCE_SET,
  issues: [{ ...base.requireIssue('BOND'), coupon: decimal('0.005'), maturityDate: '2030-03-20' }],
});
const held = (account: string, quantity: bigint, isin = 'BOND') => ({ account, isin, quantity });

test('the holder pays on the first business day from the coupon date, netted by account, and the house keeps the rounding', () => {
  const holdings = [
    held('A', 50_000n),
    held('A', 150_000n),
    held('B', -150_000n),
    held('T', -50_000n),
    held('A', 50_000n, 'PAR'),
  ];
  const { parts, rounding } = passCoupons('2025-03-19', holdings, reference);
  expect(parts.map(({ date, account, amount }) => [date, account, amount])).toEqual([
    ['2025-03-21', 'A', -5n],
    ['2025-03-21', 'B', 3n],
    ['2025-03-21', 'T', 1n],
  ]);
  expect(rounding).toEqual([{ date: '2025-03-21', kind: 'coupon', amount: 1n }]);
});

test('an issue is looked for only on the night before it pays', () => {
  const nights = ['2025-03-18', '2025-03-19', '2025-03-21'];
  expect(nights.map((date) => issuesWithCoupon(date, reference).includes('BOND'))).toEqual([false, true, false]);
});

test.each(['2025-03-18', '2025-03-21'])('bonds held on the night of %s pass no coupon', (date) => {
  expect(passCoupons(date, [held('A', 1_000_000n), held('B', -1_000_000n)], reference).parts).toEqual([]);
});

test('the coupon on bonds that the house holds for a receiver is passed on, and is not rounding', () => {
  expect(passCoupons('2025-03-19', [held('B', -1_000_000n)], reference)).toMatchObject({
    parts: [{ amount: 25n }],
    rounding: [{ amount: 0n }],
  });
});
