import { Injectable } from '@nestjs/common';
import type { Transaction } from '@seisan/platform/persistence';
import type { Instant } from '@seisan/rules/calendar';
import { decimal } from '@seisan/rules/money';
import type { OvernightHolding, TrackedInstruction } from '@seisan/rules/settlement';
import { Any, LessThanOrEqual } from 'typeorm';
import { StoredInstruction } from './tables';

@Injectable()
export class InstructionsStore {
  add(transaction: Transaction, instructions: readonly TrackedInstruction[]): Promise<void> {
    return transaction.insert(StoredInstruction, instructions.map(rowFrom));
  }

  /** Keeps the last of an instruction's revisions. */
  update(transaction: Transaction, revisions: readonly TrackedInstruction[]): Promise<void> {
    const latest = new Map(revisions.map((revision) => [revision.id, revision]));
    return transaction.replace(StoredInstruction, Array.from(latest.values(), rowFrom));
  }

  /** The instructions and all that carry them on, locked: a fail and its original may be on different partitions. */
  async lockWithFails(transaction: Transaction, ids: readonly string[]): Promise<Map<string, TrackedInstruction>> {
    const found = new Map<string, TrackedInstruction>();
    for (let wanted = ids; wanted.length > 0;) {
      const rows = await transaction.find(
        StoredInstruction,
        { id: Any(wanted) },
        { order: { id: 'ASC' }, forUpdate: true },
      );
      for (const row of rows) found.set(row.id, trackedFrom(row));
      wanted = rows.flatMap(({ carriedTo }) => carriedTo ?? []).filter((id) => !found.has(id));
    }
    return found;
  }

  async dueBy(transaction: Transaction, time: Instant): Promise<TrackedInstruction[]> {
    return (await transaction.find(StoredInstruction, { dueAt: LessThanOrEqual(BigInt(time)) })).map(trackedFrom);
  }

  /** A failing deliverer still holds the bonds, and a receiver that is waiting for them does not. */
  heldOvernight(transaction: Transaction): Promise<OvernightHolding[]> {
    return transaction.query(
      `SELECT account, isin, (quantity - settled) * (CASE direction WHEN 'deliver' THEN 1 ELSE -1 END) AS quantity
      FROM instructions WHERE due_at IS NOT NULL AND "window" = 'fail'`,
    );
  }
}

function rowFrom(instruction: TrackedInstruction): StoredInstruction {
  const { book, dueAt, chargeRateDays } = instruction;
  return {
    account: book.account,
    fund: book.fund,
    ...instruction,
    dueAt: dueAt === null ? null : BigInt(dueAt),
    chargeRateDays: chargeRateDays.toString(),
  };
}

function trackedFrom(row: StoredInstruction): TrackedInstruction {
  const { account, fund, dueAt, chargeRateDays } = row;
  return {
    book: { account, fund },
    ...row,
    dueAt: dueAt === null ? null : Number(dueAt),
    chargeRateDays: decimal(chargeRateDays),
  };
}
