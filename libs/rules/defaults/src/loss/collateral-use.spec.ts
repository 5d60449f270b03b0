import { newCase } from '../case/case';
import { member } from '../defaults.fixture';
import { changeInUses, collateralUses, type Deposit } from './collateral-use';

const deposit = (account: string, purpose: Deposit['purpose'], amount: bigint, client: string | null = null) => {
  return { participant: account[0], account, purpose, amount, client };
};
const DEPOSITS = [
  deposit('X-1', 'clearing-fund', 50n),
  deposit('X-1', 'initial-margin', 100n),
  deposit('X-2', 'initial-margin', 80n, 'K'),
  deposit('A-1', 'clearing-fund', 10n),
  deposit('A-2', 'clearing-fund', 30n),
  deposit('A-1', 'initial-margin', 500n),
];

function uses(defaulter: bigint, fund: bigint, seized = 0n, leftToMember = 0n) {
  const losses = [
    { tier: 'defaulter', bearer: 'defaulter', amount: defaulter },
    { tier: 'clearing-fund', bearer: 'A', amount: fund },
  ];
  const allocation = { losses, clients: [{ client: 'K', marginUsed: 20n, leftToMember }] } as never;
  const current = { ...newCase('jgb', 'X'), members: [member('A', 0)], allocation };
  return collateralUses(current, DEPOSITS, [{ participant: 'A', amount: seized }]);
}
const lines = (list) => list.map(({ account, purpose, amount }) => `${account} ${purpose} ${amount}`);

test("a loss takes the defaulter's margin before its fund, and a client's margin for that client alone", () => {
  expect(lines(uses(130n, 25n, 7n))).toEqual([
    'X-1 initial-margin 100',
    'X-1 clearing-fund 10',
    'X-2 initial-margin 20',
    'A-1 clearing-fund 10',
    'A-2 clearing-fund 15',
    'A-1 initial-margin 7',
  ]);
});

test("the member's own part of a client's account is taken before its fund", () => {
  expect(lines(changeInUses([], uses(160n, 0n, 0n, 30n)))).toEqual([
    'X-1 clearing-fund 10',
    'X-1 initial-margin 100',
    'X-2 initial-margin 50',
  ]);
});

test('a revised loss takes or gives back only the difference', () => {
  expect(lines(changeInUses(uses(170n, 25n), uses(170n, 4n)))).toEqual([
    'A-1 clearing-fund -6',
    'A-2 clearing-fund -15',
  ]);
});
