import type { BusinessDate, Instant } from '@seisan/rules/calendar';
import type { Decimal, Yen } from '@seisan/rules/money';
import type { Working } from '@seisan/rules/workings';
import type { AuctionKind } from '../auction/auction-kind';
import type { Award } from '../auction/award';
import type { Bid, Bidder, BidRejectionCode } from '../auction/bid';
import type { Offer } from '../auction/offer';
import type { Position } from '../auction/position';
import type { BiddingWindow } from '../auction/window';
import type { Succession } from '../cds/succession';
import type { ChargeCall } from '../loss/charge-call';
import type { Repayment } from '../loss/recovery';
import type { ExplainedLoss } from '../loss/tier';
import type { Allocation } from './case';

/** A lot as one bidder is shown it: net, with no book or client, and with its own requirement alone. */
export interface LotNotice extends Pick<Offer, 'lot' | 'notional' | 'side' | 'unit' | 'method' | 'deviation'> {
  readonly requirement: bigint;
  readonly contents: readonly Pick<Position, 'kind' | 'security' | 'date' | 'quantity' | 'cash'>[];
}

/** It replaces any earlier notice of the same payment. */
export interface NetPayment {
  readonly ground: 'award' | 'tear-up';
  readonly lot: string | null;
  readonly client: string | null;
  /** Positive if the house pays. */
  readonly amount: Yen;
  readonly until: Instant;
  readonly workings: readonly Working[];
}

export type EventBody =
  | { readonly type: 'default-proposed' | 'proposal-withdrawn' | 'decision-recorded' | 'agreement-reached' }
  /** Intake stops for the defaulter. */
  | { readonly type: 'default-declared'; readonly date: BusinessDate }
  | { readonly type: 'frozen'; readonly positions: readonly Position[]; readonly collateral: Yen }
  | { readonly type: 'committee-convened'; readonly members: readonly string[] }
  | {
      readonly type: 'client-ported';
      readonly successor: Bidder;
      readonly positions: readonly Position[];
      readonly margin: Yen;
      readonly succession: Succession | null;
      readonly workings: readonly Working[];
    }
  /** The position joins the defaulter's, and the counterparty takes the other side. The house pays it the payment. */
  | {
      readonly type: 'hedge-booked';
      readonly position: Position;
      readonly counterparty: Bidder;
      readonly payment: Yen;
      readonly settlementDate: BusinessDate;
    }
  /** They need no new owner. The house bears the cost in the defaulter's place. */
  | { readonly type: 'positions-closed'; readonly positions: readonly Position[]; readonly cost: Yen }
  | (BiddingWindow & {
      readonly type: 'auction-opened';
      readonly auction: number;
      readonly kind: AuctionKind;
      readonly lots: readonly LotNotice[];
    })
  | { readonly type: 'bid-accepted'; readonly bid: Bid; readonly warning: BidRejectionCode | null }
  | { readonly type: 'bid-rejected'; readonly bidId: string; readonly lot: string; readonly code: BidRejectionCode }
  | { readonly type: 'lot-failed'; readonly lot: string; readonly nextAuction: AuctionKind }
  | {
      readonly type: 'bid-result';
      readonly lot: string;
      readonly provisional: boolean;
      readonly clearingPrice: Decimal | null;
      readonly won: bigint;
    }
  | { readonly type: 'awarded'; readonly award: Award }
  | (NetPayment & { readonly type: 'net-payment' })
  | { readonly type: 'settlement-shared'; readonly amount: Yen; readonly workings: readonly Working[] }
  | { readonly type: 'loss-estimated' | 'loss-allocated'; readonly allocation: Allocation }
  /** It replaces any earlier notice of the case to this member. */
  | { readonly type: 'loss-notice'; readonly losses: readonly ExplainedLoss[] }
  /** A call replaces any earlier call of the case on this member. */
  | { readonly type: 'call-made' | 'call-overdue'; readonly call: ChargeCall }
  | {
      readonly type: 'payment-received' | 'payment-returned' | 'failed-to-pay' | 'case-closed';
      /** For `failed-to-pay`, the collateral taken; for `case-closed`, what goes back to the defaulter's estate. */
      readonly amount: Yen;
    }
  | { readonly type: 'call-withdrawn' }
  | { readonly type: 'discussion-opened' | 'discussion-extended'; readonly until: Instant | null }
  /** Every contract of the line ends, at the clearing price of this date. */
  | { readonly type: 'contracts-torn-up'; readonly priceDate: BusinessDate }
  | { readonly type: 'client-refunded'; readonly client: string; readonly amount: Yen }
  | { readonly type: 'recovery-distributed'; readonly repayment: Repayment; readonly workings: readonly Working[] };

/** The house may see every event. Nobody else may see one that is not addressed to them. */
export type Addressee =
  | { readonly audience: 'house' | 'members'; readonly participant: null }
  | { readonly audience: 'participant'; readonly participant: string };

export type CaseEvent = EventBody & Addressee & { readonly message: string };
