import { greatest, least, type Yen } from '@seisan/rules/money';
import { type Explained, swapOutline, working } from '@seisan/rules/workings';
import type { SuccessionAmounts } from '../cds/succession';

/** A client that clears through the defaulter. */
export interface Client {
  readonly client: string;
  readonly margin: Yen;
  /** The part of that margin which is the member's own, and stands for no asset of the client's. */
  readonly memberMargin?: Yen;
  /** What was due on its positions at the default and is unpaid; negative if it is due to the client. */
  readonly owed: Yen;
  /** For a CDS client, what Art. 8 needs in order to move it. */
  readonly succession: SuccessionAmounts | null;
}

export interface ClientOutcome {
  readonly client: string;
  /** What its own positions cost the house. A gain is the client's, and offsets nobody else's loss. */
  readonly loss: Yen;
  readonly marginUsed: Yen;
  /** The rest of its margin, with any gain: ported with the client, or refunded to it. */
  readonly released: Yen;
  /** What is left of the member's own part. It joins the defaulter's collateral. */
  readonly leftToMember: Yen;
}

/** A client's margin covers its own obligations and nothing else. IRS outline, 4(7): it claims no more than it gave. */
export function applyClientMargin(
  { client, margin, memberMargin = 0n, owed }: Client,
  closeOutCost: Yen,
): Explained<ClientOutcome> {
  const balance = owed + closeOutCost;
  const loss = greatest(0n, balance);
  const marginUsed = least(margin, loss);
  const leftToMember = least(memberMargin, margin - marginUsed);
  const released = margin - marginUsed - leftToMember + (loss - balance);
  const inputs = {
    margin,
    ...(memberMargin > 0n && { "member's own part": memberMargin }),
    owed,
    'close-out cost': closeOutCost,
  };
  return {
    value: { client, loss, marginUsed, released, leftToMember },
    workings: [working(swapOutline('17(9)'), `margin released to client ${client}`, released, inputs)],
  };
}
