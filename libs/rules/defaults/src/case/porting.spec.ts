import { billion, cds, declared, type Rehearsal, swap } from '../defaults.fixture';
import type { Client } from '../loss/client-margin';

function client(name: string, margin: number, owed = 0): Client {
  return { client: name, margin: billion(margin), owed: billion(owed), succession: null };
}

test('IRS 17(8)-(9): a ported client takes its positions and the margin that its own debts leave', () => {
  const run = declared('swaps', {
    positions: [swap('S1', 100), swap('S2', 50, 'K')],
    clients: [client('K', 3, 1), client('M', 1)],
  });
  run.send('port', { client: 'K', participant: 'B', account: 'B-K' });
  expect(run.all('client-ported')).toMatchObject([
    { participant: 'B', successor: { account: 'B-K' }, positions: [{ security: 'S2' }], margin: billion(2) },
  ]);
  expect(run.refusal('port', { client: 'K', participant: 'A' })).toBe('unknown-client');
  run.open();
  expect(run.current.auction?.offers).toMatchObject([{ notional: billion(100) }]);
  run.closeAuction();
  expect(run.refusal('port', { client: 'M', participant: 'A' })).toBe('porting-over');
});

test('Art. 8: a CDS client is ported with its succession payment', () => {
  const succession = {
    variationPaidByClient: 9n,
    variationPaidByHouse: -9n,
    unpaidFixedAmounts: 1n,
    variationAsNew: -7n,
    nonResident: false,
  };
  const run = declared('cds', { positions: [cds('I1', 10, 'K')], clients: [{ ...client('K', 1), succession }] });
  run.send('port', { client: 'K', participant: 'A' });
  expect(run.all('client-ported')).toMatchObject([{ succession: { payment: 3n } }]);
});

/** At 10 per 100, the defaulter's own 100 cost 10 billion, and the client's a tenth of its notional. */
function soldWith(notional: number, margin: number, memberMargin = 0): Rehearsal {
  const run = declared('cds', {
    positions: [cds('I1', 100), cds('I1', notional, 'K')],
    clients: [{ ...client('K', margin), memberMargin: billion(memberMargin) }],
  });
  run.open();
  run.bid('A', 'I1', null, '10');
  run.closeAuction();
  run.send('close');
  return run;
}

test.each([
  ['covers its own loss, and the rest is refunded though the house loses', 20, 9, 12, 7, [7]],
  ['leaves what it cannot cover to the waterfall', 20, 0.5, 12, 5.5, []],
  ["is refunded with its gain, which does not lessen the defaulter's loss", -20, 1, 10, 5, [3]],
])("an unported client's margin %s", (_, notional, margin, loss, firstTier, refunds) => {
  const run = soldWith(notional, margin);
  expect(run.current.allocation?.loss).toBe(billion(loss));
  expect(run.losses['defaulter defaulter']).toBe(firstTier);
  expect(run.all('client-refunded').map(({ amount }) => amount)).toEqual(refunds.map(billion));
});

// Of the 9 billion in the account the member gave 4, so the client's total deposit is 5.
test.each([
  ['the rest of its own deposit', 20, [3], 11],
  ['nothing once its deposit is spent', 60, [], 14],
])('IRS 4(7): a client is refunded %s, and what its member added meets the loss', (_, notional, refunds, firstTier) => {
  const run = soldWith(notional, 9, 4);
  expect(run.all('client-refunded').map(({ amount }) => amount)).toEqual(refunds.map(billion));
  expect(run.losses['defaulter defaulter']).toBe(firstTier);
});
