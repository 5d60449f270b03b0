import type { EntityMetadata } from 'typeorm';

export type Column = EntityMetadata['columns'][number];

export function quoted(column: Column): string {
  return `"${column.databaseName}"`;
}

export function columnOf(table: EntityMetadata, property: string): Column {
  const column = table.findColumnWithPropertyName(property);
  if (column === undefined) throw new Error(`${table.tableName} has no column for ${property}`);
  return column;
}

export function otherColumns(table: EntityMetadata): Column[] {
  return table.columns.filter((column) => !column.isPrimary);
}

/** Each column under its property's name. */
export function selectList(columns: readonly Column[]): string {
  return columns.map((column) => `${quoted(column)} AS "${column.propertyName}"`).join(', ');
}

export function valueOf(row: object, column: Column): unknown {
  return (row as Record<string, unknown>)[column.propertyName];
}
