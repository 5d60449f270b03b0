import type { Yen } from '@seisan/rules/money';
import { refundClaims } from '@seisan/rules/swap-risk';
import { explanationText } from '../explanation-text';
import { UsageError } from '../failure';
import { print } from '../terminal';
import { type CloseOptions, SwapClose } from './swap-close';

export interface RefundsOptions extends CloseOptions {
  readonly account: string;
  readonly owedToMember?: Yen;
  readonly owedToHouse?: Yen;
}

/** The deposits are the house's record. What the client owes its member is not, so the caller states both debts. */
export async function refunds(folder: string, options: RefundsOptions): Promise<void> {
  const close = await SwapClose.read(folder, options);
  const { account } = close.account(options.account);
  const standing = close.messages.swapStandings.findLast((one) => one.account === account && one.balances !== null);
  const deposits = standing?.balances?.deposits ?? null;
  if (deposits === null) throw new UsageError(`${account} is not a client's account`);
  const { owedToMember: clientToMember = 0n, owedToHouse: memberToHouse = 0n } = options;
  const { workings } = refundClaims(deposits, { clientToMember, memberToHouse });
  print(explanationText(workings.map((line) => ({ ...line, depth: 0, chosen: null }))));
}
