// Generated from the .avsc files by `npm run schemas`. Do not edit.
import type { CalendarDate, Instant } from '@seisan/rules/calendar';
import type { Decimal, Face, Yen } from '@seisan/rules/money';
import type { Cycle } from '@seisan/rules/timetable';

/** A netting account, or one fund of a trust account. */
export interface Book {
  readonly account: string;
  readonly fund: string | null;
}

/** An eligible GC repo, which the house assumes in the given cycle of its start date. */
export interface AcceptedGcRepo {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly tradeId: string;
  readonly tradeDate: CalendarDate;
  readonly deliverer: Book;
  readonly receiver: Book;
  readonly basket: string;
  readonly startDate: CalendarDate;
  readonly cycle: Cycle;
  readonly startAmount: Yen;
  readonly endDate: CalendarDate;
  readonly endAmount: Yen;
}

export type OrdinaryKind = 'outright' | 'repo' | 'lending';

/** An eligible outright, repo or loan, which the house assumes on the evening of the given date. */
export interface AcceptedOrdinaryTrade {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly tradeId: string;
  readonly kind: OrdinaryKind;
  readonly assumptionDate: CalendarDate;
  readonly tradeDate: CalendarDate;
  readonly deliverer: Book;
  readonly receiver: Book;
  readonly isin: string;
  readonly quantity: Face;
  readonly startDate: CalendarDate;
  readonly startAmount: Yen;
  readonly endDate: CalendarDate | null;
  readonly endAmount: Yen | null;
  readonly endLegOnly: boolean;
}

export type AlarmState = 'raised' | 'cleared';

export type Severity = 'stopped' | 'warning';

