import type { DefaultCase, DefaultEvent } from '@seisan/platform/contracts';
import { type Case, type CaseEvent, nextDeadline } from '@seisan/rules/defaults';

export type EventDetails = Omit<DefaultEvent, 'id' | 'step' | 'line' | 'defaulter' | 'at' | keyof CaseEvent>;

export const NO_DETAILS: EventDetails = {
  lot: null,
  client: null,
  bidId: null,
  code: null,
  notional: null,
  price: null,
  amount: null,
  opensAt: null,
  until: null,
  lots: [],
  positions: [],
  losses: [],
  workings: [],
};

export function detailsOf(event: CaseEvent): Partial<EventDetails> {
  return { ...auctionDetailsOf(event), ...positionDetailsOf(event), ...cashDetailsOf(event) };
}

function auctionDetailsOf(event: CaseEvent): Partial<EventDetails> {
  switch (event.type) {
    case 'auction-opened':
      return { code: event.kind, opensAt: event.opensAt, until: event.closesAt, lots: event.lots };
    case 'bid-accepted': {
      const { id: bidId, lot, client, notional, price } = event.bid;
      return { bidId, lot, client, notional, price, code: event.warning };
    }
    case 'bid-rejected':
      return { bidId: event.bidId, lot: event.lot, code: event.code };
    case 'bid-result':
      return {
        lot: event.lot,
        notional: event.won,
        price: event.clearingPrice,
        code: event.provisional ? 'provisional' : null,
      };
    case 'lot-failed':
      return { lot: event.lot, code: event.nextAuction };
    case 'discussion-opened':
    case 'discussion-extended':
      return { until: event.until };
    default:
      return {};
  }
}

function positionDetailsOf(event: CaseEvent): Partial<EventDetails> {
  switch (event.type) {
    case 'frozen':
      return { positions: event.positions, amount: event.collateral };
    case 'positions-closed':
      return { positions: event.positions, amount: event.cost };
    case 'hedge-booked':
      return { positions: [event.position], amount: event.payment, client: event.counterparty.client };
    case 'client-ported':
      return {
        client: event.successor.client,
        positions: event.positions,
        amount: event.margin,
        workings: event.workings,
      };
    case 'awarded': {
      const { lot, client, notional, price, payment, transfers } = event.award;
      const positions = transfers.map(({ position, winnerCash }) => ({ ...position, cash: winnerCash }));
      return { lot, client, notional, price, amount: payment, positions };
    }
    default:
      return {};
  }
}

function cashDetailsOf(event: CaseEvent): Partial<EventDetails> {
  if (event.type === 'settlement-shared') return { amount: event.amount, workings: event.workings };
  if (event.type === 'net-payment') {
    const { ground: code, lot, client, amount, until, workings } = event;
    return { code, lot, client, amount, until, workings };
  }
  if ('allocation' in event) {
    const { loss: amount, losses, workings } = event.allocation;
    return { amount, losses, workings };
  }
  if ('call' in event) return { amount: event.call.amount, until: event.call.dueAt, workings: event.call.workings };
  if ('repayment' in event)
    return { amount: event.repayment.amount, code: event.repayment.ground, workings: event.workings };
  if ('losses' in event) return { losses: event.losses };
  if ('amount' in event) return { amount: event.amount, client: 'client' in event ? event.client : null };
  return {};
}

/** Not even the house's screens show a bid before it has won. */
export function viewOf(current: Case): Omit<DefaultCase, 'id' | 'step'> {
  const { auction, allocation, sales } = current;
  const biddersFor = (lot: string): number =>
    new Set(auction?.bids.filter((bid) => bid.lot === lot).map(({ participant }) => participant)).size;
  return {
    ...current,
    deadline: nextDeadline(current),
    clients: current.clients.map(({ client }) => client),
    positions: current.holdings.map(({ position }) => position),
    auction: auction && {
      ...auction,
      lots: auction.offers.map((offer) => ({ ...offer, bidders: biddersFor(offer.lot) })),
    },
    awards: sales.flatMap(({ kind, awards }) => awards.map((award) => ({ ...award, auction: kind }))),
    loss: allocation?.loss ?? null,
    losses: allocation?.losses ?? [],
    workings: allocation?.workings ?? [],
  };
}
