import { Injectable } from '@nestjs/common';
import type { AcceptedOrdinaryTrade } from '@seisan/platform/contracts';
import { bookColumns, type Transaction, withBook } from '@seisan/platform/persistence';
import type { BusinessDate } from '@seisan/rules/calendar';
import { obligationsOf, type OrdinaryObligation, type OvernightHolding } from '@seisan/rules/settlement';
import { LessThanOrEqual } from 'typeorm';
import { AssumedObligation, PendingObligation } from './tables';

@Injectable()
export class OrdinaryObligationsStore {
  add(transaction: Transaction, partition: number, trades: readonly AcceptedOrdinaryTrade[]): Promise<void> {
    const rows = trades.flatMap((trade) =>
      obligationsOf(trade).map(({ book, isin, dueDate, quantity, cash, repoQuantity }): PendingObligation => {
        const { assumptionDate } = trade;
        const { account, fund } = bookColumns(book);
        return { assumptionDate, partition, dueDate, account, fund, isin, quantity, cash, repoQuantity };
      }),
    );
    return transaction.accumulate(PendingObligation, rows);
  }

  /** Adds the evening's trades to those assumed before, and returns what it added. */
  async assume(transaction: Transaction, date: BusinessDate): Promise<OrdinaryObligation[]> {
    const due = { assumptionDate: LessThanOrEqual(date) };
    const totals = await transaction.takeTotals(PendingObligation, due, AssumedObligation, { move: true });
    return totals.map(withBook);
  }

  /** A repo that has not started nets to nothing here, so what is still to go back is what is held. */
  heldOvernight(transaction: Transaction, isins: readonly string[]): Promise<OvernightHolding[]> {
    return transaction.query(
      `SELECT account, isin, -sum(repo_quantity) AS quantity FROM obligations WHERE isin = ANY($1)
      GROUP BY account, isin HAVING sum(repo_quantity) <> 0`,
      [isins],
    );
  }

  /** What was due on a day that has been closed since goes with the next business day's. */
  async takeDue(transaction: Transaction, date: BusinessDate): Promise<OrdinaryObligation[]> {
    return (await transaction.take(AssumedObligation, { dueDate: LessThanOrEqual(date) })).map(withBook);
  }
}
