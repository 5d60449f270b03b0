import { Injectable } from '@nestjs/common';
import { topics } from '@seisan/platform/contracts';
import type { UnitOfWork } from '@seisan/platform/messaging';
import { ReferenceReplica } from '@seisan/platform/reference-replica';
import { bookKey, groupBy, inKeyOrder } from '@seisan/rules/reference';
import { issuesWithCoupon, passCoupons, settleOrdinary } from '@seisan/rules/settlement';
import { Exposures } from './exposures';
import { FosPartsStore } from './fos-parts.store';
import { GcObligationsStore } from './gc-obligations.store';
import { InstructionsStore } from './instructions.store';
import { Instructor } from './instructor';
import { OrdinaryObligationsStore } from './ordinary-obligations.store';

/** The evening's work: the day's ordinary trades are assumed, and the next business day is prepared. */
@Injectable()
export class OrdinarySettlement {
  constructor(
    private readonly replica: ReferenceReplica,
    private readonly obligations: OrdinaryObligationsStore,
    private readonly gcObligations: GcObligationsStore,
    private readonly instructions: InstructionsStore,
    private readonly fosParts: FosPartsStore,
    private readonly instructor: Instructor,
    private readonly exposures: Exposures,
  ) {}

  async runEvening(work: UnitOfWork): Promise<void> {
    await this.assume(work);
    await this.passCoupons(work);
    await this.instruct(work);
  }

  private async assume(work: UnitOfWork): Promise<void> {
    const { date } = work.step;
    const assumed = await this.obligations.assume(work.transaction, date);
    for (const [index, lines] of inKeyOrder(groupBy(assumed, ({ book }) => bookKey(book))).entries()) {
      work.emit(topics.ordinaryObligations, { id: `${date}/${index + 1}`, date, book: lines[0].book, lines });
    }
  }

  private async passCoupons(work: UnitOfWork): Promise<void> {
    const { transaction, step } = work;
    const paying = issuesWithCoupon(step.date, await this.replica.inForce(work));
    const holdings = [
      ...(await this.obligations.heldOvernight(transaction, paying)),
      ...(await this.gcObligations.allocatedBy(transaction, step.date, 3)),
      ...(await this.instructions.heldOvernight(transaction)),
    ];
    const { parts, rounding } = await this.replica.calculate(work, [], (reference) =>
      passCoupons(step.date, holdings, reference),
    );
    await this.fosParts.add(transaction, step.sequence, 'coupons', parts);
    this.instructor.rounding(work, 'coupons', rounding);
  }

  private async instruct(work: UnitOfWork): Promise<void> {
    const { transaction, step } = work;
    const inForce = await this.replica.inForce(work);
    const date = inForce.calendar.next(step.date);
    const due = await this.obligations.takeDue(transaction, date);
    const { instructions, adjustments } = await this.replica.calculate(work, [date], (reference, market) =>
      settleOrdinary(due, market, reference),
    );
    await this.instructor.deliveries(work, instructions, inForce);
    await this.fosParts.add(transaction, step.sequence, 'adjustments', adjustments);
    await this.exposures.report(work, 3, { ordinary: adjustments });
  }
}
