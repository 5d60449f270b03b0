import type { Yen } from '@seisan/rules/money';
import { COST_KINDS, type CostKind, totalOf } from '../loss/cost';
import { byParticipant, entriesOf } from '../member';
import { payForAward, payForTearUp, sharePhysicalSettlement } from './cds-payments';
import type { Draft } from './draft';
import { allocate, reserveEstimate } from './loss-allocation';
import { clientOf } from './porting';
import { refuseUnless } from './refusal';

export function recordCost(draft: Draft): void {
  const kind = draft.option([...COST_KINDS, 'reconstruction', 'award', 'tear-up']) ?? 'cash-flow';
  if (kind === 'reconstruction') recordReconstruction(draft);
  else if (kind === 'award') payForAward(draft);
  else if (kind === 'tear-up') payForTearUp(draft);
  else addToLoss(draft, kind);
}

/** A cost that comes after the allocation revises it. CDS default rules, Art. 32. */
function addToLoss(draft: Draft, kind: CostKind): void {
  const { state, costs, repayments } = draft.current;
  refuseUnless(repayments.length === 0, 'loss-is-final', 'A recovery has been distributed, so the loss cannot change');
  const client = draft.command.client === null ? null : clientOf(draft).client;
  const cost = { kind, date: draft.command.date ?? draft.today, amount: amountOf(draft, kind), client };
  draft.update({ costs: [...costs, cost] });
  if (state === 'collecting' || state === 'allocated') allocate(draft);
  else if (state === 'frozen' || (state === 'bidding' && draft.current.pendingSales.length === 0)) {
    reserveEstimate(draft);
  }
}

function amountOf(draft: Draft, kind: CostKind): Yen {
  const { notional, houseNotional } = draft.command;
  if (notional === null && houseNotional === null) return draft.field('amount');
  refuseUnless(kind === 'physical-settlement', 'bad-field', 'Only a physical settlement is shared by notional');
  return sharePhysicalSettlement(draft);
}

/** CDS default rules, Art. 33(4) and 34(3): no part of the loss, but a claim on what is recovered. */
function recordReconstruction(draft: Draft): void {
  const { tearUp, reconstructionCosts } = draft.current;
  refuseUnless(tearUp !== null, 'bad-field', 'A member has a reconstruction cost only after a tear-up');
  const { participant } = draft.member();
  const amount = totalOf(entriesOf(participant, reconstructionCosts)) + draft.positiveAmount();
  const others = reconstructionCosts.filter((cost) => cost.participant !== participant);
  draft.update({ reconstructionCosts: [...others, { participant, amount }].sort(byParticipant) });
}
