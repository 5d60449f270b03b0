import type { EntityMetadata } from 'typeorm';
import { otherColumns, quoted } from './columns';

/** What a column outside the key becomes when the key is already there. An insert fails instead. */
const NEW_VALUES = {
  insert: null,
  replace: (column: string): string => `excluded.${column}`,
  accumulate: (column: string): string => `target.${column} + excluded.${column}`,
};

export type WriteMode = keyof typeof NEW_VALUES;

/**
 * It takes an array for each column. Rows go in key order, so two replicas that write the same keys wait for each other
 * and do not deadlock.
 */
export function writeStatement(mode: WriteMode, table: EntityMetadata): string {
  const arrays = table.columns.map(({ type }, index) => `$${index + 1}::${String(type)}[]`).join(', ');
  return writeFrom(mode, table, `unnest(${arrays}) AS incoming (${table.columns.map(quoted).join(', ')})`);
}

/** The same, from a relation with the table's column names. */
export function writeFrom(mode: WriteMode, table: EntityMetadata, source: string): string {
  const names = table.columns.map(quoted).join(', ');
  const key = table.primaryColumns.map(quoted).join(', ');
  const insert = `INSERT INTO "${table.tableName}" AS target (${names}) SELECT ${names} FROM ${source} ORDER BY ${key}`;
  const newValue = NEW_VALUES[mode];
  if (newValue === null) return insert;
  const assignments = otherColumns(table).map((column) => `${quoted(column)} = ${newValue(quoted(column))}`);
  return `${insert} ON CONFLICT (${key}) DO UPDATE SET ${assignments.join(', ')}`;
}
