import { addDays, type CalendarDate, type Instant, tokyoInstant } from '@seisan/rules/calendar';

/** The deadline of a rule that names a day and no time. */
export function endOfDay(date: CalendarDate): Instant {
  return tokyoInstant(addDays(date, 1), '00:00');
}
