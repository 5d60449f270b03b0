import { addDays } from '@seisan/rules/calendar';
import fc from 'fast-check';
import { calendar, referenceWith } from '../stress.fixture';
import { nextRevision, REVISION_KINDS, revisionInForce } from './revision-schedule';

/** The revisions to be calculated on the evening of the date. */
function revisionsDue(date: string, reference) {
  return REVISION_KINDS.flatMap((kind) => {
    const inForce = revisionInForce(kind, date, reference);
    return [inForce, nextRevision(inForce, reference)].filter(({ calculatedOn }) => calculatedOn === date);
  });
}

const reference = referenceWith({});

describe('the revision schedule (margin rules, Appendix 3)', () => {
  it.each([
    ["the outline's example week", 'weekly', '2015-08-05', '2015-07-30', '2015-08-03', '2015-08-07'],
    ['a Monday holiday, from the Friday before', 'weekly', '2025-02-21', '2025-02-20', '2025-02-21', '2025-02-28'],
    ['a week with no business day', 'weekly', '2019-05-07', '2019-04-25', '2019-04-26', '2019-05-10'],
    ['a month from its 5th', 'monthly', '2025-09-05', '2025-09-01', '2025-09-05', '2025-10-02'],
    ['the days before the 5th', 'monthly', '2025-03-04', '2025-01-31', '2025-02-05', '2025-03-04'],
    ['a 5th in the New Year closure', 'monthly', '2024-12-30', '2024-12-27', '2024-12-30', '2025-02-04'],
    ['a quarter from its 15th', 'quarterly', '2026-02-02', '2025-12-01', '2025-12-15', '2026-03-12'],
  ] as const)('dates %s', (_, kind, date, calculatedOn, appliesFrom, appliesUntil) => {
    expect(revisionInForce(kind, date, reference)).toEqual({ kind, calculatedOn, appliesFrom, appliesUntil });
  });

  it('lists what is due on an evening', () => {
    const due = (date: string) => revisionsDue(date, reference).map(({ kind }) => kind);
    expect(['2025-09-01', '2025-09-03', '2025-09-04'].map(due)).toEqual([['monthly', 'quarterly'], [], ['weekly']]);
  });

  it('covers every business day with a revision that fell due before it applied', () => {
    fc.assert(
      fc.property(fc.constantFrom(...REVISION_KINDS), fc.nat(10_000), (kind, days) => {
        const date = calendar.onOrAfter(addDays('2000-01-01', days));
        const revision = revisionInForce(kind, date, reference);
        const { calculatedOn, appliesFrom, appliesUntil } = revision;
        expect(calculatedOn < appliesFrom && appliesFrom <= date && date <= appliesUntil).toBe(true);
        expect(revisionsDue(calculatedOn, reference)).toContainEqual(revision);
      }),
    );
  });
});