/** Something needs an operator, or no longer does. */
export interface Alarm {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  readonly service: string;
  /** What is affected. A later alarm on the same subject replaces this one. */
  readonly subject: string;
  readonly state: AlarmState;
  /** Whether a step or a partition is held up. */
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

export type ApplicationStatus = 'accepted' | 'assumed' | 'duplicate' | 'rejected';

/** Every application gets one at once. An accepted one gets a second when it is assumed. */
export interface ApplicationAnswer {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly applicationId: string;
  readonly tradeId: string;
  readonly status: ApplicationStatus;
  /** The day of assumption, when accepted or assumed. */
  readonly date: CalendarDate | null;
  /** The cycle of assumption, when accepted or assumed. */
  readonly cycle: string | null;
  /** A stable code, when rejected. */
  readonly code: string | null;
  readonly reason: string | null;
  /** The rulebook and article, when rejected. */
  readonly rule: string | null;
}

export type TradeKind = 'gc-repo' | 'outright' | 'repo' | 'lending';

/** Asks the house to clear a matched trade. */
export interface Application {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly tradeId: string;
  readonly kind: TradeKind;
  readonly tradeDate: CalendarDate;
  /** The side that delivers bonds at the start. */
  readonly deliverer: Book;
  readonly receiver: Book;
  /** An ISIN, or a basket's short name, ISIN or code. */
  readonly security: string;
  readonly quantity: Face | null;
  readonly startDate: CalendarDate;
  readonly startAmount: Yen;
  readonly endDate: CalendarDate | null;
  readonly endAmount: Yen | null;
  /** The participant or agent that sent it; null for the matching system itself. */
  readonly submittedBy: string | null;
  /** For a repo or loan that has already started outside the house. */
  readonly endLegOnly: boolean;
  /** For a brokered trade; checked against the account's customer. */
  readonly delivererCustomer: string | null;
  readonly receiverCustomer: string | null;
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

/** One line of a calculation. */
export interface Working {
  /** The rulebook and article. */
  readonly rule: string;
  readonly figure: string;
  readonly value: string;
  readonly inputs: Readonly<Record<string, string>>;
}

/** A book's net position in a basket after a cycle's netting. */
export interface BasketPosition {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly cycle: Cycle;
  readonly basket: string;
  readonly book: Book;
  /** The day's Starting/Rewind position so far; positive when the book delivers bonds. */
  readonly position: Yen;
  /** Ending/Unwind cash, in cycle 1; positive when the book receives it. */
  readonly returnCash: Yen;
  readonly workings: readonly Working[];
}

export type BillableEventKind =
  'refund-transfer' | 'certificate' | 'terminal-user-added' | 'terminal-user-removed' | 'correction' | 'adjustment';

/** Something to bill, or to take back, that no other topic shows. */
export interface BillableEvent {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  /** Unique for ever: an event that is sent again is billed once. */
  readonly eventId: string;
  readonly kind: BillableEventKind;
  /** When it happened, which decides the month that prices it. */
  readonly date: CalendarDate;
  readonly participant: string;
  /** Transfers or copies, a correction's units or an adjustment's yen. Negative takes back. */
  readonly quantity: bigint | null;
  /** What a correction changes. */
  readonly measure: string | null;
  /** A terminal user's id; or a correction's linker fee type or affiliate. */
  readonly subject: string | null;
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

export type BillingStatus = 'accepted' | 'duplicate' | 'rejected';

export interface BillingProblem {
  readonly code: string;
  readonly message: string;
}

/** The answer to a billable event or a tariff update. */
export interface BillingAnswer {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** The id of the message that is answered. */
  readonly messageId: string;
  /** Null for a tariff update. */
  readonly eventId: string | null;
  readonly status: BillingStatus;
  readonly problems: readonly BillingProblem[];
}

/** Moves a sandbox's clock to the time. In service it asks for a marker now, and the time is ignored. */
export interface ClockCommand {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly time: Instant;
}

export type BusinessLine = 'jgb' | 'cds' | 'swaps';

export type DefaultPositionKind = 'gc-repo' | 'ordinary' | 'swap' | 'cds';

/** One of a defaulter's positions with the house. */
export interface DefaultPosition {
  readonly kind: DefaultPositionKind;
  readonly book: Book;
  readonly client: string | null;
  /** A basket, an ISIN, a swap's trade id or a CDS issue. */
  readonly security: string;
  /** A GC repo's end date, or an obligation's due date. */
  readonly date: CalendarDate | null;
  /** A GC start amount, positive for the deliverer; a face, positive if it is to be received; or a notional. */
  readonly quantity: bigint;
  /** A GC end amount, signed as the start is; or the cash, positive if it is to be received. */
  readonly cash: Yen;
  /** The part of a face that moves under repos and loans. */
  readonly repoQuantity: bigint;
}

export interface CloseOutCost {
  readonly account: string;
  readonly kind: string;
  /** What the house pays in the defaulter's place; negative if it receives. */
  readonly amount: Yen;
}

/** What one stage holds of a defaulter's accounts: all of it at the declaration, and then each further cost. */
export interface CloseOutReport {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly line: BusinessLine;
  /** A participant. */
  readonly defaulter: string;
  readonly positions: readonly DefaultPosition[];
  readonly costs: readonly CloseOutCost[];
}

export type CollateralPurpose = 'initial-margin' | 'clearing-fund';

export type CollateralStatus = 'deposited' | 'queued' | 'refunded' | 'rejected';

/** A withdrawal is queued, and then refunded or rejected after the next deadline. */
export interface CollateralAnswer {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly movementId: string;
  readonly date: CalendarDate;
  /** Null when the account is not known. */
  readonly participant: string | null;
  /** An account, or a margin group. */
  readonly account: string;
  readonly purpose: CollateralPurpose;
  /** JPY, or a JGB's ISIN. */
  readonly asset: string;
  /** Yen or face. Negative for a withdrawal. */
  readonly quantity: bigint;
  readonly status: CollateralStatus;
  readonly code: string | null;
  readonly reason: string | null;
}

export interface CollateralHolding {
  readonly asset: string;
  readonly quantity: bigint;
}

/** What an account has on deposit for one purpose. That of the latest step holds. */
export interface CollateralBalance {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly participant: string;
  /** An account, or a margin group. */
  readonly account: string;
  readonly purpose: CollateralPurpose;
  /** The latest requirement that has been calculated. */
  readonly required: Yen;
  /** After haircuts. */
  readonly held: Yen;
  readonly cash: Yen;
  readonly holdings: readonly CollateralHolding[];
}

/** A coupon on deposited bonds, for the FOS. */
export interface CollateralCoupon {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** The day of payment. */
  readonly date: CalendarDate;
  readonly account: string;
  readonly amount: Yen;
  readonly workings: readonly Working[];
}

/** A deposit that the house has received, or a request for a refund. */
export interface CollateralMovement {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  /** An account, or a margin group. */
  readonly account: string;
  readonly purpose: CollateralPurpose;
  /** JPY, or a JGB's ISIN. */
  readonly asset: string;
  /** Yen or face. Negative for a withdrawal. */
  readonly quantity: bigint;
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

/** Every confirmation gets one. */
export interface ConfirmationAnswer {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly confirmationId: string;
  readonly instructionId: string;
  /** A stable code. */
  readonly outcome: string;
  readonly reason: string;
}

export type ConfirmedStatus = 'settled' | 'partly-settled' | 'failed';

/** What a gateway reports of one instruction. */
export interface Confirmation {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly instructionId: string;
  readonly status: ConfirmedStatus;
  /** When partly settled: all that has settled so far, as face or, for a payment, as yen. */
  readonly quantity: bigint | null;
  readonly reason: string | null;
}

/** A message that could not be used, whole, with its cause and origin. */
export interface DeadLetter {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  readonly service: string;
  readonly topic: string;
  readonly partition: number;
  readonly offset: bigint;
  readonly cause: string;
  readonly key: Buffer | null;
  readonly value: Buffer;
}

export type DefaultAnswerStatus = 'accepted' | 'rejected';

export type DefaultState =
  | 'undeclared'
  | 'proposed'
  | 'declared'
  | 'frozen'
  | 'bidding'
  | 'provisional'
  | 'discussion'
  | 'collecting'
  | 'allocated'
  | 'closed';

/** Every command, bid and input gets one. Only its sender and the house may see it. */
export interface DefaultAnswer {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly requestId: string;
  readonly line: BusinessLine | null;
  readonly defaulter: string | null;
  /** The command's action, or bid or input. */
  readonly action: string;
  /** The operator or the bidder. */
  readonly sender: string | null;
  readonly receivedAt: Instant;
  readonly status: DefaultAnswerStatus;
  /** Of the case, afterwards. */
  readonly state: DefaultState | null;
  /** A stable code, when rejected; or a warning about an accepted bid. */
  readonly code: string | null;
  readonly reason: string | null;
}

/** A sealed bid in a default auction. */
export interface DefaultBid {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly line: BusinessLine;
  /** A participant. */
  readonly defaulter: string;
  /** The bidder. */
  readonly participant: string;
  readonly lot: string;
  /** A repo rate in percent, what the house pays per 100, or for swaps the yen paid to the house. */
  readonly price: Decimal;
  /** Null for the whole lot. */
  readonly notional: bigint | null;
  /** Where an award is booked; null leaves the choice to the house. */
  readonly account: string | null;
  readonly client: string | null;
  /** The price of the bidder's own earlier bid. */
  readonly replaces: Decimal | null;
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

export interface DefaultDecision {
  readonly commandId: string;
  readonly action: string;
  readonly by: string;
  readonly at: Instant;
  readonly terms: string;
  readonly stateAfter: DefaultState;
}

export interface DefaultSurvivor {
  readonly participant: string;
  readonly status: string;
  readonly clearingFund: Yen;
  readonly margin: Yen;
  readonly variationGain: Yen;
}

export type DefaultAuctionKind =
  'basket' | 'first-stage' | 'second-stage' | 'primary' | 'secondary' | 'additional' | 'portfolio';

export interface DefaultLot {
  readonly lot: string;
  readonly notional: bigint;
  readonly unit: bigint;
  readonly method: string;
  /** How many members have bid. */
  readonly bidders: number;
}

/** The one that is open, or else the last. */
export interface DefaultAuction {
  readonly number: number;
  readonly kind: DefaultAuctionKind;
  readonly opensAt: Instant;
  readonly closesAt: Instant;
  readonly invited: readonly string[];
  readonly lots: readonly DefaultLot[];
}

export interface DefaultAward {
  readonly auction: DefaultAuctionKind;
  readonly lot: string;
  readonly participant: string;
  readonly notional: bigint;
  /** A repo rate in percent, what the house pays per 100, or for swaps the yen paid to the house. */
  readonly price: Decimal;
  /** What it loses the house. */
  readonly cost: Yen;
  readonly settlementDate: CalendarDate;
}

export type LossTier =
  'defaulter' | 'house-first' | 'house-second' | 'clearing-fund' | 'special-charge' | 'vm-gains' | 'uncovered';

export interface DefaultLoss {
  readonly tier: LossTier;
  /** A participant, defaulter or house. */
  readonly bearer: string;
  readonly amount: Yen;
  readonly workings: readonly Working[];
}

/** What is still to be paid. */
export interface DefaultCall {
  readonly participant: string;
  readonly amount: Yen;
  readonly dueAt: Instant;
  readonly overdue: boolean;
}

export interface DefaultRepayment {
  readonly ground: string;
  readonly recipient: string;
  readonly amount: Yen;
}

/** A case as it stands, for the house alone. That of the latest step holds. It shows no bid that has not won. */
export interface DefaultCase {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly line: BusinessLine;
  /** A participant. */
  readonly defaulter: string;
  readonly state: DefaultState;
  readonly defaultDate: CalendarDate | null;
  /** When the clock next acts. */
  readonly deadline: Instant | null;
  readonly decisions: readonly DefaultDecision[];
  readonly collateral: Yen;
  readonly members: readonly DefaultSurvivor[];
  /** Those that have not been ported. */
  readonly clients: readonly string[];
  /** Those that still need a new owner. */
  readonly positions: readonly DefaultPosition[];
  readonly auction: DefaultAuction | null;
  readonly awards: readonly DefaultAward[];
  /** An estimate until the state is collecting or later. */
  readonly loss: Yen | null;
  readonly losses: readonly DefaultLoss[];
  readonly calls: readonly DefaultCall[];
  readonly repayments: readonly DefaultRepayment[];
  readonly workings: readonly Working[];
}

export type DefaultAction =
  | 'declare'
  | 'confirm'
  | 'port'
  | 'hedge'
  | 'assign'
  | 'exempt'
  | 'set-terms'
  | 'cost'
  | 'open-auction'
  | 'close-auction'
  | 'pay'
  | 'fail-to-pay'
  | 'agree'
  | 'extend'
  | 'tear-up'
  | 'recover'
  | 'close';

/** An operator's decision in a default case. It is carried out at the next marker, as of the time that it was received. */
export interface DefaultCommand {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly line: BusinessLine;
  /** A participant. */
  readonly defaulter: string;
  readonly action: DefaultAction;
  /** Who gave it. */
  readonly operator: string;
  readonly participant: string | null;
  readonly account: string | null;
  readonly client: string | null;
  readonly lot: string | null;
  readonly security: string | null;
  readonly date: CalendarDate | null;
  readonly notional: bigint | null;
  readonly price: Decimal | null;
  readonly percent: Decimal | null;
  /** For a cost or a hedge, what the house pays. */
  readonly amount: Yen | null;
  readonly until: Instant | null;
  readonly option: string | null;
  readonly note: string | null;
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
  /** For a CDS physical settlement that defaulters share, the house's matched amount, signed as notional is. */
  readonly houseNotional: bigint | null;
  /** For the payment on a CDS award or tear-up, the variation margin that it nets; positive if it runs to the member. */
  readonly variation: Yen | null;
}

export type DefaultAudience = 'house' | 'members' | 'participant';

export interface DefaultLotContent {
  readonly kind: DefaultPositionKind;
  readonly security: string;
  readonly date: CalendarDate | null;
  /** A GC start amount, positive for the deliverer; a face, positive if it is to be received; or a notional. */
  readonly quantity: bigint;
  readonly cash: Yen;
}

/** A lot as one bidder is shown it. */
export interface DefaultLotNotice {
  readonly lot: string;
  readonly notional: bigint;
  /** Bids are multiples of it. */
  readonly unit: bigint;
  readonly method: string;
  readonly deviation: Decimal | null;
  /** The least for which this member must bid. */
  readonly requirement: bigint;
  readonly contents: readonly DefaultLotContent[];
}

/** Something that has happened in a default case. Only its audience and the house may see it. */
export interface DefaultEvent {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly line: BusinessLine;
  /** A participant. */
  readonly defaulter: string;
  readonly at: Instant;
  readonly type: string;
  readonly audience: DefaultAudience;
  /** The one that is addressed. */
  readonly participant: string | null;
  readonly message: string;
  readonly lot: string | null;
  readonly client: string | null;
  readonly bidId: string | null;
  readonly code: string | null;
  readonly notional: bigint | null;
  readonly price: Decimal | null;
  readonly amount: Yen | null;
  readonly opensAt: Instant | null;
  /** When a window closes, a call is due or a discussion ends. */
  readonly until: Instant | null;
  readonly lots: readonly DefaultLotNotice[];
  readonly positions: readonly DefaultPosition[];
  readonly losses: readonly DefaultLoss[];
  readonly workings: readonly Working[];
}

export interface JgbMemberProfile {
  readonly participant: string;
  /** Its recent clearing volume, if it is a primary dealer. */
  readonly dealerVolume: Yen | null;
  /** False if it has opted out of splitting obligated fund provision at 5 billion face. */
  readonly splitsFundingDvp: boolean;
}

export type CdsMemberStatus = 'active' | 'leaving' | 'successor';

export interface CdsPosition {
  readonly issue: string;
  /** Positive for the seller of protection. */
  readonly notional: Yen;
}

/** A CDS member's own account, or one client's. */
export interface CdsAccount {
  readonly participant: string;
  readonly client: string | null;
  readonly status: CdsMemberStatus;
  readonly margin: Yen;
  /** The member's requirement, on its own account. */
  readonly clearingFund: Yen;
  /** All that the house has paid on the account, less all that it has received. */
  readonly variationMargin: Yen;
  readonly positions: readonly CdsPosition[];
  /** For a client: what is due from it and unpaid. */
  readonly owed: Yen;
  /** To the member, net. */
  readonly variationPaidByClient: Yen;
  /** Since the default; positive if due to the client. */
  readonly unpaidFixedAmounts: Yen;
  /** On its contracts as if they were new; positive if due to the client. */
  readonly variationAsNew: Yen;
  readonly nonResident: boolean;
}

/** What default management needs and the house does not work out. Each record replaces any earlier one with its key. */
export interface DefaultInput {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly profiles: readonly JgbMemberProfile[];
  readonly cdsAccounts: readonly CdsAccount[];
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

/** The house takes over these accounts of a defaulter. */
export interface CloseOut {
  readonly participant: string;
  readonly accounts: readonly string[];
}

/** A part of the FOS. */
export interface DefaultPayment {
  readonly date: CalendarDate;
  readonly account: string;
  readonly kind: string;
  /** Positive when the member receives it. */
  readonly amount: Yen;
  readonly workings: readonly Working[];
}

export interface CollateralUse {
  /** An account, or a margin group. */
  readonly account: string;
  readonly purpose: CollateralPurpose;
  /** What the house takes; negative when a revised loss gives some back. */
  readonly amount: Yen;
}

/** What default management asks of the JGB stages, from its step on. */
export interface DefaultOrder {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly closeOuts: readonly CloseOut[];
  /** The same for swap accounts. */
  readonly swapCloseOuts: readonly CloseOut[];
  /** Defaulters whose case is closed. What is left of their collateral may be withdrawn. */
  readonly releases: readonly string[];
  readonly payments: readonly DefaultPayment[];
  readonly collateralUses: readonly CollateralUse[];
  /** From now on the whole clearing fund is required again. */
  readonly endsCappedPeriod: boolean;
  readonly profiles: readonly JgbMemberProfile[];
}

/** A day's seed, secret until it is revealed. */
export interface DrawSeed {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly seed: string;
}

/** The hash of a day's seed beforehand, and the seed itself after cycle 3. */
export interface Draw {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  /** The hex SHA-256 of the seed. */
  readonly commitment: string;
  readonly seed: string | null;
}

/** One line of a tree of workings. Its parts follow it, one level deeper. */
export interface ExplanationLine {
  readonly depth: number;
  /** The rulebook and article. */
  readonly rule: string;
  readonly figure: string;
  readonly value: string;
  readonly inputs: Readonly<Record<string, string>>;
  /** Among the terms of a "largest of", whether it won. */
  readonly chosen: boolean | null;
}

/** An account's JGB clearing fund. */
export interface FundShare {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** The day of the calculation. */
  readonly date: CalendarDate;
  readonly participant: string;
  /** An account, or a margin group. */
  readonly account: string;
  readonly stressedRisk: Yen;
  readonly worstScenario: string;
  readonly excessRisk: Yen;
  readonly required: Yen;
  /** The whole fund, before minimums and decisions. */
  readonly fundSize: Yen;
  /** Two trees: the requirement, and the excess risk down to each issue. */
  readonly explanation: readonly ExplanationLine[];
}

/** Both amounts are positive for the book that delivers bonds at the start. */
export interface GcObligationLine {
  readonly basket: string;
  readonly endDate: CalendarDate;
  readonly startAmount: Yen;
  readonly endAmount: Yen;
}

/** The net of one book's GC repos that a cycle assumed. */
export interface GcObligations {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** The day of the cycle, on which the trades start. */
  readonly date: CalendarDate;
  readonly cycle: Cycle;
  readonly book: Book;
  readonly lines: readonly GcObligationLine[];
}

/** An account's JGB initial margin in one run. */
export interface InitialMargin {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly run: Cycle;
  readonly participant: string;
  /** An account, or a margin group. */
  readonly account: string;
  readonly fos: Yen;
  readonly priceRisk: Yen;
  readonly repoRisk: Yen;
  readonly marketImpact: Yen;
  /** Negative only by an operator's decision. */
  readonly addOn: Yen;
  readonly required: Yen;
  /** Down to the terms of each part. */
  readonly explanation: readonly ExplanationLine[];
}

export type SettlementStatus = 'instructed' | 'held' | 'released' | 'partly-settled' | 'settled' | 'failed' | 'overdue';

/** Where an instruction stands. The one with the highest revision is current. */
export interface InstructionStatus {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly instructionId: string;
  readonly revision: number;
  readonly date: CalendarDate;
  readonly account: string;
  readonly status: SettlementStatus;
  /** The most that may settle: face or, for a payment, yen. */
  readonly releasedQuantity: bigint;
  readonly settledQuantity: bigint;
  readonly settledAmount: Yen;
  /** Nothing more will settle under this instruction. */
  readonly final: boolean;
}

export type DeliveryDirection = 'deliver' | 'receive';

/** Bonds against the amount (DVP). */
export interface Delivery {
  readonly window: string;
  readonly fund: string | null;
  readonly isin: string;
  /** From the member's side. */
  readonly direction: DeliveryDirection;
  readonly quantity: Face;
  /** The house does not have these bonds yet. Settle only what a status releases. */
  readonly onHold: boolean;
  /** In the fail window, the instruction whose unsettled part this is. */
  readonly failOf: string | null;
}

export type PaymentDirection = 'pay' | 'receive';

export interface PaymentPart {
  readonly kind: string;
  /** Positive when the member receives it. */
  readonly amount: Yen;
}

/** Cash alone. */
export interface Payment {
  readonly kind: string;
  /** From the member's side. */
  readonly direction: PaymentDirection;
  readonly parts: readonly PaymentPart[];
}

/** One movement between the house and an account. Exactly one of delivery and payment is set. */
export interface Instruction {
  /** Stable, and at most 35 characters. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly participant: string;
  readonly account: string;
  /** Who settles for the account. */
  readonly agent: string | null;
  /** The member's side of the movement. */
  readonly settlementAccount: string;
  /** Never negative. */
  readonly amount: Yen;
  /** The deadline; for a payment by the house, the time after which it pays. */
  readonly cutoff: Instant;
  readonly delivery: Delivery | null;
  readonly payment: Payment | null;
  readonly workings: readonly Working[];
}

export type InvoiceStatus = 'open' | 'closed';

export type InvoiceLineKind = 'fee' | 'correction';

/** The part of a base that fell in one tier. */
export interface InvoiceTier {
  readonly above: bigint;
  /** Included in the tier. Null for the last. */
  readonly upTo: bigint | null;
  readonly rate: Decimal;
  readonly base: Decimal;
  /** Cut at six decimals. */
  readonly amount: Decimal;
}

/** One tariff applied to one base. */
export interface InvoiceCharge {
  readonly tariff: string;
  readonly effectiveDate: CalendarDate;
  /** What the base and the bounds count. */
  readonly unit: string;
  /** A rate is in yen for this many of the unit. */
  readonly per: bigint;
  readonly base: Decimal;
  readonly fixedCharge: Yen;
  readonly tiers: readonly InvoiceTier[];
}

/** One fee for one month. A correction shows the whole month priced again, and bills the difference. */
export interface InvoiceLine {
  readonly kind: InvoiceLineKind;
  /** YYYY-MM. On a correction it is earlier than the invoice's. */
  readonly month: string;
  /** Null for the participant's own business. */
  readonly affiliate: string | null;
  readonly fee: string;
  readonly base: Decimal;
  readonly charges: readonly InvoiceCharge[];
  /** What closed invoices had billed for this fee and month. */
  readonly billedBefore: Yen;
  /** Owed by the participant; negative for a credit. */
  readonly amount: Yen;
  readonly workings: readonly Working[];
}

/** A participant's month. It replaces any open one of an earlier step; a closed one is the last. */
export interface Invoice {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** YYYY-MM. */
  readonly month: string;
  readonly participant: string;
  readonly participantName: string;
  readonly status: InvoiceStatus;
  /** When it was drawn up. */
  readonly date: CalendarDate;
  readonly lines: readonly InvoiceLine[];
  readonly total: Yen;
}

export type AccountType = 'ordinary' | 'repo-only' | 'gc-only';

/** Each is positive when the account receives it. */
export interface OrdinaryPosition {
  readonly isin: string;
  readonly dueDate: CalendarDate;
  readonly quantity: Face;
  readonly cash: Yen;
}

/** Positive for the account that delivers bonds at the start. */
export interface GcPosition {
  readonly basket: string;
  readonly startDate: CalendarDate;
  readonly endDate: CalendarDate;
  readonly startAmount: Yen;
  readonly endAmount: Yen;
}

export interface IssueFace {
  readonly isin: string;
  /** Positive when the account receives it. */
  readonly quantity: Face;
}

/** Obligations that are due today or later. */
export interface Positions {
  readonly ordinary: readonly OrdinaryPosition[];
  readonly gc: readonly GcPosition[];
  readonly allocatedToday: readonly IssueFace[];
  readonly allocatedYesterday: readonly IssueFace[];
  readonly fails: readonly IssueFace[];
}

export interface PartAmounts {
  readonly fos: Yen;
  readonly priceRisk: Yen;
  readonly repoRisk: Yen;
  readonly marketImpact: Yen;
}

/** All that a margin run knew of one account. With the run's risk parameters and prices, it gives the figure again. */
export interface MarginBasis {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly run: Cycle;
  readonly participant: string;
  /** An account, or a margin group. */
  readonly account: string;
  readonly type: AccountType;
  readonly trust: boolean;
  readonly positions: Positions;
  readonly gcAdjustment: Yen;
  readonly averages: PartAmounts;
}

export type CallStatus = 'called' | 'met' | 'missed';

/** A call for collateral. It is sent again at its deadline, as met or missed. */
export interface MarginCall {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly callId: string;
  readonly status: CallStatus;
  /** The day of the calculation. */
  readonly date: CalendarDate;
  readonly participant: string;
  /** An account, or a margin group. */
  readonly account: string;
  readonly purpose: CollateralPurpose;
  readonly required: Yen;
  /** After haircuts. */
  readonly held: Yen;
  /** What is lacking. */
  readonly amount: Yen;
  /** The part of that which must be cash. */
  readonly cashAmount: Yen;
  readonly deadline: Instant;
}

export type Clock = 'wall' | 'driven';

/** One entry of the timetable. */
export interface Step {
  /** Counts from 1, with no gaps. */
  readonly sequence: number;
  /** What falls due at this time; none when a driven clock merely stops. */
  readonly events: readonly string[];
  readonly date: CalendarDate;
  /** Its business time. */
  readonly at: Instant;
  /** When the next scheduled step is due. */
  readonly closesAt: Instant;
  readonly clock: Clock;
}

/** A cut-off, written by the timetable into every partition of every inbound topic. */
export interface Marker {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  readonly step: Step;
  readonly topic: string;
  readonly partition: number;
  readonly partitionCount: number;
  /** HMAC-SHA-256 of the other fields. */
  readonly signature: Buffer;
}

export type NoticeStatus = 'accepted' | 'rejected' | 'used';

/** A line that is ignored. */
export interface LineWarning {
  readonly isin: string;
  readonly code: string;
  readonly reason: string;
}

/** Every notice gets one at once, and another from each cycle that uses it. */
export interface NoticeAnswer {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly noticeId: string;
  readonly date: CalendarDate;
  readonly book: Book;
  readonly status: NoticeStatus;
  /** When accepted, the first cycle that it can serve; when used, the cycle that did. */
  readonly cycle: Cycle | null;
  readonly code: string | null;
  readonly reason: string | null;
  readonly warnings: readonly LineWarning[];
}

export interface NoticeLine {
  readonly isin: string;
  readonly quantity: Face;
}

/** What one book can deliver on one date. It replaces the whole of the one before. */
export interface Notice {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly noticeId: string;
  readonly date: CalendarDate;
  readonly book: Book;
  readonly lines: readonly NoticeLine[];
  /** The participant or agent that sent it; null for the matching system itself. */
  readonly submittedBy: string | null;
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

/** Each is positive when the book receives it. */
export interface OrdinaryObligationLine {
  readonly isin: string;
  readonly dueDate: CalendarDate;
  readonly quantity: Face;
  readonly cash: Yen;
}

/** The net of one book's outrights, repos and loans that an evening assumed. */
export interface OrdinaryObligations {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly book: Book;
  readonly lines: readonly OrdinaryObligationLine[];
}

export type Matching = 'preferential' | 'random';

export interface AllocatedIssue {
  readonly isin: string;
  readonly quantity: Face;
  readonly marketValue: Yen;
  /** The part of the quantity that no notice offered. */
  readonly excessQuantity: Face;
}

/** A deliverer and a receiver paired in a cycle, with the issues allocated. */
export interface Pair {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly cycle: Cycle;
  readonly basket: string;
  readonly deliverer: Book;
  readonly receiver: Book;
  readonly matching: Matching;
  readonly amount: Yen;
  /** The amount less any shortage. */
  readonly covered: Yen;
  readonly issues: readonly AllocatedIssue[];
  readonly workings: readonly Working[];
}

export interface ReferenceProblem {
  readonly list: string;
  readonly index: number;
  readonly field: string;
  readonly code: string;
  readonly message: string;
}

export interface ReferenceAnswer {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly updateId: string;
  /** The version that it became; null when rejected. */
  readonly version: bigint | null;
  readonly problems: readonly ReferenceProblem[];
}

export type LinkerFeeType = 'A' | 'B';

export interface Participant {
  readonly participant: string;
  readonly name: string;
  readonly group: string | null;
  readonly linkerOutrightFee: LinkerFeeType | null;
  readonly linkerRepoFee: LinkerFeeType | null;
  readonly linkerAllocationFee: LinkerFeeType | null;
}

export interface Account {
  readonly account: string;
  readonly participant: string;
  readonly type: AccountType;
  readonly trust: boolean;
  readonly marginGroup: string | null;
  readonly agent: string | null;
  readonly deliveringAccount: string | null;
  readonly receivingAccount: string | null;
  /** The one customer whose brokered trades the account holds. */
  readonly customer: string | null;
}

export type LinkerFee = 'linker-outright' | 'linker-repo' | 'linker-allocation';

/** Chooses a type at once, or changes or cancels one from 1 April if it is given by the end of February. */
export interface LinkerFeeNotice {
  readonly participant: string;
  readonly fee: LinkerFee;
  /** Null cancels. */
  readonly type: LinkerFeeType | null;
  readonly noticeDate: CalendarDate;
}

export type IssueType = 'fixed' | 'bill' | 'floating' | 'inflation' | 'strip';

export interface Issue {
  readonly isin: string;
  readonly name: string;
  readonly type: IssueType;
  /** Percent a year. */
  readonly coupon: Decimal | null;
  readonly issueDate: CalendarDate;
  readonly maturityDate: CalendarDate;
  readonly baseIndex: Decimal | null;
  /** Chains a re-based CPI to the base of a linker's base index. */
  readonly linkFactor: Decimal | null;
  /** For a bill, the day that its auction was announced. */
  readonly auctionDate: CalendarDate | null;
}

export interface Basket {
  /** The short name. */
  readonly basket: string;
  readonly name: string;
  readonly isin: string;
  readonly code: string;
  readonly issueTypes: readonly IssueType[];
  readonly maximumYears: number | null;
  readonly addedIssues: readonly string[];
  readonly excludedIssues: readonly string[];
}

export interface Closure {
  readonly date: CalendarDate;
  readonly closed: boolean;
  readonly reason: string;
}

export interface ParameterSetting {
  readonly name: string;
  readonly effectiveDate: CalendarDate;
  readonly value: string;
}

export interface CpiFigure {
  /** YYYY-MM. */
  readonly month: string;
  readonly index: Decimal;
  readonly releaseDate: CalendarDate | null;
}

export interface Price {
  /** The day that the price values. */
  readonly date: CalendarDate;
  readonly isin: string;
  /** Clean, per 100. */
  readonly price: Decimal;
}

export interface CouponReset {
  readonly isin: string;
  /** The coupon date from which the rate accrues. */
  readonly date: CalendarDate;
  /** Percent a year. */
  readonly coupon: Decimal;
}

/** In percent. They hold from the date until they are replaced. */
export interface Rates {
  readonly date: CalendarDate;
  readonly repoRate: Decimal;
  readonly policyRate: Decimal;
  readonly repoRiskFactor: Decimal | null;
}

/** Each record replaces any earlier one with the same key. */
export interface ReferenceSet {
  readonly participants: readonly Participant[];
  readonly accounts: readonly Account[];
  readonly linkerFeeNotices: readonly LinkerFeeNotice[];
  readonly issues: readonly Issue[];
  readonly baskets: readonly Basket[];
  readonly closures: readonly Closure[];
  readonly parameters: readonly ParameterSetting[];
  readonly cpi: readonly CpiFigure[];
  readonly prices: readonly Price[];
  readonly couponResets: readonly CouponReset[];
  readonly rates: readonly Rates[];
}

/** An accepted update. It is in force from its step on. */
export interface ReferenceChange {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** Counts from 1, with no gaps. */
  readonly version: bigint;
  readonly records: ReferenceSet;
}

/** Reference data, accepted or rejected whole. It takes effect from the next marker. */
export interface ReferenceUpdate {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly records: ReferenceSet;
}

export interface RiskAnswer {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly updateId: string;
  /** Empty when it was accepted. */
  readonly problems: readonly ReferenceProblem[];
}

export interface RiskFactor {
  readonly date: CalendarDate;
  readonly isin: string;
  /** Percent of face. */
  readonly priceFactor: Decimal;
  readonly setoffClass: string;
  /** Yen on 100 of face, for one basis point. */
  readonly bpv: Decimal;
  /** Basis points; for a floater or linker, yen on 100. */
  readonly spread: Decimal;
}

export interface SetoffRatio {
  readonly date: CalendarDate;
  readonly classA: string;
  readonly classB: string;
  /** From 0 to 1. */
  readonly ratio: Decimal;
}

export type CapitalMeasure = 'to-risk' | 'international' | 'domestic' | 'solvency';

/** What the add-ons need to know of a participant. What is null triggers nothing. */
export interface Standing {
  readonly date: CalendarDate;
  readonly participant: string;
  /** One from each agency, such as A- or A3. */
  readonly ratings: readonly string[];
  /** Whether they are those of its parent or group. */
  readonly ratingsBorrowed: boolean;
  readonly capitalMeasure: CapitalMeasure | null;
  /** Percent. */
  readonly capitalRatio: Decimal | null;
  readonly netWorth: Yen | null;
  /** The parent that guarantees it. */
  readonly guarantor: string | null;
  /** The JGBs that it holds in trust. */
  readonly trustAssets: Yen | null;
}

/** The lead contract of the long-term JGB future. */
export interface FuturesMove {
  readonly date: CalendarDate;
  readonly previousClose: Decimal;
  readonly morningClose: Decimal;
}

export type RequirementDecisionKind = 'new-participant' | 'revision';

/** An operator's decision that replaces a calculated requirement for a period. */
export interface RequirementDecision {
  readonly purpose: CollateralPurpose;
  readonly kind: RequirementDecisionKind;
  /** An account, or a margin group. */
  readonly account: string;
  readonly from: CalendarDate;
  /** The last day; null until further notice. */
  readonly until: CalendarDate | null;
  /** Null gives a new participant the guide amount, and a revised account its calculated one. */
  readonly amount: Yen | null;
  readonly reason: string;
}

/** The rows, supplied and calibrated, that a margin run used. */
export interface RiskParameters {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly run: Cycle;
  readonly riskFactors: readonly RiskFactor[];
  readonly setoffRatios: readonly SetoffRatio[];
  readonly standings: readonly Standing[];
  readonly futures: readonly FuturesMove[];
  readonly decisions: readonly RequirementDecision[];
}

/** What one day leaves for an account's averages. */
export interface DailyFigures {
  readonly date: CalendarDate;
  /** An account, or a margin group. */
  readonly account: string;
  readonly fos: Yen;
  readonly priceRisk: Yen;
  readonly repoRisk: Yen;
  readonly marketImpact: Yen;
}

export interface FundDay {
  readonly date: CalendarDate;
  /** The summed excess risk of that day's two largest defaulters. */
  readonly coveredRisk: Yen;
}

export interface YieldPoint {
  readonly tenorYears: number;
  readonly yieldPercent: Decimal;
}

export interface YieldCurve {
  readonly date: CalendarDate;
  readonly points: readonly YieldPoint[];
}

export interface RiskSet {
  readonly riskFactors: readonly RiskFactor[];
  readonly setoffRatios: readonly SetoffRatio[];
  readonly standings: readonly Standing[];
  readonly futures: readonly FuturesMove[];
  readonly decisions: readonly RequirementDecision[];
  /** Figures from before this installation. */
  readonly marginHistory: readonly DailyFigures[];
  readonly fundHistory: readonly FundDay[];
  readonly yields: readonly YieldCurve[];
  /** For calibration alone. */
  readonly priceHistory: readonly Price[];
}

/** Inputs to JGB margin and the clearing fund, taken whole or refused whole. A row replaces one with the same key. */
export interface RiskUpdate {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly records: RiskSet;
}

/** What rounding each account's amount left with the house. */
export interface RoundingLine {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** The day on which the cash moves. */
  readonly date: CalendarDate;
  readonly kind: string;
  /** Positive when the house keeps it. */
  readonly amount: Yen;
}

/** What settlement knows of an account's day, after a cycle or in the evening. */
export interface SettlementExposure {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly account: string;
  /** Today's so far. Positive when the participant receives it. */
  readonly gcAdjustment: Yen;
  /** In the evening, that of the next business day; otherwise 0. */
  readonly ordinaryAdjustment: Yen;
  /** Today's so far. */
  readonly allocated: readonly IssueFace[];
  /** Those that are open. */
  readonly fails: readonly IssueFace[];
}

/** What the stage sent on one topic for the step. */
export interface ControlTotal {
  readonly topic: string;
  readonly count: bigint;
  readonly sum: Decimal;
}

/** A stage has finished a step. */
export interface StepReport {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  readonly stage: string;
  readonly step: Step;
  readonly totals: readonly ControlTotal[];
  /** The version in force, then any later ones that supplied something missing. */
  readonly referenceVersions: readonly bigint[];
}

export interface SwapBilledMember {
  readonly participant: string;
  readonly shareholder: boolean;
  readonly designatedQuoter: boolean;
}

export interface SwapHolder {
  readonly participant: string;
  /** The client's name; null for the member's own swaps. */
  readonly affiliate: string | null;
}

export interface SwapHolding {
  readonly participant: string;
  /** The client's name; null for the member's own swaps. */
  readonly affiliate: string | null;
  readonly outstandingTrades: bigint;
  readonly collateral: Yen;
}

export type SwapIncidentKind = 'divergent' | 'missing';

export interface SwapQuoteIncident {
  readonly kind: SwapIncidentKind;
  readonly date: CalendarDate;
  readonly participant: string;
  readonly points: readonly string[];
}

/** Billable facts of one date. A message fills only some of the lists. */
export interface SwapActivity {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  /** All the qualified members, at each close. */
  readonly members: readonly SwapBilledMember[];
  /** One for each side of each swap. */
  readonly assumed: readonly SwapHolder[];
  readonly decleared: readonly SwapHolder[];
  /** One for each account, at each close. */
  readonly holdings: readonly SwapHolding[];
  /** Participants that have just gained the qualification. */
  readonly qualified: readonly string[];
  readonly incidents: readonly SwapQuoteIncident[];
}

export type SwapSubject = 'application' | 'declear' | 'quotes' | 'update' | 'collateral' | 'house-action';

export type SwapStatus = 'waiting' | 'accepted' | 'assumed' | 'decleared' | 'duplicate' | 'rejected';

export type SwapProcess = 'same-day' | 'next-day';

export interface SwapTiming {
  readonly process: SwapProcess;
  readonly marginDate: CalendarDate;
  readonly effectiveDate: CalendarDate;
  readonly effectiveAt: Instant;
}

export interface SwapReason {
  readonly code: string;
  readonly reason: string;
  readonly rule: string;
}

/** Every inbound swap message gets one, or one for each of its trades. A trade gets another whenever its status changes. */
export interface SwapAnswer {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** The id of the message that is answered. */
  readonly requestId: string;
  readonly subject: SwapSubject;
  readonly tradeId: string | null;
  /** Those that it concerns. */
  readonly accounts: readonly string[];
  readonly status: SwapStatus;
  /** When accepted, assumed or de-cleared. */
  readonly timing: SwapTiming | null;
  /** Every reason for a rejection. */
  readonly reasons: readonly SwapReason[];
}

export interface SwapNotionalStep {
  readonly date: CalendarDate;
  readonly notional: Decimal;
}

export interface SwapDateAdjustment {
  /** Such as MODFOLLOWING. */
  readonly convention: string;
  /** Such as JPTO. */
  readonly centres: readonly string[];
}

export interface SwapFloatingRate {
  readonly index: string;
  readonly tenor: string | null;
  readonly spread: Decimal;
  readonly initialRate: Decimal | null;
  readonly resetsAtEnd: boolean;
  readonly resetFrequency: string;
  readonly fixingLagDays: number;
  readonly fixingCentres: readonly string[];
}

/** A stub's stated rate, or the one or two tenors that set it. */
export interface SwapStubRate {
  readonly rate: Decimal | null;
  readonly tenors: readonly string[];
}

/** Exactly one of the fixed and floating rates is set. */
export interface SwapLeg {
  readonly payer: string;
  readonly receiver: string;
  readonly currency: string;
  readonly notional: Decimal;
  readonly notionalSteps: readonly SwapNotionalStep[];
  readonly exchangesPrincipal: boolean;
  /** Unadjusted, as are the other dates. */
  readonly startDate: CalendarDate;
  readonly startAdjustment: SwapDateAdjustment;
  readonly endDate: CalendarDate;
  readonly endAdjustment: SwapDateAdjustment;
  readonly periodAdjustment: SwapDateAdjustment;
  /** Such as 6M; 1T is one period for the whole term. */
  readonly frequency: string;
  /** 1 to 30, EOM, IMM or NONE. */
  readonly roll: string;
  readonly firstRegularDate: CalendarDate | null;
  readonly lastRegularDate: CalendarDate | null;
  readonly stubType: string | null;
  readonly paymentFrequency: string;
  readonly paymentLagDays: number;
  readonly paymentAdjustment: SwapDateAdjustment;
  readonly dayCount: string;
  readonly fixedRate: Decimal | null;
  readonly floatingRate: SwapFloatingRate | null;
  readonly firstStub: SwapStubRate | null;
  readonly lastStub: SwapStubRate | null;
}

export interface SwapUpFrontFee {
  readonly payer: string;
  readonly receiver: string;
  readonly currency: string;
  readonly amount: Decimal;
  readonly date: CalendarDate;
  readonly adjustment: SwapDateAdjustment;
}

/** Codes are FpML's, and rates are in percent. */
export interface SwapTerms {
  readonly tradeDate: CalendarDate;
  readonly masterAgreement: string | null;
  readonly definitions: readonly string[];
  readonly legs: readonly SwapLeg[];
  readonly fees: readonly SwapUpFrontFee[];
  /** What the terms cannot hold. Each is a reason to reject. */
  readonly otherFeatures: readonly string[];
}

export interface SwapSide {
  /** As the legs name it. */
  readonly party: string;
  readonly account: string;
  readonly separateAccount: string | null;
}

export interface BookedSwap {
  readonly tradeId: string;
  readonly terms: SwapTerms;
  /** In an application: the applicant, or both parties when a platform has affirmed the trade. */
  readonly sides: readonly SwapSide[];
}

export interface SwapDeclear {
  readonly tradeId: string;
  readonly account: string;
}

/** Asks the house to clear swaps, all of them or none, or to de-clear some. */
export interface SwapApplication {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly swaps: readonly BookedSwap[];
  /** Replaces the sender's application that is still waiting for the other party's. */
  readonly isCorrection: boolean;
  readonly declears: readonly SwapDeclear[];
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

/** An account's swap cash that was not paid by its cut-off. */
export interface SwapArrears {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly account: string;
  readonly amount: Yen;
}

export type SwapFirmKind = 'securities-firm' | 'international-bank' | 'domestic-bank' | 'insurer';

export interface SwapParentCompany {
  readonly kind: SwapFirmKind;
  readonly netCapital: Yen;
  /** In percent. */
  readonly capitalRatio: Decimal;
  readonly ratings: readonly string[];
  readonly guaranteesMember: boolean;
  readonly membersBacked: number;
}

export interface SwapMemberFinances {
  readonly kind: SwapFirmKind;
  readonly netCapital: Yen;
  /** In percent. */
  readonly capitalRatio: Decimal;
  readonly ratings: readonly string[];
  readonly parent: SwapParentCompany | null;
  readonly groupPortfolio: Yen;
  readonly membersInGroup: number;
}

/** A participant that holds the swap qualification. */
export interface SwapMemberRecord {
  readonly participant: string;
  readonly finances: SwapMemberFinances | null;
  /** It quotes the forward curves too. */
  readonly designated: boolean;
  readonly shareholder: boolean;
  readonly suspended: boolean;
  readonly renunciationAppliedOn: CalendarDate | null;
  readonly creditAddOnPercent: Decimal | null;
  readonly positionAddOnPercent: Decimal | null;
}

export interface SwapClient {
  readonly name: string;
  readonly group: string | null;
  readonly documented: boolean;
}

export interface SwapAccount {
  /** An account of the reference data. */
  readonly account: string;
  readonly participant: string;
  /** Null for a house account. */
  readonly client: SwapClient | null;
  readonly separateAccounts: readonly string[];
  /** Other names by which an application may give the account, such as FpML party ids. */
  readonly aliases: readonly string[];
}

export interface SwapFixing {
  readonly index: string;
  readonly date: CalendarDate;
  /** In percent. */
  readonly rate: Decimal;
}

export interface SwapHistoryDay {
  readonly date: CalendarDate;
  readonly curve: string;
  /** At each grid point: continuously compounded, as fractions of one. */
  readonly zeroRates: readonly number[];
  /** From another market, such as JGBs. It is shifted in level to meet the house's first day. */
  readonly isProxy: boolean;
}

export type SwapQuoteSession = 'morning' | 'afternoon';

export interface SwapHouseRate {
  readonly date: CalendarDate;
  readonly session: SwapQuoteSession;
  readonly curve: string;
  readonly point: string;
  readonly rate: Decimal;
}

export interface TreasuryPrice {
  readonly date: CalendarDate;
  readonly isin: string;
  readonly maturityDate: CalendarDate;
  /** Clean, per 100 dollars of face. */
  readonly price: Decimal;
  readonly yenPerDollar: Decimal;
}

export type SwapMarginRun = 'intraday' | 'closing';

export interface SwapAdHocCall {
  readonly run: SwapMarginRun;
  readonly dueBy: Instant;
}

/** Each record replaces any earlier one with the same key. */
export interface SwapRecords {
  readonly members: readonly SwapMemberRecord[];
  readonly accounts: readonly SwapAccount[];
  readonly fixings: readonly SwapFixing[];
  /** Closing rates from before the house's own. */
  readonly history: readonly SwapHistoryDay[];
  /** Each replaces the mean of a grid point's quotes. */
  readonly houseRates: readonly SwapHouseRate[];
  readonly treasuries: readonly TreasuryPrice[];
  /** Trade ids that the house declines for their risk. */
  readonly refusals: readonly string[];
  /** Margin to be run at the next step. */
  readonly calls: readonly SwapAdHocCall[];
  /** For a sandbox with no deposits: each account is taken to hold exactly its requirement, in cash. */
  readonly assumesCollateral: boolean | null;
}

/** An accepted update. It is in force from its step on. */
export interface SwapChange {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** Counts from 1, with no gaps. */
  readonly version: bigint;
  readonly records: SwapRecords;
}

export type SwapCollateralPurpose = 'margin' | 'replacement' | 'kept-by-member' | 'fund';

/** A deposit of collateral for swaps, or a withdrawal. */
export interface SwapCollateralMovement {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly account: string;
  /** For a client, margin is its direct deposit, and replacement is the member's own in place of what is kept by the member. */
  readonly purpose: SwapCollateralPurpose;
  /** JPY, or the ISIN of a JGB or a US Treasury. */
  readonly asset: string;
  /** Yen, or face in the currency of the security. Negative for a withdrawal. */
  readonly quantity: bigint;
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

export interface SwapCurve {
  readonly curve: string;
  readonly points: readonly string[];
  readonly dates: readonly CalendarDate[];
  /** Continuously compounded, as fractions of one. */
  readonly zeroRates: readonly number[];
}

export interface SwapGridQuote {
  readonly curve: string;
  readonly point: string;
  /** In percent. */
  readonly rate: Decimal;
}

/** One session's curves. */
export interface SwapCurves {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly session: SwapQuoteSession;
  readonly curves: readonly SwapCurve[];
  readonly means: readonly SwapGridQuote[];
  readonly incidents: readonly SwapQuoteIncident[];
  readonly workings: readonly Working[];
}

export interface SwapExplanationLine {
  readonly depth: number;
  readonly chosen: boolean;
  readonly working: Working;
}

/** One member's share of the swap clearing fund. */
export interface SwapFund {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly participant: string;
  /** Of the whole fund, before any minimum. */
  readonly size: Yen;
  readonly initialMargin: Yen;
  readonly excessRisk: Yen;
  readonly required: Yen;
  /** After haircuts. */
  readonly deposited: Yen;
  readonly shortfall: Yen;
  readonly dueBy: Instant;
  readonly explanation: readonly SwapExplanationLine[];
}

export interface SwapSuspension {
  readonly participant: string;
  readonly suspended: boolean;
}

export interface SwapPosition {
  readonly tradeId: string;
  readonly notional: Yen;
}

export interface SwapTransfer {
  readonly from: string;
  readonly to: string;
  /** Each trade moves whole. */
  readonly positions: readonly SwapPosition[];
  /** Paid by the first account to the second with the next close's cash. Give 0 if it is instructed elsewhere. */
  readonly payment: Yen;
}

export interface SwapPort {
  readonly from: string;
  readonly to: string;
}

export interface SwapTearUp {
  readonly account: string;
  /** Empty for all of the account's. */
  readonly tradeIds: readonly string[];
}

export interface SwapCappedPeriod {
  readonly from: CalendarDate;
  readonly until: CalendarDate;
}

export type SwapUsedCollateral = 'margin' | 'fund';

export interface SwapCollateralUse {
  /** An account or, for its first house account, a member. */
  readonly account: string;
  readonly purpose: SwapUsedCollateral;
  /** What the house takes; negative when a revised loss gives some back. */
  readonly amount: Yen;
}

/** An order of default management. The orders of one step are carried out in order of id. */
export interface SwapHouseAction {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly suspensions: readonly SwapSuspension[];
  /** Assumed at once, with no margin condition. */
  readonly hedges: readonly BookedSwap[];
  /** Trades move at their last closing value, with their variation margin. */
  readonly transfers: readonly SwapTransfer[];
  /** All of a client account's trades and margin move to its account with another member. */
  readonly ports: readonly SwapPort[];
  /** Trades end at the day's closing value. */
  readonly tearUps: readonly SwapTearUp[];
  /** Each replaces any with the same start. They time renunciations. */
  readonly cappedPeriods: readonly SwapCappedPeriod[];
  /** Each is debited in cash, against any securities that are deposited. */
  readonly collateralUses: readonly SwapCollateralUse[];
}

/** One account's margin from one run. */
export interface SwapMargin {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly run: SwapMarginRun;
  readonly adHoc: boolean;
  readonly account: string;
  readonly participant: string;
  readonly presentValue: Yen;
  readonly scenarioMargin: Yen;
  readonly liquidityAddOn: Yen;
  readonly creditAddOn: Yen;
  readonly positionAddOn: Yen;
  /** In an intraday run, the gain since the last close, which is taken off the margin. */
  readonly valueChange: Yen;
  readonly required: Yen;
  /** After haircuts. */
  readonly deposited: Yen;
  readonly shortfall: Yen;
  readonly dueBy: Instant;
  /** The tree of figures, each before its parts. */
  readonly explanation: readonly SwapExplanationLine[];
}

export type SwapPaymentKind = 'coupon' | 'up-front-fee';

/** One coupon or up-front fee of one trade. */
export interface SwapPayment {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly tradeId: string;
  readonly kind: SwapPaymentKind;
  readonly payer: string;
  readonly receiver: string;
  readonly amount: Yen;
  readonly working: Working;
}

export type SwapQualificationStatus = 'qualified' | 'suspended' | 'renouncing' | 'renounced';

/** A member's qualification, at the close of a day on which it has changed. */
export interface SwapQualification {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly participant: string;
  readonly status: SwapQualificationStatus;
  /** Known once a renouncing member has no position. */
  readonly renouncesOn: CalendarDate | null;
  /** The financial criteria that it no longer meets. */
  readonly unmet: readonly SwapReason[];
}

/** One source's mid rates, for the quote window that is open. */
export interface SwapQuotes {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  /** A member, or a broker's name. */
  readonly source: string;
  readonly fromBroker: boolean;
  readonly quotes: readonly SwapGridQuote[];
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

export interface AcceptedSwap {
  readonly swap: BookedSwap;
  readonly timing: SwapTiming;
  /** Shared by swaps that are assumed together or not at all. */
  readonly packageKey: string | null;
  /** The trade id has been passed on before. Only the book knows if it is free, so the request has had no answer. */
  readonly again: boolean;
}

/** An eligible swap that both parties have applied for, or one side's request to de-clear. Exactly one is set. */
export interface SwapRequest {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** The messages that asked for it. Each is told what becomes of it. */
  readonly requestIds: readonly string[];
  readonly askedAt: Instant;
  readonly accepted: AcceptedSwap | null;
  readonly declear: SwapDeclear | null;
}

/** One account's cash for the business day after a close. Each amount is positive when the member receives it. */
export interface SwapSettlement {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** The day of the close. */
  readonly date: CalendarDate;
  readonly settlementDate: CalendarDate;
  readonly account: string;
  readonly participant: string;
  readonly presentValue: Yen;
  readonly variationMargin: Yen;
  readonly interest: Yen;
  readonly coupons: Yen;
  readonly fees: Yen;
  /** Payments for the trades that default management moved. */
  readonly transfers: Yen;
  readonly net: Yen;
  readonly workings: readonly Working[];
}

export interface SwapClientDeposits {
  readonly direct: Yen;
  readonly keptByMember: Yen;
  readonly replacement: Yen;
}

export interface SwapBalances {
  readonly marginDeposited: Yen;
  readonly marginRequired: Yen;
  /** The member's fund, on its first house account; 0 on the others. */
  readonly fundDeposited: Yen;
  readonly fundRequired: Yen;
  /** All the variation margin that the account has been paid, net. */
  readonly cumulativeVariation: Yen;
  /** The same with its interest, coupons and fees. */
  readonly cumulativeCash: Yen;
  /** The member has applied to renounce, and has no position left. */
  readonly isLeaving: boolean;
  /** A client account's margin by purpose, after haircuts. */
  readonly deposits: SwapClientDeposits | null;
}

/** What default management keeps of one account. Apply an account's messages in order: closed, then opened, then the balances. */
export interface SwapStanding {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  readonly date: CalendarDate;
  readonly account: string;
  readonly participant: string;
  readonly client: string | null;
  /** Each replaces any position with its trade id. */
  readonly opened: readonly SwapPosition[];
  /** Trade ids. */
  readonly closed: readonly string[];
  /** Set at each close, and when collateral has moved. */
  readonly balances: SwapBalances | null;
}

/** The house's own swap data, accepted or rejected whole. It takes effect from the next marker. */
export interface SwapUpdate {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly records: SwapRecords;
  /** For replays: a sandbox holds the message until its clock reaches this time. It is ignored in service. */
  readonly receivedAt: Instant | null;
}

export interface TariffTier {
  readonly above: bigint;
  /** Included in the tier. Null for the last. */
  readonly upTo: bigint | null;
  readonly rate: Decimal;
}

/** One fee's prices. It replaces any of the same fee and date. */
export interface StatedTariff {
  /** The tariff's name. */
  readonly fee: string;
  /** The first day of a month. */
  readonly effectiveDate: CalendarDate;
  readonly fixedCharge: Yen;
  /** Marginal, lowest first. */
  readonly tiers: readonly TariffTier[];
}

/** Dated prices. All are taken, or none. */
export interface TariffUpdate {
  /** The sender's id for this message, at most 200 characters. An exact repeat is dropped. */
  readonly id: string;
  readonly tariffs: readonly StatedTariff[];
}

export type VariationKind = 'variation-margin' | 'gc-variation-margin';

/** An account's variation margin on an evening. */
export interface VariationMargin {
  /** Derived from its cause. A repeat has the same id and the same bytes; drop it. */
  readonly id: string;
  /** The step whose control totals count this message. */
  readonly step: number;
  /** The day of payment: the next business day. */
  readonly date: CalendarDate;
  readonly account: string;
  readonly kind: VariationKind;
  /** Positive when the account has gained. */
  readonly balance: Yen;
  /** What the next business day's FOS pays to the account. */
  readonly change: Yen;
  readonly workings: readonly Working[];
  /** Of the balance. */
  readonly explanation: readonly ExplanationLine[];
}

export interface Messages {
  readonly AcceptedGcRepo: AcceptedGcRepo;
  readonly AcceptedOrdinaryTrade: AcceptedOrdinaryTrade;
  readonly Alarm: Alarm;
  readonly ApplicationAnswer: ApplicationAnswer;
  readonly Application: Application;
  readonly BasketPosition: BasketPosition;
  readonly BillableEvent: BillableEvent;
  readonly BillingAnswer: BillingAnswer;
  readonly ClockCommand: ClockCommand;
  readonly CloseOutReport: CloseOutReport;
  readonly CollateralAnswer: CollateralAnswer;
  readonly CollateralBalance: CollateralBalance;
  readonly CollateralCoupon: CollateralCoupon;
  readonly CollateralMovement: CollateralMovement;
  readonly ConfirmationAnswer: ConfirmationAnswer;
  readonly Confirmation: Confirmation;
  readonly DeadLetter: DeadLetter;
  readonly DefaultAnswer: DefaultAnswer;
  readonly DefaultBid: DefaultBid;
  readonly DefaultCase: DefaultCase;
  readonly DefaultCommand: DefaultCommand;
  readonly DefaultEvent: DefaultEvent;
  readonly DefaultInput: DefaultInput;
  readonly DefaultOrder: DefaultOrder;
  readonly DrawSeed: DrawSeed;
  readonly Draw: Draw;
  readonly FundShare: FundShare;
  readonly GcObligations: GcObligations;
  readonly InitialMargin: InitialMargin;
  readonly InstructionStatus: InstructionStatus;
  readonly Instruction: Instruction;
  readonly Invoice: Invoice;
  readonly MarginBasis: MarginBasis;
  readonly MarginCall: MarginCall;
  readonly Marker: Marker;
  readonly NoticeAnswer: NoticeAnswer;
  readonly Notice: Notice;
  readonly OrdinaryObligations: OrdinaryObligations;
  readonly Pair: Pair;
  readonly ReferenceAnswer: ReferenceAnswer;
  readonly ReferenceChange: ReferenceChange;
  readonly ReferenceUpdate: ReferenceUpdate;
  readonly RiskAnswer: RiskAnswer;
  readonly RiskParameters: RiskParameters;
  readonly RiskUpdate: RiskUpdate;
  readonly RoundingLine: RoundingLine;
  readonly SettlementExposure: SettlementExposure;
  readonly StepReport: StepReport;
  readonly SwapActivity: SwapActivity;
  readonly SwapAnswer: SwapAnswer;
  readonly SwapApplication: SwapApplication;
  readonly SwapArrears: SwapArrears;
  readonly SwapChange: SwapChange;
  readonly SwapCollateralMovement: SwapCollateralMovement;
  readonly SwapCurves: SwapCurves;
  readonly SwapFund: SwapFund;
  readonly SwapHouseAction: SwapHouseAction;
  readonly SwapMargin: SwapMargin;
  readonly SwapPayment: SwapPayment;
  readonly SwapQualification: SwapQualification;
  readonly SwapQuotes: SwapQuotes;
  readonly SwapRequest: SwapRequest;
  readonly SwapSettlement: SwapSettlement;
  readonly SwapStanding: SwapStanding;
  readonly SwapUpdate: SwapUpdate;
  readonly TariffUpdate: TariffUpdate;
  readonly VariationMargin: VariationMargin;
}
