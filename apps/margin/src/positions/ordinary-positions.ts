import { type OrdinaryObligations, type Step, topics } from '@seisan/platform/contracts';
import type { Transaction } from '@seisan/platform/persistence';
import type { BusinessDate } from '@seisan/rules/calendar';
import type { OrdinaryPosition } from '@seisan/rules/margin';
import { groupBy, inKeyOrder } from '@seisan/rules/reference';
import { LessThanOrEqual } from 'typeorm';
import { StoredObligations } from './tables';

const { codec } = topics.ordinaryObligations;

export function addOrdinary(transaction: Transaction, messages: readonly OrdinaryObligations[]): Promise<void> {
  const rows = messages.map((message): StoredObligations => {
    const { step, id, book } = message;
    return { step, account: book.account, id, message: codec.encode(message) };
  });
  return transaction.insert(StoredObligations, rows);
}

type ByAccount = ReadonlyMap<string, readonly OrdinaryPosition[]>;

/** Two stages read the same positions each evening. All of a step's are here before either runs, so one nets for both. */
export class OpenOrdinary {
  private last: { readonly sequence: number; readonly positions: ByAccount } | undefined;

  /** What has been assumed up to the step, and is due on its date or later. */
  async at(transaction: Transaction, { sequence, date }: Step): Promise<ByAccount> {
    if (this.last?.sequence === sequence) return this.last.positions;
    const where = { step: LessThanOrEqual(sequence) };
    const rows = await transaction.find(StoredObligations, where, { order: { account: 'ASC' } });
    // The other stage may have netted them meanwhile.
    if (this.last?.sequence !== sequence) this.last = { sequence, positions: netted(rows, date) };
    return this.last.positions;
  }
}

/** Nets it into one message for each account, at step 0. */
export async function compactOrdinary(transaction: Transaction, step: number, date: BusinessDate): Promise<void> {
  const open = netted(await transaction.take(StoredObligations, { step: LessThanOrEqual(step) }), date);
  const messages = Array.from(open, ([account, lines]) => ({
    id: '',
    step: 0,
    date,
    book: { account, fund: null },
    lines,
  }));
  await addOrdinary(transaction, messages);
}

/** In order of date and issue. A position that nets to nothing is left out, and so is an account with none. */
function netted(rows: readonly StoredObligations[], from: BusinessDate): Map<string, OrdinaryPosition[]> {
  const open = new Map<string, OrdinaryPosition[]>();
  for (const [account, ofAccount] of groupBy(rows, (row) => row.account)) {
    const lines = ofAccount.flatMap(({ message }) => codec.decode(message).lines);
    const byDate = groupBy(lines, ({ dueDate }) => dueDate);
    const positions = inKeyOrder(byDate).flatMap((due) => (due[0].dueDate < from ? [] : netByIssue(due)));
    if (positions.length > 0) open.set(account, positions);
  }
  return open;
}

function netByIssue(due: readonly OrdinaryPosition[]): OrdinaryPosition[] {
  const add = (net: OrdinaryPosition, line: OrdinaryPosition): OrdinaryPosition => ({
    isin: net.isin,
    dueDate: net.dueDate,
    quantity: net.quantity + line.quantity,
    cash: net.cash + line.cash,
  });
  return inKeyOrder(groupBy(due, ({ isin }) => isin))
    .map((lines) => lines.reduce(add))
    .filter(({ quantity, cash }) => quantity !== 0n || cash !== 0n);
}
