import { Controller } from '@nestjs/common';
import { Ctx, EventPattern, Payload } from '@nestjs/microservices';
import {
  type GcObligations,
  type OrdinaryObligations,
  type SettlementExposure,
  topics,
} from '@seisan/platform/contracts';
import type { Batch } from '@seisan/platform/messaging';
import type { Transaction } from '@seisan/platform/persistence';
import { addOrdinary } from './ordinary-positions';
import { PositionsStore } from './positions.store';

@Controller()
export class PositionsHandler {
  constructor(private readonly positions: PositionsStore) {}

  @EventPattern(topics.ordinaryObligations.name)
  addOrdinary(@Payload() batch: Batch<OrdinaryObligations>, @Ctx() transaction: Transaction): Promise<void> {
    return addOrdinary(transaction, batch.messages);
  }

  @EventPattern(topics.gcObligations.name)
  addGc(@Payload() batch: Batch<GcObligations>, @Ctx() transaction: Transaction): Promise<void> {
    return this.positions.addGc(transaction, batch.messages);
  }

  @EventPattern(topics.settlementExposures.name)
  addExposures(@Payload() batch: Batch<SettlementExposure>, @Ctx() transaction: Transaction): Promise<void> {
    return this.positions.addExposures(transaction, batch.messages);
  }
}
