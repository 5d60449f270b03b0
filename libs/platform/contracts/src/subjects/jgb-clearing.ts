import { size, sum } from '@seisan/rules/money';
import { Topic } from '../topic';

export const jgbTopics = {
  applications: Topic.of('applications', 'Application', {
    role: 'inbound',
    key: ({ tradeId }) => tradeId,
  }),
  notices: Topic.of('notices', 'Notice', {
    role: 'inbound',
    key: ({ book }) => book.account,
  }),
  confirmations: Topic.of('confirmations', 'Confirmation', {
    role: 'inbound',
    key: ({ instructionId }) => instructionId,
  }),
  referenceUpdates: Topic.of('reference-updates', 'ReferenceUpdate', { role: 'inbound' }),

  applicationAnswers: Topic.of('application-answers', 'ApplicationAnswer', {
    role: 'outbound',
    key: ({ tradeId }) => tradeId,
  }),
  noticeAnswers: Topic.of('notice-answers', 'NoticeAnswer', {
    role: 'outbound',
    key: ({ book }) => book.account,
  }),
  referenceAnswers: Topic.of('reference-answers', 'ReferenceAnswer', { role: 'outbound' }),
  instructions: Topic.of('instructions', 'Instruction', {
    role: 'outbound',
    key: ({ account }) => account,
    amount: ({ amount }) => amount,
  }),
  instructionStatuses: Topic.of('instruction-statuses', 'InstructionStatus', {
    role: 'outbound',
    key: ({ account }) => account,
    amount: ({ settledAmount }) => settledAmount,
  }),
  confirmationAnswers: Topic.of('confirmation-answers', 'ConfirmationAnswer', {
    role: 'outbound',
    key: ({ instructionId }) => instructionId,
  }),
  roundingLines: Topic.of('rounding-lines', 'RoundingLine', {
    role: 'outbound',
    amount: ({ amount }) => size(amount),
  }),
  draws: Topic.of('draws', 'Draw', { role: 'outbound' }),

  referenceChanges: Topic.of('reference-changes', 'ReferenceChange', {
    role: 'internal',
    amount: ({ version }) => version,
  }),
  drawSeeds: Topic.of('draw-seeds', 'DrawSeed', {
    role: 'internal',
  }),
  gcRepos: Topic.of('gc-repos', 'AcceptedGcRepo', {
    role: 'internal',
    gathered: true,
    key: ({ deliverer }) => deliverer.account,
    amount: ({ startAmount, endAmount }) => startAmount + endAmount,
  }),
  ordinaryTrades: Topic.of('ordinary-trades', 'AcceptedOrdinaryTrade', {
    role: 'internal',
    gathered: true,
    key: ({ deliverer }) => deliverer.account,
    amount: ({ quantity, startAmount, endAmount }) => quantity + startAmount + (endAmount ?? 0n),
  }),
  gcObligations: Topic.of('gc-obligations', 'GcObligations', {
    role: 'internal',
    key: ({ book }) => book.account,
    amount: ({ lines }) => sum(lines.map(({ startAmount, endAmount }) => size(startAmount) + size(endAmount))),
  }),
  ordinaryObligations: Topic.of('ordinary-obligations', 'OrdinaryObligations', {
    role: 'internal',
    key: ({ book }) => book.account,
    amount: ({ lines }) => sum(lines.map(({ quantity, cash }) => size(quantity) + size(cash))),
  }),
  settlementExposures: Topic.of('settlement-exposures', 'SettlementExposure', {
    role: 'internal',
    key: ({ account }) => account,
    amount: ({ gcAdjustment, ordinaryAdjustment, allocated, fails }) =>
      sum([gcAdjustment, ordinaryAdjustment, ...[...allocated, ...fails].map(({ quantity }) => quantity)].map(size)),
  }),
  variationMargins: Topic.of('variation-margins', 'VariationMargin', {
    role: 'internal',
    key: ({ account }) => account,
    amount: ({ change }) => size(change),
  }),
  basketPositions: Topic.of('basket-positions', 'BasketPosition', {
    role: 'internal',
    key: ({ book }) => book.account,
    amount: ({ position, returnCash }) => size(position) + size(returnCash),
  }),
  swapArrears: Topic.of('swap-arrears', 'SwapArrears', { role: 'internal', amount: ({ amount }) => amount }),
  pairs: Topic.of('pairs', 'Pair', {
    role: 'internal',
    key: ({ deliverer }) => deliverer.account,
    amount: ({ covered }) => covered,
  }),
} as const;

const topics = jgbTopics;

export const jgbStages = {
  timetable: {
    service: 'operations',
    follows: null,
    reads: [topics.referenceChanges],
    writes: [topics.draws, topics.drawSeeds],
  },
  reference: {
    service: 'reference-data',
    follows: 'timetable',
    reads: [topics.referenceUpdates],
    writes: [topics.referenceAnswers, topics.referenceChanges],
  },
  intake: {
    service: 'trade-intake',
    follows: 'reference',
    reads: [topics.applications, topics.referenceChanges],
    writes: [topics.applicationAnswers, topics.gcRepos, topics.ordinaryTrades],
  },
  netting: {
    service: 'basket-netting',
    follows: 'intake',
    reads: [topics.gcRepos],
    writes: [topics.basketPositions, topics.gcObligations],
  },
  allocation: {
    service: 'collateral-allocation',
    follows: 'netting',
    reads: [topics.notices, topics.referenceChanges, topics.drawSeeds, topics.basketPositions],
    writes: [topics.noticeAnswers, topics.pairs],
  },
  instruction: {
    service: 'settlement',
    follows: 'allocation',
    reads: [
      topics.confirmations,
      topics.referenceChanges,
      topics.drawSeeds,
      topics.ordinaryTrades,
      topics.basketPositions,
      topics.pairs,
    ],
    writes: [
      topics.instructions,
      topics.instructionStatuses,
      topics.confirmationAnswers,
      topics.roundingLines,
      topics.ordinaryObligations,
      topics.settlementExposures,
      topics.swapArrears,
    ],
  },
  // One answer for each trade is slow work, so it waits until the instructions are out.
  assumption: {
    service: 'trade-intake',
    follows: 'instruction',
    reads: [],
    writes: [topics.applicationAnswers],
    givesWay: { to: 'cash', at: 'evening' },
  },
} as const;
