import { at, billion, cds, declared, type Rehearsal, swap, TUESDAY, WEDNESDAY } from '../defaults.fixture';

function soldAt(price: string): Rehearsal {
  const run = declared('cds', { positions: [cds('I1', 100)] });
  run.open();
  run.bid('A', 'I1', 60, price);
  run.bid('A', 'I1', 40, price, { client: 'K' });
  run.closeAuction();
  return run;
}

describe('Art. 6(2): a physical settlement that defaulters share', () => {
  const shared = { option: 'physical-settlement', amount: billion(6), houseNotional: billion(30) };

  test.each([
    ['on the side of the house bears its part', 50, 10],
    ['on the other side is credited with it', -20, -4],
  ])('a defaulter %s', (_, notional, fee) => {
    const run = declared('cds', {});
    run.send('cost', { ...shared, notional: billion(notional) });
    run.send('open-auction');
    expect(run.all('settlement-shared')).toMatchObject([{ audience: 'house', amount: billion(fee) }]);
    expect(run.current.allocation?.terminationFee).toBe(billion(fee));
  });

  test('needs both matched amounts, and a CDS case', () => {
    const run = declared('cds', {});
    expect([
      run.refusal('cost', shared),
      run.refusal('cost', { ...shared, notional: 1n, houseNotional: 0n }),
      run.refusal('cost', { ...shared, notional: 1n, option: 'cash-flow' }),
      declared('swaps', { positions: [swap('S1', 1)] }).refusal('cost', { ...shared, notional: 1n }),
    ]).toEqual(['missing-field', 'bad-field', 'bad-field', 'wrong-line']);
  });
});

describe("Art. 19(2): a winner's payment", () => {
  const award = { option: 'award', participant: 'A', lot: 'I1' };

  test("nets each account's bid amount with its variation margin, next day, and leaves the loss alone", () => {
    const run = soldAt('8');
    run.send('cost', { ...award, variation: billion(-4.5) });
    run.send('cost', { ...award, client: 'K', date: TUESDAY, variation: billion(-3.5) });
    const notice = { audience: 'participant', participant: 'A', until: at(WEDNESDAY, '00:00') };
    expect(run.all('net-payment')).toMatchObject([
      { ...notice, client: null, amount: billion(0.3), message: `You receive 300,000,000 yen on ${TUESDAY} for I1` },
      { ...notice, client: 'K', amount: billion(-0.3), message: `You pay 300,000,000 yen on ${TUESDAY} for I1` },
    ]);
    expect(run.current.allocation?.loss).toBe(billion(8));
  });

  test.each([{ participant: 'B' }, { lot: 'I2' }, { client: 'M' }, { date: WEDNESDAY }])(
    'is refused for %j, which has won nothing',
    (other) => expect(soldAt('8').refusal('cost', { ...award, variation: 0n, ...other })).toBe('bad-field'),
  );
});

test('Art. 22: after a tear-up, and not before, the fee less the variation margin paid is due at once', () => {
  const run = soldAt('60');
  const payment = { option: 'tear-up', participant: 'B', amount: billion(9), variation: billion(7) };
  expect(run.refusal('cost', payment)).toBe('bad-field');
  run.send('tear-up');
  run.send('cost', payment);
  expect(run.all('net-payment')).toMatchObject([{ participant: 'B', amount: billion(2), until: run.now }]);
  expect(run.refusal('cost', { ...payment, participant: 'X' })).toBe('unknown-participant');
});
