import { Injectable } from '@nestjs/common';
import type { AcceptedGcRepo } from '@seisan/platform/contracts';
import { bookColumns, type Transaction, withBook } from '@seisan/platform/persistence';
import type { BusinessDate } from '@seisan/rules/calendar';
import { type BasketAmount, type EndingAmount, legsOf, type NetPosition } from '@seisan/rules/netting';
import type { Cycle } from '@seisan/rules/timetable';
import { LessThanOrEqual } from 'typeorm';
import { EndingTotal, StandingPosition, StartingTotal } from './tables';

export interface AssumedAmount extends EndingAmount {
  readonly endDate: BusinessDate;
}

@Injectable()
export class PositionsStore {
  add(transaction: Transaction, partition: number, trades: readonly AcceptedGcRepo[]): Promise<void> {
    const rows = trades.flatMap((trade) =>
      legsOf(trade).map(({ basket, book, startAmount, endAmount }): StartingTotal => {
        const { startDate: date, cycle, endDate } = trade;
        const { account, fund } = bookColumns(book);
        return { date, cycle, partition, basket, account, fund, endDate, startAmount, endAmount };
      }),
    );
    return transaction.accumulate(StartingTotal, rows);
  }

  /** Moves a cycle's trades to their end dates, and returns their totals. */
  async assume(transaction: Transaction, date: BusinessDate, cycle: Cycle): Promise<AssumedAmount[]> {
    const totals = await transaction.takeTotals(StartingTotal, { date, cycle }, EndingTotal, { move: true });
    return totals.map(withBook);
  }

  /** A trade whose end date has been closed since it was assumed ends on the next business day. */
  async takeEnding(transaction: Transaction, date: BusinessDate): Promise<EndingAmount[]> {
    return (await transaction.take(EndingTotal, { endDate: LessThanOrEqual(date) })).map(withBook);
  }

  async takeStanding(transaction: Transaction): Promise<BasketAmount[]> {
    return (await transaction.take(StandingPosition)).map(withBook);
  }

  keep(transaction: Transaction, positions: readonly NetPosition[]): Promise<void> {
    const rows = positions.map(({ basket, book, position }) => ({ basket, ...bookColumns(book), amount: position }));
    return transaction.insert(StandingPosition, rows);
  }
}
