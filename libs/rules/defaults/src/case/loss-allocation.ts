import type { Instant } from '@seisan/rules/calendar';
import { withCommas } from '@seisan/rules/money';
import { cdsDefaultRules } from '@seisan/rules/workings';
import { recordUse } from '../loss/capped-period';
import { chargesOf } from '../loss/charge-call';
import { totalOf } from '../loss/cost';
import { borne } from '../loss/tier';
import { tierRule } from '../loss/waterfall';
import { assess } from './assessment';
import { callsFor, makeCalls, nextMorning, paidBy, setPaid } from './calls';
import type { Allocation } from './case';
import type { Draft } from './draft';
import { endOfDay } from './end-of-day';

export function estimate(draft: Draft): Allocation {
  const allocation = assess(draft);
  draft.update({ allocation });
  draft.tell('house', `The loss is estimated at ${withCommas(allocation.loss)} yen`, {
    type: 'loss-estimated',
    allocation,
  });
  return allocation;
}

/**
 * While positions remain, sets aside what the loss so far would take, so that no other case counts on it.
 * CDS default rules, Art. 29 and 30: collateral is called for what passes a member's margin or, once a provisional
 * result has been confirmed, for all of its charges.
 */
export function reserveEstimate(draft: Draft): void {
  const allocation = assess(draft);
  draft.update({ allocation });
  draft.ledger = recordUse(draft.ledger, draft.default, allocation.losses, draft.context.parameters);
  const { line, sales, decisions } = draft.current;
  if (line !== 'cds') return;
  const notified = sales.length > 0 && decisions.some(({ stateAfter }) => stateAfter === 'provisional');
  const rule = cdsDefaultRules(notified ? 'Art. 29(4), 30(4)' : 'Art. 29(1), 30(1)');
  makeCalls(draft, callsFor(draft, allocation, { dueAt: nextMorning(draft), marginCounts: !notified, rule }));
}

/** Fixes the loss, or revises it. CDS default rules, Art. 23, 26, 31 and 32. */
export function allocate(draft: Draft): void {
  const allocation = assess(draft);
  const { line, agreedUncovered, tearUp, lossDate, members } = draft.current;
  draft.update({ allocation });
  if (tearUp === null && borne(allocation.losses, 'uncovered') > agreedUncovered) {
    estimate(draft);
    openDiscussion(draft);
    return;
  }
  draft.ledger = recordUse(draft.ledger, draft.default, allocation.losses, draft.context.parameters);
  draft.update({ lossDate: lossDate ?? (tearUp === null ? draft.today : draft.nextDay) });
  draft.tell('house', `A loss of ${withCommas(allocation.loss)} yen is allocated`, {
    type: 'loss-allocated',
    allocation,
  });
  for (const { participant } of members) notify(draft, participant, allocation);

  const rule = line === 'cds' ? cdsDefaultRules('Art. 29(4), 30(4)') : tierRule(line, 'special-charge');
  makeCalls(draft, callsFor(draft, allocation, { dueAt: nextMorning(draft), marginCounts: false, rule }));
  draft.update({ state: draft.current.calls.length > 0 ? 'collecting' : 'allocated', deadline: null });
}

function notify(draft: Draft, participant: string, allocation: Allocation): void {
  const losses = allocation.losses.filter(({ bearer }) => bearer === participant);
  draft.tellOnly(participant, `You bear ${withCommas(totalOf(losses))} yen`, { type: 'loss-notice', losses });
  const charges = chargesOf(losses, participant);
  const amount = paidBy(participant, draft.current) - charges;
  if (amount <= 0n) return;
  setPaid(draft, participant, charges);
  const message = `${withCommas(amount)} yen paid beyond your charges is returned`;
  draft.tellOnly(participant, message, { type: 'payment-returned', amount });
}

/** CDS default rules, Art. 20; IRS outline, 17(7). */
export function openDiscussion(draft: Draft): void {
  const until = draft.current.line === 'cds' ? discussionEnd(draft) : null;
  draft.update({ state: 'discussion', deadline: until });
  const message = 'The loss would pass the resources. Unless all agree on how to go on, all contracts will be torn up';
  draft.tell('members', message, { type: 'discussion-opened', until });
}

/** CDS default rules, Art. 21: the end of the last day. */
function discussionEnd({ today, context: { calendar, parameters } }: Draft): Instant {
  let lastDay = today;
  for (let day = 0; day < parameters['cds-discussion-days']; day++) lastDay = calendar.next(lastDay);
  return endOfDay(lastDay);
}
