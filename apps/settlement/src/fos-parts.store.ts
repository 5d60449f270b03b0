import { Injectable } from '@nestjs/common';
import type { Transaction } from '@seisan/platform/persistence';
import type { BusinessDate } from '@seisan/rules/calendar';
import type { CashPart } from '@seisan/rules/settlement';
import type { Working } from '@seisan/rules/workings';
import { LessThanOrEqual } from 'typeorm';
import { FosPart } from './tables';

/** A step adds from each source once. */
export interface Addition {
  readonly step: number;
  readonly source: string;
  readonly parts: readonly CashPart[];
}

@Injectable()
export class FosPartsStore {
  add(transaction: Transaction, step: number, source: string, parts: readonly CashPart[]): Promise<void> {
    return this.addAll(transaction, [{ step, source, parts }]);
  }

  addAll(transaction: Transaction, additions: readonly Addition[]): Promise<void> {
    const rows = additions.flatMap(({ step, source, parts }) =>
      parts.map((part, line) => ({ ...part, step, source, line, workings: JSON.stringify(part.workings) })),
    );
    return transaction.insert(FosPart, rows);
  }

  /** Leaves out what a later step has added, because the instruction stage may be ahead of the cash stage. */
  async take(transaction: Transaction, date: BusinessDate, step: number): Promise<CashPart[]> {
    const where = { date: LessThanOrEqual(date), step: LessThanOrEqual(step) };
    const rows = await transaction.find(FosPart, where, { order: { step: 'ASC', source: 'ASC', line: 'ASC' } });
    await transaction.delete(FosPart, where);
    return rows.map(({ account, kind, amount, workings }) => ({
      date,
      account,
      kind,
      amount,
      workings: JSON.parse(workings) as Working[],
    }));
  }
}
