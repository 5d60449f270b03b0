import { Injectable } from '@nestjs/common';
import type { AcceptedGcRepo, AcceptedOrdinaryTrade } from '@seisan/platform/contracts';
import type { Transaction } from '@seisan/platform/persistence';
import type { BusinessDate } from '@seisan/rules/calendar';
import { type OpenCash, type TradeVolume, volumesOf } from '@seisan/rules/fees';
import type { Cycle } from '@seisan/rules/timetable';
import { LessThanOrEqual } from 'typeorm';
import { CashTotal, PendingVolume } from './tables';

@Injectable()
export class TradesStore {
  add(transaction: Transaction, trades: readonly (AcceptedGcRepo | AcceptedOrdinaryTrade)[]): Promise<void> {
    const rows = trades.flatMap((trade) => {
      const isGc = 'basket' in trade;
      const assumptionDate = isGc ? trade.startDate : trade.assumptionDate;
      const cycle = isGc ? String(trade.cycle) : 'evening';
      const volumes = volumesOf(isGc ? { kind: 'gc-repo', ...trade } : trade);
      return volumes.map((volume): PendingVolume => ({ assumptionDate, cycle, ...volume }));
    });
    return transaction.accumulate(PendingVolume, rows);
  }

  takeAssumed(transaction: Transaction, date: BusinessDate, cycle: Cycle | 'evening'): Promise<TradeVolume[]> {
    return transaction.take(PendingVolume, { assumptionDate: LessThanOrEqual(date), cycle: String(cycle) });
  }

  addCash(transaction: Transaction, cash: readonly OpenCash[]): Promise<void> {
    return transaction.accumulate(CashTotal, cash);
  }

  /** What has fallen due is forgotten. */
  async openCash(transaction: Transaction, date: BusinessDate): Promise<OpenCash[]> {
    await transaction.delete(CashTotal, { dueDate: LessThanOrEqual(date) });
    return transaction.find(CashTotal);
  }
}
