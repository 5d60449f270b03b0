import { size, sum, withCommas, type Yen } from '@seisan/rules/money';
import { quoted } from '@seisan/rules/reference';
import { physicalSettlementShare } from '../cds/early-termination-fee';
import { tearUpPayment, winnerPayment } from '../cds/net-payments';
import type { Draft } from './draft';
import { endOfDay } from './end-of-day';
import type { NetPayment } from './event';
import { refuseUnless } from './refusal';

// These amounts rest on figures that only the system which clears CDS has, so a command brings them.

/** CDS default rules, Art. 6(2). */
export function sharePhysicalSettlement(draft: Draft): Yen {
  requireCds(draft);
  const [whole, own, house] = [draft.field('amount'), draft.field('notional'), draft.field('houseNotional')];
  refuseUnless(house !== 0n, 'bad-field', "The house's matched amount cannot be 0");
  const { value: amount, workings } = physicalSettlementShare(whole, own, house);
  const message = `This case bears ${withCommas(amount)} yen of a physical settlement of ${withCommas(whole)}`;
  draft.tell('house', message, { type: 'settlement-shared', amount, workings });
  return amount;
}

/** CDS default rules, Art. 19(2). It is for the bidder's latest win of the lot, or for that of the date. */
export function payForAward(draft: Draft): void {
  requireCds(draft);
  const [participant, lot] = [draft.field('participant'), draft.field('lot')];
  const { client, date } = draft.command;
  const wins = draft.current.sales
    .flatMap(({ awards }) => awards)
    .filter((won) => won.lot === lot && won.participant === participant && won.client === client);
  const dueOn = date ?? wins.at(-1)?.settlementDate;
  const due = wins.filter(({ settlementDate }) => settlementDate === dueOn);
  const whose = `${quoted(participant)}${client === null ? '' : ` for ${quoted(client)}`}`;
  const reason = `${whose} has no award of ${quoted(lot)}${date === null ? '' : ` that settles on ${date}`}`;
  refuseUnless(dueOn !== undefined && due.length > 0, 'bad-field', reason);
  const { value: amount, workings } = winnerPayment(sum(due.map(({ payment }) => payment)), draft.field('variation'));
  const until = endOfDay(dueOn);
  notify(draft, participant, `on ${dueOn} for ${lot}`, { ground: 'award', lot, client, amount, until, workings });
}

/** CDS default rules, Art. 22. */
export function payForTearUp(draft: Draft): void {
  requireCds(draft);
  refuseUnless(draft.current.tearUp !== null, 'bad-field', 'There is a payment on tear-up only after a tear-up');
  const { client, at: until } = draft.command;
  const { value: amount, workings } = tearUpPayment(draft.field('amount'), draft.field('variation'));
  const payment = { ground: 'tear-up', lot: null, client, amount, until, workings } as const;
  notify(draft, draft.member().participant, 'at once for the contracts torn up', payment);
}

function notify(draft: Draft, participant: string, terms: string, payment: NetPayment): void {
  const message = `You ${payment.amount < 0n ? 'pay' : 'receive'} ${withCommas(size(payment.amount))} yen ${terms}`;
  draft.tellOnly(participant, message, { type: 'net-payment', ...payment });
}

function requireCds({ current: { line }, command: { option } }: Draft): void {
  refuseUnless(line === 'cds', 'wrong-line', `The amount for ${option ?? ''} is a CDS rule, and this line is ${line}`);
}
