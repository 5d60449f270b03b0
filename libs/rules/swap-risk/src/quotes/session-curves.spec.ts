import { tokyoInstant } from '@seisan/rules/calendar';
import { decimal } from '@seisan/rules/money';
import { CURVE_GRIDS } from '../curves/curve-grid';
import { aContext, TODAY } from '../swap-risk.fixture';
import { assessQuote, type SwapQuote } from './quote';
import { sessionRates } from './session-curves';

function quote(source: string, rate: string, time = '15:10', changes: Partial<SwapQuote> = {}): SwapQuote {
  const point = { curve: 'TONA', point: '10Y', rate: decimal(rate) };
  return { ...point, source, fromBroker: false, receivedAt: tokyoInstant(TODAY, time), ...changes };
}

/** Everything at 1%: the discount curve from each member, and every curve from a broker. */
const AGREED = CURVE_GRIDS.current.flatMap(({ curve, points }) =>
  points.flatMap((point) =>
    (curve === 'TONA' ? ['A', 'B', 'C', 'Broker'] : ['Broker']).map((source) =>
      quote(source, '1', '15:05', { curve, point, fromBroker: source === 'Broker' }),
    ),
  ),
);

function session(quotes: SwapQuote[], context = aContext()) {
  const { means, incidents } = sessionRates({ date: TODAY, session: 'afternoon' }, quotes, [], context);
  return { tenYears: means.find(({ point }) => point === '10Y')?.rate.toString(), incidents };
}

it.each<[SwapQuote, string]>([
  [quote('A', '1', '11:01'), 'outside-quote-window'],
  [quote('A', '1', '11:02'), 'morning'],
  [quote('A', '1', '11:25'), 'outside-quote-window'],
  [quote('A', '1', '15:24'), 'afternoon'],
  [quote('A', '1', '15:10', { receivedAt: tokyoInstant('2025-03-20', '15:10') }), 'outside-quote-window'],
  [quote('Z', '1'), 'not-a-member'],
  [quote('A', '1', '15:10', { point: '13Y' }), 'unknown-grid-point'],
  [quote('A', '1', '15:10', { curve: 'LIBOR-6M' }), 'unknown-grid-point'],
  [quote('A', '101'), 'rate-out-of-range'],
])('a quote joins a session, or is refused (%#)', (given, expected) => {
  const result = assessQuote(given, aContext());
  expect(result.outcome === 'accepted' ? result.session : result.code).toBe(expected);
});

it('a quote sent again in its window replaces the first, and a late one does not', () => {
  const again = [quote('A', '1.01'), quote('B', '1.02'), quote('C', '1.02', '15:25'), quote('C', '1.02', '11:10')];
  expect(session([...again, ...AGREED])).toEqual({ tenYears: '1.005', incidents: [] });
});

it('a quote beyond the range of its point is an incident', () => {
  expect(session([...AGREED, quote('A', '1.021'), quote('B', '0.98')]).incidents).toEqual([
    { kind: 'divergent', date: TODAY, participant: 'A', points: ['TONA 10Y'] },
  ]);
});

it('every member owes the discount curve, and a designated member the forward curves too', () => {
  const quotes = AGREED.filter(({ source, point }) => source !== 'C' || point !== '1W');
  const { incidents } = session(quotes, aContext({}, { designated: true }));
  expect(incidents.map(({ kind, participant, points }) => [kind, participant, points.length, points[0]])).toEqual([
    ['missing', 'A', 24 + 27 + 22, 'TIBOR-6M 0x6'],
    ['missing', 'C', 1, 'TONA 1W'],
  ]);
});
