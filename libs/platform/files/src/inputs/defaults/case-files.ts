import { type Action, ACTIONS, LINES } from '@seisan/rules/defaults';
import { cells } from '../../cells/cells';
import { defineTable, optional, orElse, required } from '../../tables/table';
import { inputFile } from '../input-file';
import { bidPrice } from './bid-price';

/** Bids have a file of their own, the clock is the house's, and a stack finds the allocated issues for itself. */
const NOT_COMMANDS = ['bid', 'tick', 'add-position'] as const;
const COMMANDS = Object.keys(ACTIONS).filter(
  (action): action is Exclude<Action, (typeof NOT_COMMANDS)[number]> => !NOT_COMMANDS.some((other) => other === action),
);

const OF_A_CASE = {
  receivedAt: required(cells.time),
  line: required(cells.keyword(LINES)),
  defaulter: required(cells.identifier),
};

export const defaultCommandsFile = inputFile(
  defineTable('defaults', {
    ...OF_A_CASE,
    action: required(cells.keyword(COMMANDS)),
    operator: required(cells.identifier),
    participant: optional(cells.identifier),
    account: optional(cells.identifier),
    client: optional(cells.identifier),
    lot: optional(cells.identifier),
    security: optional(cells.isin),
    date: optional(cells.date),
    notional: optional(cells.wholeYen),
    price: optional(bidPrice),
    percent: optional(cells.percent),
    amount: optional(cells.wholeYen),
    houseNotional: optional(cells.wholeYen),
    variation: optional(cells.wholeYen),
    until: optional(cells.time),
    option: optional(cells.identifier),
    note: optional(cells.text),
  }),
);

export const defaultBidsFile = inputFile(
  defineTable('default-bids', {
    ...OF_A_CASE,
    participant: required(cells.identifier, 'bidder'),
    lot: required(cells.identifier),
    price: required(bidPrice),
    notional: optional(cells.wholeYen),
    account: optional(cells.identifier),
    client: optional(cells.identifier),
    replaces: optional(bidPrice),
  }),
);

export const defaultProfilesFile = inputFile(
  defineTable('default-profiles', {
    participant: required(cells.identifier),
    dealerVolume: optional(cells.wholeYen),
    splitsFundingDvp: orElse(optional(cells.yesOrNo), true),
  }),
  { keyOf: ({ participant }) => participant },
);
