import { Injectable } from '@nestjs/common';
import { topics } from '@seisan/platform/contracts';
import type { UnitOfWork } from '@seisan/platform/messaging';
import type { ReferenceData } from '@seisan/rules/reference';
import {
  amountFor,
  type CarriedFail,
  type CashInstruction,
  type DvpInstruction,
  netRounding,
  type RoundingLine,
  statusOf,
  trackDelivery,
  type TrackedInstruction,
  trackPayment,
} from '@seisan/rules/settlement';
import { InstructionsStore } from './instructions.store';
import { settledByHouse } from './defaults/settled-by-house';

/** Whatever the gateway is told is also kept here, and the other way round. */
@Injectable()
export class Instructor {
  constructor(private readonly instructions: InstructionsStore) {}

  deliveries(work: UnitOfWork, instructions: readonly DvpInstruction[], reference: ReferenceData): Promise<void> {
    return this.tracked(
      work,
      instructions.map((instruction) => ({
        instruction,
        failOf: null,
        tracked: trackDelivery(instruction, reference),
      })),
    );
  }

  async tracked(
    work: UnitOfWork,
    deliveries: readonly (Omit<CarriedFail, 'failOf'> & { failOf: string | null })[],
  ): Promise<void> {
    const agentOf = await settledByHouse(work);
    for (const { instruction, failOf, tracked } of deliveries) {
      const { book, window, isin, direction, quantity } = instruction;
      const delivery = { window, fund: book.fund, isin, direction, quantity, onHold: tracked.state === 'held', failOf };
      work.emit(topics.instructions, {
        account: book.account,
        delivery,
        payment: null,
        ...instruction,
        ...agentOf(instruction),
      });
    }
    return this.instructions.add(
      work.transaction,
      deliveries.map(({ tracked }) => tracked),
    );
  }

  async payments(work: UnitOfWork, instructions: readonly CashInstruction[]): Promise<void> {
    const agentOf = await settledByHouse(work);
    for (const instruction of instructions)
      work.emit(topics.instructions, { ...instruction, ...agentOf(instruction), delivery: null, payment: instruction });
    return this.instructions.add(work.transaction, instructions.map(trackPayment));
  }

  revisions(work: UnitOfWork, revisions: readonly TrackedInstruction[]): Promise<void> {
    for (const instruction of revisions) {
      const { id, revision, date, book, state, quantity, released, settled } = instruction;
      work.emit(topics.instructionStatuses, {
        id: `${id}/${revision}`,
        instructionId: id,
        revision,
        date,
        account: book.account,
        status: statusOf(instruction),
        releasedQuantity: released,
        settledQuantity: settled,
        settledAmount: amountFor(instruction, settled),
        final: state === 'closed' || settled === quantity,
      });
    }
    return this.instructions.update(work.transaction, revisions);
  }

  rounding(work: UnitOfWork, source: string, lines: readonly RoundingLine[]): void {
    for (const line of netRounding(lines)) {
      work.emit(topics.roundingLines, { id: `${work.step.sequence}/${source}/${line.date}/${line.kind}`, ...line });
    }
  }
}
