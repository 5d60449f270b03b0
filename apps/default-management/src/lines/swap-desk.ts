import { type Deposit, type Member, type Position, totalOf } from '@seisan/rules/defaults';
import { greatest, sum, type Yen } from '@seisan/rules/money';
import { groupBy, inKeyOrder } from '@seisan/rules/reference';
import { totalDepositOf } from '@seisan/rules/swap-risk';
import { type Docket, type Reading, readingOf } from '../docket';
import type { SwapAccountFact } from '../facts.store';
import type { Sitting } from '../sitting';
import type { Desk, Estate, NewCost } from './desk';

export class SwapDesk implements Desk {
  private constructor(
    private readonly sitting: Sitting,
    readonly accounts: readonly SwapAccountFact[],
  ) {}

  static async open(sitting: Sitting): Promise<SwapDesk> {
    return new SwapDesk(sitting, await sitting.recall('swap-account'));
  }

  members(atDefault: readonly Reading[]): Member[] {
    return inKeyOrder(groupBy(this.accounts, ({ participant }) => participant)).map((accounts) => {
      const own = accounts.filter(({ client }) => client === null);
      const gains = accounts.map(({ account, cumulativeCash }) => cumulativeCash - readingOf(account, atDefault).cash);
      return {
        participant: accounts[0].participant,
        status: accounts.some(({ isLeaving }) => isLeaving) ? 'leaving' : 'active',
        clearingFund: sum(accounts.map(({ fundRequired }) => fundRequired)),
        margin: sum(own.map(({ marginDeposited }) => marginDeposited)),
        variationGain: greatest(0n, sum(gains)),
        dealerVolume: null,
      };
    });
  }

  readings(): Reading[] {
    return this.accounts.map(readingFrom);
  }

  deposits(defaulter: string): Deposit[] {
    return this.accounts.flatMap(({ participant, client, account, ...balances }): Deposit[] => {
      const fund = participant === defaulter ? balances.fundDeposited : balances.fundRequired;
      const margin = {
        participant,
        client,
        account,
        purpose: 'initial-margin',
        amount: balances.marginDeposited,
      } as const;
      return fund === 0n ? [margin] : [margin, { ...margin, client: null, purpose: 'clearing-fund', amount: fund }];
    });
  }

  async estate({ case: { defaulter } }: Docket): Promise<Estate> {
    const accounts = this.accountsOf(defaulter);
    const deposits = this.deposits(defaulter).filter(({ participant }) => participant === defaulter);
    const heldFor = (client: string | null): Yen => totalOf(deposits.filter((one) => one.client === client));
    const held = (await this.sitting.recall('swap-position', defaulter)).filter(({ notional }) => notional !== 0n);
    const clients = new Set([...accounts, ...held].flatMap(({ client }) => client ?? []));
    return {
      account: accounts.find(({ client }) => client === null)?.account ?? defaulter,
      collateral: heldFor(null),
      positions: held.map(({ account, client, tradeId: security, notional: quantity }): Position => {
        const book = { account, fund: null };
        return { kind: 'swap', book, client, security, date: null, quantity, cash: 0n, repoQuantity: 0n };
      }),
      clients: Array.from(clients, (client) => ({
        client,
        margin: heldFor(client),
        memberMargin: sum(accounts.filter((one) => one.client === client).map(memberMarginIn)),
        owed: 0n,
        succession: null,
      })),
      costs: [],
    };
  }

  variationLoss({ case: { defaulter }, atDefault }: Docket): Yen {
    const losses = this.accountsOf(defaulter).map(
      ({ account, cumulativeVariation }) => readingOf(account, atDefault).variation - cumulativeVariation,
    );
    return greatest(0n, sum(losses));
  }

  /** From the declaration on, the house pays and receives the cash of each close in the defaulter's place. */
  async takeFurtherCosts(docket: Docket): Promise<NewCost[]> {
    const accounts = this.accountsOf(docket.case.defaulter);
    const costs = accounts.flatMap((now): NewCost[] => {
      const before = readingOf(now.account, docket.lastCounted);
      const variation = before.variation - now.cumulativeVariation;
      return [
        { kind: 'variation-margin', amount: variation, client: now.client },
        { kind: 'cash-flow', amount: before.cash - now.cumulativeCash - variation, client: now.client },
      ];
    });
    docket.lastCounted = accounts.map(readingFrom);
    const unpaid = (await this.sitting.takeReportedCosts(docket.case)).map(({ account, amount }): NewCost => {
      return { kind: 'cash-flow', amount, client: accounts.find((one) => one.account === account)?.client ?? null };
    });
    return [...unpaid, ...costs];
  }

  private accountsOf(participant: string): SwapAccountFact[] {
    return this.accounts.filter((account) => account.participant === participant);
  }
}

function memberMarginIn({ marginDeposited, deposits }: SwapAccountFact): Yen {
  return deposits ? marginDeposited - totalDepositOf(deposits) : 0n;
}

function readingFrom({ account, cumulativeVariation, cumulativeCash }: SwapAccountFact): Reading {
  return { account, variation: cumulativeVariation, cash: cumulativeCash };
}
