import { Injectable } from '@nestjs/common';
import { type Step, topics } from '@seisan/platform/contracts';
import {
  allocationUsage,
  assumptionUsage,
  balanceUsage,
  clearedDayUsage,
  type OpenCash,
  swapActivityUsage,
  type Usage,
} from '@seisan/rules/fees';
import { type Cycle, cycleOf, includesEvent } from '@seisan/rules/timetable';
import type { BillingStep } from './billing-step';
import { TradesStore } from './trades.store';
import type { Waiting } from './waiting.store';

/** The assumptions that a step makes. */
export function assumptionsAt(step: Step): (Cycle | 'evening')[] {
  const cycle = cycleOf(step);
  return [...(cycle === null ? [] : [cycle]), ...(includesEvent(step, 'evening') ? ['evening' as const] : [])];
}

/** Turns what a step has cleared into usage. */
@Injectable()
export class ClearingMeter {
  constructor(private readonly trades: TradesStore) {}

  async read({ work, reference, period, waiting }: BillingStep): Promise<Usage[]> {
    const { transaction, step } = work;
    const { date } = step;
    const pairs = waiting.on(topics.pairs).map(({ message }) => message);
    const cleared = date > period.leadIn;
    const swaps = waiting.on(topics.swapActivity).map(({ message }) => swapActivityUsage(message, cleared, reference));
    const usage = [waiting.usage, allocationUsage(date, pairs, reference), ...swaps];
    await this.trades.addCash(transaction, cashAssumedIn(waiting));
    for (const cycle of assumptionsAt(step)) {
      usage.push(assumptionUsage(date, await this.trades.takeAssumed(transaction, date, cycle), reference));
      if (cleared) usage.push(clearedDayUsage(date, reference));
      if (cycle === 'evening') {
        usage.push(balanceUsage(date, await this.trades.openCash(transaction, date), reference));
      }
    }
    return usage.flat();
  }
}

/** A book that delivered at the start of a GC repo pays its end amount. */
function cashAssumedIn(waiting: Waiting): OpenCash[] {
  const ofRepos = waiting.on(topics.gcObligations).flatMap(({ message: { book, lines } }) =>
    lines.map(({ basket, endDate, endAmount }) => ({
      account: book.account,
      security: basket,
      dueDate: endDate,
      cash: -endAmount,
    })),
  );
  const ofOthers = waiting
    .on(topics.ordinaryObligations)
    .flatMap(({ message: { book, lines } }) =>
      lines.map(({ isin, dueDate, cash }) => ({ account: book.account, security: isin, dueDate, cash })),
    );
  return [...ofRepos, ...ofOthers];
}
