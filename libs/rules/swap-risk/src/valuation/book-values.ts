import { valueAt } from '@seisan/rules/risk-statistics';
import { NaturalSpline } from '../curves/natural-spline';
import type { PackedBook, PackedHoldings } from './packed-book';

/** Reading the holdings costs more than multiplying them, so one pass over them serves eight sets of rates. */
const LANES = 8;

/** Flows are valued this many at a time, so that every account finds their values in the processor's cache. */
const TILE_FLOWS = 512;

/** An account's totals so far, one for each lane, and the next of its holdings to add. */
interface RunningValue {
  readonly holdings: PackedHoldings;
  readonly totals: Float64Array;
  next: number;
}

/**
 * Each account's present value in yen, under each set of stacked zero rates. A discount factor or a flow is worked out
 * once however many accounts share it, and every sum runs in the order of the flows, so equal input gives equal bits.
 */
export function valueBook(book: PackedBook, rateSets: readonly Float64Array[]): Float64Array[] {
  const readings = book.curves.reduce((count, { readYears }) => count + readYears.length, 0);
  const ofOneSet = new Float64Array(readings);
  // A reading's lanes lie side by side, as a flow's do in the tile.
  const factors = new Float64Array(LANES * readings);
  const tile = new Float64Array(LANES * TILE_FLOWS);
  const values = book.holdings.map(() => new Float64Array(rateSets.length));
  for (let firstSet = 0; firstSet < rateSets.length; firstSet += LANES) {
    const lanes = rateSets.slice(firstSet, firstSet + LANES);
    lanes.forEach((zeroRates, lane) => {
      readCurves(book, zeroRates, ofOneSet);
      for (let reading = 0; reading < readings; reading++) factors[LANES * reading + lane] = ofOneSet[reading] ?? 0;
    });
    runningValues(book, factors, tile).forEach(({ totals }, account) => {
      values[account]?.set(totals.subarray(0, lanes.length), firstSet);
    });
  }
  return values;
}

/** Item 8(2)III: the spline is on the logarithms of the discount factors. */
function readCurves({ curves }: PackedBook, zeroRates: Float64Array, factors: Float64Array): void {
  let [firstRate, firstReading] = [0, 0];
  for (const { pillarYears, readYears } of curves) {
    const logarithms = pillarYears.map((years, pillar) => -years * valueAt(zeroRates, firstRate + pillar));
    new NaturalSpline(pillarYears, logarithms).exponentialsAt(readYears, factors.subarray(firstReading));
    firstRate += pillarYears.length;
    firstReading += readYears.length;
  }
}

function runningValues(book: PackedBook, factors: Float64Array, tile: Float64Array): RunningValue[] {
  const accounts = book.holdings.map((holdings) => ({ holdings, totals: new Float64Array(LANES), next: 0 }));
  for (let firstFlow = 0; firstFlow < book.scales.length; firstFlow += TILE_FLOWS) {
    valueFlows(book, factors, firstFlow, tile);
    for (const account of accounts) addHoldings(account, firstFlow, tile);
  }
  return accounts;
}

function valueFlows(book: PackedBook, factors: Float64Array, firstFlow: number, tile: Float64Array): void {
  const { scales, offsets, fromReadings, untilReadings, paymentReadings } = book;
  const end = Math.min(firstFlow + TILE_FLOWS, scales.length);
  for (let flow = firstFlow, place = 0; flow < end; flow++, place += LANES) {
    const scale = scales[flow] ?? 0;
    const offset = offsets[flow] ?? 0;
    const from = LANES * (fromReadings[flow] ?? 0);
    const until = LANES * (untilReadings[flow] ?? 0);
    const payment = LANES * (paymentReadings[flow] ?? 0);
    for (let lane = 0; lane < LANES; lane++) {
      const growth = from === until ? 1 : (factors[from + lane] ?? 0) / (factors[until + lane] ?? 0);
      tile[place + lane] = (scale * growth + offset) * (factors[payment + lane] ?? 0);
    }
  }
}

function addHoldings(account: RunningValue, firstFlow: number, tile: Float64Array): void {
  const { flows, weightsInYen } = account.holdings;
  const { totals } = account;
  let { next } = account;
  let first = totals[0] ?? 0;
  let second = totals[1] ?? 0;
  let third = totals[2] ?? 0;
  let fourth = totals[3] ?? 0;
  let fifth = totals[4] ?? 0;
  let sixth = totals[5] ?? 0;
  let seventh = totals[6] ?? 0;
  let eighth = totals[7] ?? 0;
  for (; next < flows.length; next++) {
    const place = LANES * ((flows[next] ?? 0) - firstFlow);
    if (place >= tile.length) break;
    const weight = weightsInYen[next] ?? 0;
    first += weight * (tile[place] ?? 0);
    second += weight * (tile[place + 1] ?? 0);
    third += weight * (tile[place + 2] ?? 0);
    fourth += weight * (tile[place + 3] ?? 0);
    fifth += weight * (tile[place + 4] ?? 0);
    sixth += weight * (tile[place + 5] ?? 0);
    seventh += weight * (tile[place + 6] ?? 0);
    eighth += weight * (tile[place + 7] ?? 0);
  }
  totals[0] = first;
  totals[1] = second;
  totals[2] = third;
  totals[3] = fourth;
  totals[4] = fifth;
  totals[5] = sixth;
  totals[6] = seventh;
  totals[7] = eighth;
  account.next = next;
}
