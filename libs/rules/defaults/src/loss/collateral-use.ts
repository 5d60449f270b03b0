import { least, sum, type Yen } from '@seisan/rules/money';
import { groupBy, inKeyOrder } from '@seisan/rules/reference';
import type { Case } from '../case/case';
import { totalOf } from './cost';
import { borne } from './tier';

export interface CollateralUse {
  readonly account: string;
  readonly purpose: 'initial-margin' | 'clearing-fund';
  readonly amount: Yen;
}

/** What one account had with the house when a case was frozen. */
export interface Deposit extends CollateralUse {
  readonly participant: string;
  readonly client: string | null;
}

/** What an allocated loss takes from each deposit, in the order given. Margin goes before the fund. */
export function collateralUses(
  current: Case,
  deposits: readonly Deposit[],
  seized: readonly Seizure[],
): CollateralUse[] {
  const { defaulter, allocation, portedClients, members } = current;
  const losses = allocation?.losses ?? [];
  const of = (participant: string, client: string | null, purpose: CollateralUse['purpose']): Deposit[] =>
    deposits.filter((one) => one.participant === participant && one.client === client && one.purpose === purpose);
  const clients = allocation?.clients ?? [];
  const fromClients = sum([...clients, ...portedClients].map(({ marginUsed }) => marginUsed));
  const inClientAccounts = clients.flatMap(({ client, leftToMember }) =>
    drawOn(of(defaulter, client, 'initial-margin'), leftToMember),
  );
  const own = [...of(defaulter, null, 'initial-margin'), ...inClientAccounts, ...of(defaulter, null, 'clearing-fund')];
  return [
    ...drawOn(own, borne(losses, 'defaulter') - fromClients),
    ...clients.flatMap(({ client, marginUsed }) => drawOn(of(defaulter, client, 'initial-margin'), marginUsed)),
    ...members.flatMap(({ participant }) => [
      ...drawOn(of(participant, null, 'clearing-fund'), borne(losses, 'clearing-fund', participant)),
      ...drawOn(
        of(participant, null, 'initial-margin'),
        totalOf(seized.filter((one) => one.participant === participant)),
      ),
    ]),
  ];
}

/** Margin taken from a member that failed to pay its charge. */
export interface Seizure {
  readonly participant: string;
  readonly amount: Yen;
}

/** What must be taken, or given back, to get from one set of uses to another. */
export function changeInUses(before: readonly CollateralUse[], after: readonly CollateralUse[]): CollateralUse[] {
  const signed = [...after, ...before.map((use) => ({ ...use, amount: -use.amount }))];
  return inKeyOrder(groupBy(signed, ({ account, purpose }) => `${account}\u001f${purpose}`))
    .map((group) => ({ ...group[0], amount: totalOf(group) }))
    .filter(({ amount }) => amount !== 0n);
}

/** The last deposit takes what is left, as it must if a member's fund has fallen below its limit for the period. */
function drawOn(deposits: readonly CollateralUse[], total: Yen): CollateralUse[] {
  let left = total;
  return deposits.flatMap(({ account, purpose, amount: held }, index) => {
    const amount = index === deposits.length - 1 ? left : least(left, held);
    left -= amount;
    return amount > 0n ? [{ account, purpose, amount }] : [];
  });
}
