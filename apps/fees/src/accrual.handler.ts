import { Controller } from '@nestjs/common';
import { Ctx, EventPattern, Payload } from '@nestjs/microservices';
import {
  type AcceptedGcRepo,
  type AcceptedOrdinaryTrade,
  type CollateralAnswer,
  type GcObligations,
  type Instruction,
  type OrdinaryObligations,
  type Pair,
  type SwapActivity,
  topics,
} from '@seisan/platform/contracts';
import type { Batch } from '@seisan/platform/messaging';
import type { Transaction } from '@seisan/platform/persistence';
import { TradesStore } from './trades.store';
import { WaitingStore } from './waiting.store';

/** Takes in the other services' messages as they come, one statement a batch. */
@Controller()
export class AccrualHandler {
  constructor(
    private readonly trades: TradesStore,
    private readonly waiting: WaitingStore,
  ) {}

  @EventPattern(topics.gcRepos.name)
  addGcRepos(@Payload() { messages }: Batch<AcceptedGcRepo>, @Ctx() transaction: Transaction): Promise<void> {
    return this.trades.add(transaction, messages);
  }

  @EventPattern(topics.ordinaryTrades.name)
  addOrdinaryTrades(
    @Payload() { messages }: Batch<AcceptedOrdinaryTrade>,
    @Ctx() transaction: Transaction,
  ): Promise<void> {
    return this.trades.add(transaction, messages);
  }

  @EventPattern(topics.gcObligations.name)
  addGcCash(@Payload() { messages }: Batch<GcObligations>, @Ctx() transaction: Transaction): Promise<void> {
    return this.waiting.keep(transaction, topics.gcObligations, messages);
  }

  @EventPattern(topics.ordinaryObligations.name)
  addOrdinaryCash(@Payload() { messages }: Batch<OrdinaryObligations>, @Ctx() transaction: Transaction): Promise<void> {
    return this.waiting.keep(transaction, topics.ordinaryObligations, messages);
  }

  @EventPattern(topics.pairs.name)
  addPairs(@Payload() { messages }: Batch<Pair>, @Ctx() transaction: Transaction): Promise<void> {
    return this.waiting.keep(
      transaction,
      topics.pairs,
      messages.map((pair) => ({ ...pair, workings: [] })),
    );
  }

  @EventPattern(topics.instructions.name)
  addInstructions(@Payload() { messages }: Batch<Instruction>, @Ctx() transaction: Transaction): Promise<void> {
    return this.waiting.countTransfers(
      transaction,
      'dvp',
      messages.filter(({ delivery }) => delivery !== null),
    );
  }

  @EventPattern(topics.collateralAnswers.name)
  addRefunds(@Payload() { messages }: Batch<CollateralAnswer>, @Ctx() transaction: Transaction): Promise<void> {
    const refunds = messages.flatMap(({ status, participant, ...answer }) =>
      status === 'refunded' && participant !== null ? [{ ...answer, participant }] : [],
    );
    return this.waiting.countTransfers(transaction, 'refund-transfer', refunds);
  }

  @EventPattern(topics.swapActivity.name)
  addSwapActivity(@Payload() { messages }: Batch<SwapActivity>, @Ctx() transaction: Transaction): Promise<void> {
    return this.waiting.keep(transaction, topics.swapActivity, messages);
  }
}
