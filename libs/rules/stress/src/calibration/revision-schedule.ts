import {
  addDays,
  type BusinessCalendar,
  type BusinessDate,
  type CalendarDate,
  correspondingDay,
  weekday,
} from '@seisan/rules/calendar';
import type { ParameterName, ReferenceData } from '@seisan/rules/reference';

/** Weekly: price factors, setoff classes and ratios, bpv. Monthly: the repo risk factor. Quarterly: spreads. */
export const REVISION_KINDS = ['weekly', 'monthly', 'quarterly'] as const;
export type RevisionKind = (typeof REVISION_KINDS)[number];

export interface Revision {
  readonly kind: RevisionKind;
  /** Its evening. Nothing published later is read. */
  readonly calculatedOn: BusinessDate;
  readonly appliesFrom: BusinessDate;
  /** The last day on which it applies. */
  readonly appliesUntil: BusinessDate;
}

type Schedule = (step: number) => Pick<Revision, 'calculatedOn' | 'appliesFrom'>;

/** Margin rules, Appendix 3: the revision whose values hold on the date. */
export function revisionInForce(kind: RevisionKind, date: CalendarDate, reference: ReferenceData): Revision {
  const schedule = scheduleAround(kind, date, reference);
  let step = -1;
  // A week with no business day shares its dates with the next, and is passed over here.
  while (schedule(step + 1).appliesFrom <= date) step++;
  return { kind, ...schedule(step), appliesUntil: reference.calendar.previous(schedule(step + 1).appliesFrom) };
}

export function nextRevision({ kind, appliesUntil }: Revision, reference: ReferenceData): Revision {
  return revisionInForce(kind, reference.calendar.next(appliesUntil), reference);
}

/** Step 0 is the date's own week, month or quarter. */
function scheduleAround(kind: RevisionKind, date: CalendarDate, reference: ReferenceData): Schedule {
  const { calendar } = reference;
  if (kind === 'weekly') {
    return (step) => {
      const monday = addDays(date, 7 * step - ((weekday(date) + 6) % 7));
      // Outline, Annex 14, Appendix 1: a Thursday's figures apply from the Monday.
      return { calculatedOn: calendar.previous(calendar.previous(monday)), appliesFrom: onOrBefore(monday, calendar) };
    };
  }
  const months = kind === 'monthly' ? 1 : 3;
  const day = (kind === 'monthly' ? 'repo-risk-revision-day' : 'spread-revision-day') satisfies ParameterName;
  return (step) => {
    const first = correspondingDay(`${date.slice(0, 7)}-01`, months * step - (Number(date.slice(5, 7)) % months));
    const appliesFrom = onOrBefore(addDays(first, reference.parameters(first)[day] - 1), calendar);
    const baseDay = onOrBefore(first, calendar);
    return { calculatedOn: baseDay < appliesFrom ? baseDay : calendar.previous(appliesFrom), appliesFrom };
  };
}

function onOrBefore(date: CalendarDate, calendar: BusinessCalendar): BusinessDate {
  return calendar.previous(addDays(date, 1));
}
