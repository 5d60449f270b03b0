import { Injectable } from '@nestjs/common';
import { type GcObligations, type SettlementExposure, type Step, topics } from '@seisan/platform/contracts';
import type { Transaction } from '@seisan/platform/persistence';
import type { BusinessDate } from '@seisan/rules/calendar';
import type { AccountState, GcPosition, Positions } from '@seisan/rules/margin';
import { groupBy } from '@seisan/rules/reference';
import { LessThan, LessThanOrEqual } from 'typeorm';
import { compactOrdinary, OpenOrdinary } from './ordinary-positions';
import { GcTotal, StoredExposure } from './tables';

type Obligations = Pick<Positions, 'ordinary' | 'gc'>;

/** Once a repo has started, its start date decides nothing, so all such repos net under this one. */
const STARTED = '1900-01-01';

@Injectable()
export class PositionsStore {
  private readonly ordinary = new OpenOrdinary();

  addGc(transaction: Transaction, messages: readonly GcObligations[]): Promise<void> {
    const rows = messages.flatMap(({ step, date, book, lines }) =>
      lines.map((line) => ({ step, account: book.account, startDate: date, ...line })),
    );
    return transaction.accumulate(GcTotal, rows);
  }

  addExposures(transaction: Transaction, messages: readonly SettlementExposure[]): Promise<void> {
    const { codec } = topics.settlementExposures;
    return transaction.insert(
      StoredExposure,
      messages.map((exposure) => ({ ...exposure, message: codec.encode(exposure) })),
    );
  }

  /** What has been assumed up to the step, and is due on its date or later. */
  async obligations(transaction: Transaction, step: Step): Promise<Map<string, Obligations>> {
    const ordinaryOf = await this.ordinary.at(transaction, step);
    const gc = await transaction.query<GcPosition & { readonly account: string }>(
      `SELECT account, end_date AS "endDate", greatest(start_date, $2::date - 1) AS "startDate", basket,
        sum(start_amount) AS "startAmount", sum(end_amount) AS "endAmount"
      FROM gc_obligations WHERE step <= $1 AND end_date >= $2
      GROUP BY 1, 2, 3, 4 HAVING sum(start_amount) <> 0 OR sum(end_amount) <> 0 ORDER BY 1, 2, 3, 4`,
      [step.sequence, step.date],
    );
    const gcOf = groupBy(gc, ({ account }) => account);
    const accounts = [...ordinaryOf.keys(), ...gcOf.keys()];
    return new Map(accounts.map((name) => [name, { ordinary: ordinaryOf.get(name) ?? [], gc: gcOf.get(name) ?? [] }]));
  }

  /** At a cycle or in the evening, which are when settlement reports. */
  async states(transaction: Transaction, step: Step): Promise<Map<string, AccountState>> {
    const obligations = await this.obligations(transaction, step);
    const today = await this.exposures(transaction, step.sequence);
    const last = await transaction.findOne(StoredExposure, { date: LessThan(step.date) }, { step: 'DESC' });
    const yesterday = await this.exposures(transaction, last?.step ?? 0);
    const stateOf = (account: string): AccountState => ({
      positions: {
        ordinary: obligations.get(account)?.ordinary ?? [],
        gc: obligations.get(account)?.gc ?? [],
        allocatedToday: today.get(account)?.allocated ?? [],
        allocatedYesterday: yesterday.get(account)?.allocated ?? [],
        fails: today.get(account)?.fails ?? [],
      },
      gcAdjustment: today.get(account)?.gcAdjustment ?? 0n,
    });
    const accounts = new Set([...obligations.keys(), ...today.keys(), ...yesterday.keys()]);
    return new Map(Array.from(accounts, (account) => [account, stateOf(account)]));
  }

  async exposures(transaction: Transaction, step: number): Promise<Map<string, SettlementExposure>> {
    const rows = await transaction.find(StoredExposure, { step }, { order: { account: 'ASC' } });
    return new Map(rows.map(({ account, message }) => [account, topics.settlementExposures.codec.decode(message)]));
  }

  /**
   * Drops what no step will read again, and nets the rest into step 0, so that finished days do not slow today.
   * Both stages must be past the last evening, and the day's runs must be over.
   */
  async compact(transaction: Transaction, sequence: number, date: BusinessDate): Promise<void> {
    await compactOrdinary(transaction, sequence, date);
    await transaction.delete(GcTotal, { endDate: LessThan(date) });
    await transaction.delete(StoredExposure, { step: LessThanOrEqual(sequence) });
    await transaction.query(
      `WITH taken AS (DELETE FROM gc_obligations WHERE step BETWEEN 1 AND $1 RETURNING *)
      INSERT INTO gc_obligations AS kept (step, account, end_date, basket, start_date, start_amount, end_amount)
      SELECT 0, account, end_date, basket, $2::date, sum(start_amount), sum(end_amount) FROM taken GROUP BY 2, 3, 4
      ON CONFLICT (step, account, end_date, start_date, basket) DO UPDATE
      SET start_amount = kept.start_amount + excluded.start_amount, end_amount = kept.end_amount + excluded.end_amount`,
      [sequence, STARTED],
    );
  }
}
