import { greatest, least, type Yen } from '@seisan/rules/money';
import { type Explained, swapOutline, working } from '@seisan/rules/workings';

/** One client's margin, each at its value after haircuts. */
export interface ClientDeposits {
  /** The client's own assets, which its member has passed on to the house. */
  readonly direct: Yen;
  /** The client's assets that the member keeps, with the client's consent. */
  readonly keptByMember: Yen;
  /** The member's own assets, deposited with the house in place of those. */
  readonly replacement: Yen;
}

export interface ClientShortfalls {
  /** What the client must still give its member. */
  readonly ofClient: Yen;
  /** What the member must still deposit with the house for this client. */
  readonly ofMember: Yen;
}

/** Item 4(5) and (6). The member replaces all that it keeps, even when that is more than is required. */
export function clientShortfalls(
  required: Yen,
  { direct, keptByMember, replacement }: ClientDeposits,
): Explained<ClientShortfalls> {
  const ofClient = greatest(0n, required - direct - keptByMember);
  const ofMember = greatest(0n, required - direct - replacement, keptByMember - replacement);
  const workings = [
    working(swapOutline('item 4(5)'), "client's shortfall", ofClient, { required, direct, keptByMember }),
    working(swapOutline('item 4(6)'), "member's shortfall", ofMember, { required, direct, keptByMember, replacement }),
  ];
  return { value: { ofClient, ofMember }, workings };
}

export interface ClientDebts {
  readonly clientToMember: Yen;
  /** On this client's trades. */
  readonly memberToHouse: Yen;
}

export interface RefundClaims {
  readonly ofClient: Yen;
  readonly ofMember: Yen;
}

/** Item 4(7). A replacement counts only as far as it stands for the client's assets; the rest is the member's own. */
export function totalDepositOf({ direct, keptByMember, replacement }: ClientDeposits): Yen {
  return direct + least(keptByMember, replacement);
}

/** Item 4(7): who may claim the client's total deposit back from the house. */
export function refundClaims(deposits: ClientDeposits, debts: ClientDebts): Explained<RefundClaims> {
  const total = totalDepositOf(deposits);
  const ofClient = greatest(0n, total - debts.clientToMember);
  const ofMember = greatest(0n, total - ofClient - debts.memberToHouse);
  const rule = swapOutline('item 4(7)');
  const workings = [
    working(rule, "client's total deposit", total, { ...deposits }),
    working(rule, "client's claim", ofClient, { total, owedToMember: debts.clientToMember }),
    working(rule, "member's claim", ofMember, { total, clientClaim: ofClient, owedToHouse: debts.memberToHouse }),
  ];
  return { value: { ofClient, ofMember }, workings };
}
