import type { BusinessCalendar, BusinessDate, CalendarDate } from '@seisan/rules/calendar';
import { sum } from '@seisan/rules/money';
import { accountOf, type BookedSwap, dateOf, dayOf } from '@seisan/rules/swaps';
import { invariant } from '@seisan/rules/workings';
import { FlowTable, type HeldFlow } from './flow-table';
import { feeFlow, legFlows, type UnitFlow, type WeightedFlow } from './unit-flow';

/**
 * One row of an account's book. All the fields but `weight` are its key, and weights add, so a service keeps running
 * totals and never revalues a trade. A row can be deleted once its payment date has passed.
 */
export interface NetCashFlow {
  readonly account: string;
  readonly paymentDate: BusinessDate;
  /** `fixed`, or the index whose rate is paid. */
  readonly index: string;
  /** TONA's period. Both are the fixing date of a term rate, or the payment date of a fixed amount. */
  readonly observedFrom: CalendarDate;
  readonly observedUntil: CalendarDate;
  /** In billionths of a yen, positive when received: the amount, or what the rate is multiplied by. Over 64 bits. */
  readonly weight: bigint;
}

export interface BookChanges {
  readonly added: Iterable<BookedSwap>;
  /** De-cleared, or in the last margin run and then not assumed. */
  readonly removed: Iterable<BookedSwap>;
}

/** The rows to add to the running totals, for both sides of each swap. Payments up to `paidUpTo` are left out. */
export function netCashFlows(changes: BookChanges, paidUpTo: CalendarDate, tokyo: BusinessCalendar): NetCashFlow[] {
  return [...eachNetCashFlow(changes, paidUpTo, tokyo)];
}

/** The same rows one at a time: a large book has millions, which need not all be in memory at once. */
export function eachNetCashFlow(
  { added, removed }: BookChanges,
  paidUpTo: CalendarDate,
  tokyo: BusinessCalendar,
): Iterable<NetCashFlow> {
  const table = new FlowTable();
  const lastPaid = dayOf(paidUpTo);
  for (const [swaps, isAdded] of [
    [added, true],
    [removed, false],
  ] as const) {
    for (const swap of swaps) {
      for (const { flows, payer, receiver } of streamsOf(swap, tokyo)) {
        const toCome = flows.filter(({ payment }) => payment > lastPaid);
        table.transfer(toCome, isAdded ? payer : receiver, isAdded ? receiver : payer);
      }
    }
  }
  return rowsOf(table.flows());
}

/** Nets rows with equal keys, and leaves out what is paid by then. */
export function heldFlows(rows: Iterable<NetCashFlow>, paidUpTo: CalendarDate): Iterable<HeldFlow> {
  const table = new FlowTable();
  let last: { readonly row: NetCashFlow; readonly flow: UnitFlow } | undefined;
  for (const row of rows) {
    if (row.paymentDate <= paidUpTo) continue;
    // The holders of one flow usually come together.
    if (last === undefined || !isSameFlow(last.row, row)) last = { row, flow: unitFlowOf(row) };
    table.add(last.flow, row.account, row.weight);
  }
  return table.flows();
}

/** The same as rows, for running totals that are kept in parts. */
export function renetted(rows: Iterable<NetCashFlow>, paidUpTo: CalendarDate): Iterable<NetCashFlow> {
  return rowsOf(heldFlows(rows, paidUpTo));
}

/** The house is on both sides of every swap, so all accounts together hold nothing. */
export function* checkedFlat(flows: Iterable<HeldFlow>): Generator<HeldFlow> {
  for (const flow of flows) {
    const total = sum(flow.holdings.map(({ weight }) => weight));
    invariant(total === 0n, () => `the house is not flat in the ${flow.index} flows of ${dateOf(flow.payment)}`);
    yield flow;
  }
}

interface Stream {
  readonly flows: readonly WeightedFlow[];
  readonly payer: string;
  readonly receiver: string;
}

function streamsOf(swap: BookedSwap, tokyo: BusinessCalendar): Stream[] {
  const stream = ({ payer, receiver }: Omit<Stream, 'flows'>, flows: readonly WeightedFlow[]): Stream => ({
    flows,
    payer: accountOf(swap, payer),
    receiver: accountOf(swap, receiver),
  });
  const { legs, fees } = swap.terms;
  return [
    ...legs.map((leg) => stream(leg, legFlows(leg, tokyo))),
    ...fees.map((fee) => stream(fee, [feeFlow(fee, tokyo)])),
  ];
}

function unitFlowOf({ index, observedFrom, observedUntil, paymentDate }: NetCashFlow): UnitFlow {
  return { index, from: dayOf(observedFrom), until: dayOf(observedUntil), payment: dayOf(paymentDate) };
}

function isSameFlow(left: NetCashFlow, right: NetCashFlow): boolean {
  return (
    left.paymentDate === right.paymentDate &&
    left.index === right.index &&
    left.observedFrom === right.observedFrom &&
    left.observedUntil === right.observedUntil
  );
}

function* rowsOf(flows: Iterable<HeldFlow>): Generator<NetCashFlow> {
  for (const { index, from, until, payment, holdings } of flows) {
    const [paymentDate, observedFrom, observedUntil] = [dateOf(payment), dateOf(from), dateOf(until)];
    for (const { account, weight } of holdings)
      yield { account, paymentDate, index, observedFrom, observedUntil, weight };
  }
}
