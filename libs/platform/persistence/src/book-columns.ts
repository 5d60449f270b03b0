import type { Book } from '@seisan/rules/reference';
import { PrimaryColumn } from 'typeorm';

/** The columns of a table that is keyed by book. A key cannot hold a null, so no fund is the empty string. */
export abstract class KeyedByBook {
  @PrimaryColumn('text') account!: string;
  @PrimaryColumn('text') fund!: string;
}

export function bookColumns({ account, fund }: Book): KeyedByBook {
  return { account, fund: fund ?? '' };
}

export function withBook<Row extends KeyedByBook>(row: Row): Row & { readonly book: Book } {
  return { book: { account: row.account, fund: row.fund === '' ? null : row.fund }, ...row };
}
