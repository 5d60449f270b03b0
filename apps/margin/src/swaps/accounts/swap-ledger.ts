import type { SwapBalances, SwapCollateralPurpose } from '@seisan/platform/contracts';
import type { SwapRegister } from '@seisan/platform/swap-replica';
import { coverOf, type SecurityValuer } from '@seisan/rules/margin';
import { greatest, sum, type Yen } from '@seisan/rules/money';
import { type ClientDeposits, clientShortfalls } from '@seisan/rules/swap-risk';
import type { StoredBalance, StoredHolding, StoredRequirement } from '../tables';

export interface LedgerRows {
  readonly balances: readonly StoredBalance[];
  readonly requirements: readonly StoredRequirement[];
  readonly holdings: readonly StoredHolding[];
}

export interface Cover {
  readonly deposited: Yen;
  readonly shortfall: Yen;
}

export const NO_BALANCE = { presentValue: 0n, transfers: 0n, cumulativeVariation: 0n, cumulativeCash: 0n };

/** Every account's collateral, requirements and cash totals at one moment. It never changes. */
export class SwapLedger {
  constructor(
    readonly rows: LedgerRows,
    private readonly register: SwapRegister,
    private readonly valuer: SecurityValuer,
  ) {}

  with(movement: StoredHolding): SwapLedger {
    const others = this.rows.holdings.filter((holding) => !isSame(holding, movement));
    const holdings = [...others, { ...movement, quantity: this.quantityOf(movement) + movement.quantity }];
    return new SwapLedger({ ...this.rows, holdings }, this.register, this.valuer);
  }

  quantityOf(holding: Omit<StoredHolding, 'quantity'>): bigint {
    return this.rows.holdings.find((held) => isSame(held, holding))?.quantity ?? 0n;
  }

  /** After haircuts. */
  valueOf(holdings: readonly StoredHolding[]): Yen {
    return coverOf(holdings, this.valuer).total;
  }

  /** Items 4(5), 4(6) and 7(4). A house account is a client's with nothing kept or replaced. */
  marginCover(account: string, required: Yen): Cover {
    if (this.register.records.assumesCollateral === true) return { deposited: required, shortfall: 0n };
    const deposits = this.depositsOf(account);
    const { ofMember } = clientShortfalls(required, deposits).value;
    return { deposited: deposits.direct + deposits.replacement, shortfall: ofMember };
  }

  /** What the client has yet to give its member. */
  clientShortfall(account: string): Yen {
    return clientShortfalls(this.marginRequired(account), this.depositsOf(account)).value.ofClient;
  }

  fundCover(member: string, required: Yen): Cover {
    if (this.register.records.assumesCollateral === true) return { deposited: required, shortfall: 0n };
    const own = this.register.records.accounts.filter(({ participant }) => participant === member);
    const deposited = sum(own.map(({ account }) => this.held(account, 'fund')));
    return { deposited, shortfall: greatest(0n, required - deposited) };
  }

  shortfallOf({ kind, holder, required }: StoredRequirement): Yen {
    return (kind === 'fund' ? this.fundCover(holder, required) : this.marginCover(holder, required)).shortfall;
  }

  accountsShortOf(kind: 'closing' | 'intraday'): string[] {
    const short = this.rows.requirements.filter((one) => one.kind === kind && this.shortfallOf(one) > 0n);
    return short.map(({ holder }) => holder);
  }

  /** The largest of the last closing run's and any since. */
  marginRequired(account: string): Yen {
    const own = this.rows.requirements.filter(({ kind, holder }) => kind !== 'fund' && holder === account);
    return greatest(0n, ...own.map(({ required }) => required));
  }

  fundRequired(member: string): Yen {
    return this.rows.requirements.find(({ kind, holder }) => kind === 'fund' && holder === member)?.required ?? 0n;
  }

  balancesOf(account: string, participant: string): Omit<SwapBalances, 'isLeaving'> {
    const cash = this.rows.balances.find((row) => row.account === account) ?? NO_BALANCE;
    const marginRequired = this.marginRequired(account);
    const holdsFund = this.register.houseAccountOf(participant)?.account === account;
    const fundRequired = holdsFund ? this.fundRequired(participant) : 0n;
    const marginDeposited = this.marginCover(account, marginRequired).deposited;
    const deposits =
      this.register.records.assumesCollateral === true
        ? { direct: marginDeposited, keptByMember: 0n, replacement: 0n }
        : this.depositsOf(account);
    return {
      marginDeposited,
      deposits: this.register.account(account)?.client ? deposits : null,
      marginRequired,
      fundDeposited: holdsFund ? this.fundCover(participant, fundRequired).deposited : 0n,
      fundRequired,
      cumulativeVariation: cash.cumulativeVariation,
      cumulativeCash: cash.cumulativeCash,
    };
  }

  private depositsOf(account: string): ClientDeposits {
    return {
      direct: this.held(account, 'margin'),
      keptByMember: this.held(account, 'kept-by-member'),
      replacement: this.held(account, 'replacement'),
    };
  }

  private held(account: string, purpose: SwapCollateralPurpose): Yen {
    return this.valueOf(this.rows.holdings.filter((row) => row.account === account && row.purpose === purpose));
  }
}

function isSame(left: Omit<StoredHolding, 'quantity'>, right: Omit<StoredHolding, 'quantity'>): boolean {
  return left.account === right.account && left.purpose === right.purpose && left.asset === right.asset;
}
