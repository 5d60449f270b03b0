import { isCalendarDate } from '@seisan/rules/calendar';
import { size, withCommas } from '@seisan/rules/money';
import { isIdentifier, quoted } from '@seisan/rules/reference';
import { LARGEST_AMOUNT } from '../auction/bid';
import type { CaseCommand } from './command';
import { refuseUnless } from './refusal';

const NAMES = ['id', 'by', 'participant', 'account', 'client', 'lot', 'security'] as const;
const LONGEST_NOTE = 2_000;
const END_OF_2199 = Date.UTC(2200, 0, 1);

/** What holds of a field whatever the action. */
export function checkCommand(command: CaseCommand): void {
  const check = (holds: boolean, reason: string): void => {
    refuseUnless(holds, 'bad-field', reason);
  };
  for (const name of NAMES) {
    const text = command[name];
    const sound = text === null || (isIdentifier(text) && text.trim() !== '');
    check(sound, `The field ${name}, ${quoted(text ?? '')}, is blank, too long, or holds a control character`);
  }
  const { action, date, amount, notional, houseNotional, variation, price, percent, at, until, note } = command;
  check(
    date === null || isCalendarDate(date),
    `The date ${quoted(date ?? '')} is not a real one written as YYYY-MM-DD`,
  );
  for (const time of [at, until ?? at]) {
    check(Number.isInteger(time) && time >= 0 && time < END_OF_2199, `The time ${time} is not one from 1970 to 2199`);
  }
  check((note ?? '').length <= LONGEST_NOTE, `The note is longer than ${withCommas(LONGEST_NOTE)} characters`);
  // A bid's own terms are answered with a rejection, which goes to the bidder.
  if (action === 'bid') return;
  for (const figure of [amount, notional, houseNotional, variation].filter((given) => given !== null)) {
    check(size(figure) <= LARGEST_AMOUNT, `${withCommas(figure)} is beyond the limit of ${withCommas(LARGEST_AMOUNT)}`);
  }
  check(price?.isFinite() !== false && percent?.isFinite() !== false, 'The price and the percent must be numbers');
}
