import type { BusinessDate } from '@seisan/rules/calendar';
import { fromDouble } from '@seisan/rules/money';
import { compareIdentifiers, groupBy, type RuleParameters } from '@seisan/rules/reference';
import { isQualifiedOn, type SwapContext, type SwapMember } from '@seisan/rules/swaps';
import { swapOutline, working, type Working } from '@seisan/rules/workings';
import type { GridQuote } from '../curves/bootstrap';
import { CURVE_GRIDS, DISCOUNT_CURVE, yearsOf } from '../curves/curve-grid';
import { interpolate } from '../interpolation';
import { assessQuote, type QuoteWindow, type SwapQuote } from './quote';
import { trimmedMean } from './trimmed-mean';

/** Annex 5, item 4. The fees count a day once, however many sessions and points it has. */
export interface SwapQuoteIncident {
  readonly kind: 'divergent' | 'missing';
  readonly date: BusinessDate;
  readonly participant: string;
  /** Such as `TONA 10Y`. */
  readonly points: readonly string[];
}

export interface SessionRates {
  readonly means: readonly GridQuote[];
  readonly incidents: readonly SwapQuoteIncident[];
  readonly workings: readonly Working[];
}

interface QuotedPoint extends GridQuote {
  readonly quotes: readonly SwapQuote[];
}

/**
 * Item 8(2), when a window has closed. Quotes of other windows, and those that `assessQuote` refuses, are not read.
 * Item 8(2)II: the house may set a point's rate itself, in place of the mean.
 */
export function sessionRates(
  { date, session }: QuoteWindow,
  received: readonly SwapQuote[],
  houseRates: readonly GridQuote[],
  context: SwapContext,
): SessionRates {
  const parameters = context.reference.parameters(date);
  const inWindow = received.filter((quote) => {
    const assessed = assessQuote(quote, context);
    return assessed.outcome === 'accepted' && assessed.date === date && assessed.session === session;
  });
  const byPoint = groupBy(latestOfEachSource(inWindow), labelOf);
  const points = CURVE_GRIDS[parameters['swap-rule-set']].flatMap(({ curve, points: names }) =>
    names.map((point) => {
      const quotes = byPoint.get(labelOf({ curve, point })) ?? [];
      const subject = `${curve} ${point} on the ${session} of ${date}`;
      const rate = houseRates.find((own) => own.curve === curve && own.point === point)?.rate;
      if (rate !== undefined) {
        const workings = [working(swapOutline('item 8(2)II'), subject, rate, { setBy: 'the house' })];
        return { curve, point, rate, quotes, workings };
      }
      const { value, workings } = trimmedMean(
        subject,
        quotes.map(({ rate }) => rate),
        parameters,
      );
      return { curve, point, rate: value, quotes, workings };
    }),
  );
  const means = points.map(({ curve, point, rate }) => ({ curve, point, rate }));
  const incidents = context.membership.members
    .filter((member) => isQualifiedOn(member, date))
    .sort((left, right) => compareIdentifiers(left.participant, right.participant))
    .flatMap((member) => incidentsOf(member, date, points, parameters));
  return {
    means,
    incidents,
    workings: points.flatMap(({ workings }) => workings),
  };
}

/** A quote may be sent again within its window. Of two at the same instant the higher stands, so order decides nothing. */
function latestOfEachSource(quotes: readonly SwapQuote[]): SwapQuote[] {
  const inOrder = quotes.toSorted(
    (left, right) => left.receivedAt - right.receivedAt || left.rate.comparedTo(right.rate),
  );
  return [
    ...new Map(
      inOrder.map((quote) => [`${labelOf(quote)} ${String(quote.fromBroker)} ${quote.source}`, quote]),
    ).values(),
  ];
}

/** Every member must quote the discount curve, and a designated member the forward curves too. */
function incidentsOf(
  { participant, designated }: SwapMember,
  date: BusinessDate,
  points: readonly QuotedPoint[],
  parameters: RuleParameters,
): SwapQuoteIncident[] {
  const faultAt = ({ point, rate, quotes }: QuotedPoint): SwapQuoteIncident['kind'] | null => {
    const own = quotes.find(({ source, fromBroker }) => source === participant && !fromBroker);
    if (own === undefined) return 'missing';
    const range = interpolate(parameters['swap-divergent-quote-percent'], fromDouble(yearsOf(point)), 'flat');
    return own.rate.minus(rate).abs().gt(range) ? 'divergent' : null;
  };
  const owed = points.filter(({ curve }) => designated || curve === DISCOUNT_CURVE);
  return (['divergent', 'missing'] as const)
    .map((kind) => ({ kind, date, participant, points: owed.filter((point) => faultAt(point) === kind).map(labelOf) }))
    .filter((incident) => incident.points.length > 0);
}

function labelOf({ curve, point }: Pick<GridQuote, 'curve' | 'point'>): string {
  return `${curve} ${point}`;
}
