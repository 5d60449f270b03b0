import type { CalendarDate, Instant } from '@seisan/rules/calendar';
import type { Decimal, Yen } from '@seisan/rules/money';

/** What each action does, and the fields that it reads. Those in brackets may be null. */
export const ACTIONS = {
  declare: 'Proposes the default.',
  confirm: 'A second operator declares it.',
  port: 'Moves a client to a survivor: client, participant, [account].',
  hedge: 'Books a hedge: participant, security, notional, amount, [date, account, client, lot].',
  'add-position': 'Adds an issue allocated after a failed basket auction: security, date, notional, amount, [account].',
  assign: 'Puts a security in a lot, or with no lot leaves out a CDS after a credit event: security, [lot, notional].',
  exempt: 'Excuses a CDS member from bidding: participant, [lot].',
  'set-terms':
    'Sets CDS terms: [lot], and any of option (the method), price (the far-off distance), percent (to award).',
  cost: 'Records what the house pays. The option, its kind, decides the fields; most need amount, [date, client].',
  'open-auction': 'Opens the next auction: [option (its kind), until].',
  bid: 'A sealed bid: participant, lot, price, [notional, account, client, replaces].',
  'close-auction': 'Decides the auction: [option (secondary or additional), price (expected for the rest), until].',
  pay: 'A member pays a call: participant, amount.',
  'fail-to-pay': "Covers an overdue call from the member's collateral: participant, [amount].",
  agree: 'Records that the house and all members have agreed to go on.',
  extend: 'Extends the discussion: until.',
  'tear-up': 'Ends all contracts of the line.',
  recover: 'Distributes what was collected from the defaulter, net of expenses: amount.',
  close: 'Closes the case, or withdraws a proposal.',
  tick: 'The clock: acts on a deadline that has passed.',
} as const;
export type Action = keyof typeof ACTIONS;

/** One shape for every action and business line. */
export interface CaseCommand {
  readonly id: string;
  readonly action: Action;
  /** Who sent it. The caller has checked that they may. */
  readonly by: string;
  readonly at: Instant;
  readonly participant: string | null;
  readonly account: string | null;
  readonly client: string | null;
  readonly lot: string | null;
  readonly security: string | null;
  readonly date: CalendarDate | null;
  /** For a new position it is signed as a position's quantity is. */
  readonly notional: bigint | null;
  readonly price: Decimal | null;
  /** The price of the bidder's own earlier bid, which this one replaces. */
  readonly replaces: Decimal | null;
  readonly percent: Decimal | null;
  /** For a cost or a new position, what the house pays; negative if it receives. */
  readonly amount: Yen | null;
  /** The house's matched amount in a physical settlement that defaulters share, signed as the notional is. */
  readonly houseNotional: bigint | null;
  /** The variation margin that a CDS payment nets; positive if it runs to the member. */
  readonly variation: Yen | null;
  readonly until: Instant | null;
  readonly option: string | null;
  readonly note: string | null;
}

export type CommandFields = Partial<Omit<CaseCommand, 'id' | 'action' | 'by' | 'at'>>;

const NO_FIELDS: Required<CommandFields> = {
  participant: null,
  account: null,
  client: null,
  lot: null,
  security: null,
  date: null,
  notional: null,
  price: null,
  replaces: null,
  percent: null,
  amount: null,
  houseNotional: null,
  variation: null,
  until: null,
  option: null,
  note: null,
};

/** With null for every field that is not given. */
export function caseCommand(given: Pick<CaseCommand, 'id' | 'action' | 'by' | 'at'> & CommandFields): CaseCommand {
  return { ...NO_FIELDS, ...given };
}
