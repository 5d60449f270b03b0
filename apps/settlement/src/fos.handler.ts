import { Controller } from '@nestjs/common';
import { Ctx, EventPattern, Payload } from '@nestjs/microservices';
import { type CollateralCoupon, topics, type VariationMargin } from '@seisan/platform/contracts';
import { type Batch, OnStep, type UnitOfWork } from '@seisan/platform/messaging';
import type { Transaction } from '@seisan/platform/persistence';
import { ReferenceReplica } from '@seisan/platform/reference-replica';
import { cashInstructions, roundingOf } from '@seisan/rules/settlement';
import { includesEvent } from '@seisan/rules/timetable';
import { type Addition, FosPartsStore } from './fos-parts.store';
import { Instructor } from './instructor';
import { CloseOuts } from './defaults/close-outs';

const MARGIN_KINDS: readonly string[] = ['variation-margin', 'gc-variation-margin'] satisfies VariationMargin['kind'][];

/** Funds-only settlement: each evening, one net amount an account for the next business day. */
@Controller()
export class FosHandler {
  constructor(
    private readonly replica: ReferenceReplica,
    private readonly parts: FosPartsStore,
    private readonly instructor: Instructor,
    private readonly closeOuts: CloseOuts,
  ) {}

  @EventPattern(topics.variationMargins.name)
  addMargins(@Payload() batch: Batch<VariationMargin>, @Ctx() transaction: Transaction): Promise<void> {
    const additions = batch.messages.map(({ id, step, date, account, kind, change: amount, workings }): Addition => ({
      step,
      source: `margin ${id}`,
      parts: [{ date, account, kind, amount, workings }],
    }));
    return this.parts.addAll(transaction, additions);
  }

  @EventPattern(topics.collateralCoupons.name)
  addCoupons(@Payload() batch: Batch<CollateralCoupon>, @Ctx() transaction: Transaction): Promise<void> {
    const additions = batch.messages.map(({ id, step, ...coupon }): Addition => ({
      step,
      source: `collateral ${id}`,
      parts: [{ ...coupon, kind: 'collateral-coupon' }],
    }));
    return this.parts.addAll(transaction, additions);
  }

  @OnStep('cash')
  async instruct(@Ctx() work: UnitOfWork): Promise<void> {
    const { transaction, step } = work;
    if (!includesEvent(step, 'evening')) return;
    const reference = await this.replica.inForce(work);
    const date = reference.calendar.next(step.date);
    const parts = await this.parts.take(transaction, date, step.sequence);
    await this.instructor.payments(work, cashInstructions('fos', date, parts, reference));
    await this.closeOuts.reportCosts(work, parts);
    this.instructor.rounding(work, 'margin', roundingOf(parts.filter(({ kind }) => MARGIN_KINDS.includes(kind))));
  }
}
