import { quoted } from '@seisan/rules/reference';
import { succeed } from '../cds/succession';
import { applyClientMargin, type Client } from '../loss/client-margin';
import { totalOf } from '../loss/cost';
import type { Draft } from './draft';
import { refuseUnless } from './refusal';

/** CDS default rules, Art. 8; IRS outline, 17(8) and (9). */
export function port(draft: Draft): void {
  const { clients, portedClients, holdings, costs, auction } = draft.current;
  refuseUnless(auction === null, 'porting-over', 'Clients can be ported only before the first auction is opened');
  const moving = clientOf(draft);
  const { client } = moving;
  const { participant } = draft.member();
  // The account moves whole, since its positions still need all of their margin.
  const whole = { ...moving, memberMargin: 0n };
  const outcome = applyClientMargin(whole, totalOf(costs.filter((cost) => cost.client === client)));
  const succession =
    moving.succession === null ? null : succeed(moving.succession, draft.today, draft.context.calendar);
  draft.update({
    clients: clients.filter((other) => other !== moving),
    portedClients: [...portedClients, outcome.value],
    holdings: holdings.filter(({ position }) => position.client !== client),
    costs: costs.filter((cost) => cost.client !== client),
  });
  draft.tellOnly(participant, `The client ${client} moves to ${participant}`, {
    type: 'client-ported',
    successor: { participant, account: draft.command.account, client },
    positions: holdings.map(({ position }) => position).filter((position) => position.client === client),
    margin: outcome.value.released,
    succession: succession?.value ?? null,
    workings: [...outcome.workings, ...(succession?.workings ?? [])],
  });
}

export function clientOf(draft: Draft): Client {
  const name = draft.field('client');
  const client = draft.current.clients.find((candidate) => candidate.client === name);
  refuseUnless(client !== undefined, 'unknown-client', `${quoted(name)} is not among the defaulter's unported clients`);
  return client;
}
