import type pg from 'pg';
import type { DataSource, EntityMetadata, FindOptionsOrder, FindOptionsWhere } from 'typeorm';
import { arrayParameter } from './array-parameter';
import { otherColumns, quoted, selectList, valueOf } from './columns';
import { orderClause, whereClause } from './conditions';
import { writeFrom, type WriteMode, writeStatement } from './write-statement';

export type EntityClass<Row> = new () => Row;

/** Keeps one statement's parameters to a few megabytes. */
const ROWS_PER_STATEMENT = 20_000;

/**
 * One database transaction. The entities describe the tables, but rows are plain objects and every read or write is
 * one statement: TypeORM's query builder and hydration would cost several times what the database does.
 */
export class Transaction {
  constructor(
    private readonly connection: pg.Pool | pg.PoolClient,
    private readonly source: DataSource,
    private readonly schema: string,
  ) {}

  /** Table names need no schema. `bigint` and `numeric` come back as BigInt, and `date` as text. */
  async query<Row>(sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    return (await this.connection.query(sql, [...parameters])).rows as Row[];
  }

  /** Planned once for each connection. Only for statements whose best plan does not depend on the size of a table. */
  async prepared<Row>(name: string, sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    return (await this.connection.query({ name, text: sql, values: [...parameters] })).rows as Row[];
  }

  find<Row extends object>(
    entity: EntityClass<Row>,
    where: FindOptionsWhere<Row> = {},
    { order, take, forUpdate = false }: { order?: FindOptionsOrder<Row>; take?: number; forUpdate?: boolean } = {},
  ): Promise<Row[]> {
    const table = this.table(entity);
    const { sql, parameters } = whereClause(table, where);
    const tail = `${orderClause(table, order)} ${take === undefined ? '' : `LIMIT ${take}`} ${forUpdate ? 'FOR UPDATE' : ''}`;
    return this.query(`SELECT ${selectList(table.columns)} FROM "${table.tableName}" ${sql} ${tail}`, parameters);
  }

  async findOne<Row extends object>(
    entity: EntityClass<Row>,
    where: FindOptionsWhere<Row>,
    order?: FindOptionsOrder<Row>,
  ): Promise<Row | undefined> {
    const [row] = await this.find(entity, where, { order, take: 1 });
    return row;
  }

  /** Fails on a key that is already there. */
  insert<Row extends object>(entity: EntityClass<Row>, rows: readonly Row[]): Promise<void> {
    return this.write('insert', entity, rows);
  }

  /** Inserts rows, replacing those with the same key. */
  replace<Row extends object>(entity: EntityClass<Row>, rows: readonly Row[]): Promise<void> {
    return this.write('replace', entity, rows);
  }

  /** Keeps running totals: every column outside the key is added to. Rows may repeat a key. */
  accumulate<Row extends object>(entity: EntityClass<Row>, rows: readonly Row[]): Promise<void> {
    return this.write('accumulate', entity, sumByKey(this.table(entity), rows));
  }

  async delete<Row extends object>(entity: EntityClass<Row>, where: FindOptionsWhere<Row> = {}): Promise<void> {
    const table = this.table(entity);
    const { sql, parameters } = whereClause(table, where);
    await this.query(`DELETE FROM "${table.tableName}" ${sql}`, parameters);
  }

  /** Removes rows and returns them. */
  take<Row extends object>(entity: EntityClass<Row>, where: FindOptionsWhere<Row> = {}): Promise<Row[]> {
    const table = this.table(entity);
    const { sql, parameters } = whereClause(table, where);
    const taken = `WITH taken AS (DELETE FROM "${table.tableName}" ${sql} RETURNING *)`;
    return this.query(`${taken} SELECT ${selectList(table.columns)} FROM taken`, parameters);
  }

  /**
   * Removes running totals, and returns them summed by the key of a coarser entity, in the order of that key.
   * With `move`, it also adds them to that entity's table.
   */
  takeTotals<Total extends object, Row extends Total>(
    entity: EntityClass<Row>,
    where: FindOptionsWhere<Row>,
    coarser: EntityClass<Total>,
    { move = false } = {},
  ): Promise<Total[]> {
    const [table, target] = [this.table(entity), this.table(coarser)];
    const { sql, parameters } = whereClause(table, where);
    const key = target.primaryColumns.map(quoted).join(', ');
    const sums = otherColumns(target).map((column) => `sum(${quoted(column)}) AS ${quoted(column)}`);
    const order = target.primaryColumns.map(
      (column) => `${quoted(column)}${column.type === 'text' ? ' COLLATE "C"' : ''}`,
    );
    return this.query(
      `WITH taken AS (DELETE FROM "${table.tableName}" ${sql} RETURNING *),
        totals AS (SELECT ${key}, ${sums.join(', ')} FROM taken GROUP BY ${key})
        ${move ? `, moved AS (${writeFrom('accumulate', target, 'totals')})` : ''}
      SELECT ${selectList(target.columns)} FROM totals ORDER BY ${order.join(', ')}`,
      parameters,
    );
  }

  /** Waits until no other transaction of this service holds the name. A replica that dies lets go of it. */
  async lock(name: string): Promise<void> {
    await this.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [`${this.schema}/${name}`]);
  }

  private table(entity: EntityClass<object>): EntityMetadata {
    return this.source.getMetadata(entity);
  }

  private async write<Row extends object>(
    mode: WriteMode,
    entity: EntityClass<Row>,
    rows: readonly Row[],
  ): Promise<void> {
    const table = this.table(entity);
    for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
      const part = rows.slice(start, start + ROWS_PER_STATEMENT);
      const arrays = table.columns.map((column) =>
        arrayParameter(
          String(column.type),
          part.map((row) => valueOf(row, column)),
        ),
      );
      await this.prepared(`${mode}-${table.tableName}`, writeStatement(mode, table), arrays);
    }
  }
}

function sumByKey<Row extends object>(table: EntityMetadata, rows: readonly Row[]): Row[] {
  const amounts = otherColumns(table);
  const totals = new Map<string, Row>();
  for (const row of rows) {
    const key = table.primaryColumns.map((column) => valueOf(row, column)).join('\0');
    const total = totals.get(key) as Record<string, bigint> | undefined;
    if (total === undefined) {
      totals.set(key, { ...row });
      continue;
    }
    for (const column of amounts) {
      total[column.propertyName] = (valueOf(total, column) as bigint) + (valueOf(row, column) as bigint);
    }
  }
  return [...totals.values()];
}
