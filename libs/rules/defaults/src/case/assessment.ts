import { greatest, sum, type Yen } from '@seisan/rules/money';
import { type Explained, working } from '@seisan/rules/workings';
import { defaultSettlementLoss, type Disposal, earlyTerminationFee } from '../cds/early-termination-fee';
import { mutualResources, periodOf } from '../loss/capped-period';
import { applyClientMargin } from '../loss/client-margin';
import { type Cost, totalOf } from '../loss/cost';
import { type LotOrder, place } from '../loss/loss-order';
import { allocateLoss, type Resources, tierRule } from '../loss/waterfall';
import { entriesOf } from '../member';
import { firstInLineFor } from '../swaps/swap-places';
import type { Allocation, Case } from './case';
import type { Draft } from './draft';

/** The loss and who bears it, if the pending results are executed and nothing more happens. */
export function assess(draft: Draft): Allocation {
  const { current } = draft;
  const { line, costs, clients } = current;
  const sales = [...current.sales, ...current.pendingSales];
  const bidAmounts = sum(sales.map(({ cost }) => cost));
  const total = closeOutCost(current, bidAmounts, costs);

  const transfers = sales.flatMap(({ awards }) => awards).flatMap((award) => award.transfers);
  const unported = clients.map((client) => {
    const bids = sum(transfers.filter(({ position }) => position.client === client.client).map(({ cost }) => cost));
    const cost = closeOutCost(
      current,
      bids,
      costs.filter((each) => each.client === client.client),
    ).value;
    return { cost, ...applyClientMargin(client, cost) };
  });
  const outcomes = [...unported.map(({ value }) => value), ...current.portedClients];
  const own = total.value - sum(unported.map(({ cost }) => cost));
  const ofClients = sum(outcomes.map((outcome) => outcome.loss));
  const held = current.collateral + sum(outcomes.map(({ marginUsed, leftToMember }) => marginUsed + leftToMember));
  const loss = greatest(0n, own + ofClients);

  const orders = sales.length > 0 ? sales : ordersWithoutSale(draft);
  return {
    loss,
    losses: allocateLoss({ line, loss, resources: resourcesOf(draft, held), orders, seed: draft.context.seed }),
    clients: unported.map(({ value }) => value),
    surplus: greatest(0n, held - own - ofClients),
    terminationFee: line === 'cds' ? earlyTerminationFee(disposalOf(current, bidAmounts), costs).value : null,
    workings: [
      ...sales.flatMap(({ workings }) => workings),
      ...total.workings,
      ...unported.flatMap(({ workings }) => workings),
      working(tierRule(line, 'defaulter'), 'loss', loss, { 'own account': own, clients: ofClients, collateral: held }),
    ],
  };
}

function closeOutCost(current: Case, bidAmounts: Yen, costs: readonly Cost[]): Explained<Yen> {
  if (current.line === 'cds') return defaultSettlementLoss(disposalOf(current, bidAmounts), costs);
  const value = bidAmounts + totalOf(costs);
  const inputs = { auctions: bidAmounts, 'other amounts': totalOf(costs) };
  return { value, workings: [working(tierRule(current.line, 'defaulter'), 'close-out cost', value, inputs)] };
}

function disposalOf({ tearUp, sales, pendingSales }: Case, bidAmounts: Yen): Disposal {
  if (tearUp !== null) return { ...tearUp, by: 'tear-up', bidAmounts };
  return sales.length + pendingSales.length > 0 ? { by: 'auction', bidAmounts } : { by: 'hedges' };
}

function resourcesOf(draft: Draft, defaulter: Yen): Resources {
  const { line, variationLoss, paymentFailures } = draft.current;
  const mutual = mutualResources(draft.ledger, draft.default, draft.context.parameters);
  const members = mutual.members.map((member) => {
    const [failure] = entriesOf(member.participant, paymentFailures);
    return failure === undefined ? member : { ...member, ...failure, failedToPay: true };
  });
  return { ...mutual, defaulter, members, gainsLimit: line === 'swaps' ? variationLoss : null };
}

/** IRS outline, 17(5): an earlier default's non-bidders go first even if this one has no auction. */
function ordersWithoutSale(draft: Draft): LotOrder[] {
  const first = firstInLineFor(draft.current.defaulter, periodOf(draft.ledger, draft.default).period);
  const places = first.map((participant) => place(participant, 'short'));
  return first.length === 0 ? [] : [{ lot: 'an earlier default', notional: 1n, cost: 0n, places }];
}
