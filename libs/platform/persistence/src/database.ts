import pg from 'pg';
import { DataSource, type MigrationInterface } from 'typeorm';
import { OpenConnections } from './open-connections';
import { SnakeCaseNaming } from './snake-case-naming';
import { type EntityClass, Transaction } from './transaction';
import type { Balance, FinishedRows } from './upkeep';

/** Entities with the migrations that make their tables. */
export interface Tables {
  readonly entities: readonly EntityClass<object>[];
  readonly migrations: readonly (new () => MigrationInterface)[];
  readonly balances?: readonly Balance[];
  readonly finished?: readonly FinishedRows[];
}

export interface DatabaseSettings {
  readonly url: string;
  /** The one schema that this service owns. Lower-case letters, digits and underscores. */
  readonly schema: string;
  readonly tables: readonly Tables[];
  /** Shown in `pg_stat_activity`. */
  readonly applicationName: string;
  readonly onConnectionError: (error: Error) => void;
}

const CONNECT_TIMEOUT_MILLISECONDS = 5000;
const CLOSE_TIMEOUT_MILLISECONDS = 5000;
const CONNECTIONS = 8;
const IDLE_CONNECTION_MILLISECONDS = 600_000;

/** A frozen replica loses its transaction, and so its locks, after this long; another then takes the work over. */
const IDLE_TRANSACTION_SECONDS = 60;

/** Sums come back as `numeric`. No column holds a fraction as one: a price is stored as text. */
function exactTypes(): pg.TypeOverrides {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, BigInt);
  types.setTypeParser(pg.types.builtins.NUMERIC, BigInt);
  types.setTypeParser(pg.types.builtins.DATE, String);
  return types;
}

/** One service's schema. */
export class Database {
  /** Each statement is a transaction of its own, which costs one round trip in place of three. */
  readonly autocommit: Transaction;
  private readonly pool: pg.Pool;
  private readonly connections: OpenConnections;

  private constructor(
    private readonly source: DataSource,
    private readonly schema: string,
  ) {
    this.pool = (source.driver as unknown as { master: pg.Pool }).master;
    this.connections = new OpenConnections(this.pool);
    this.autocommit = new Transaction(this.pool, source, schema);
  }

  /** Connects, and brings the schema up to date. */
  static async open(settings: DatabaseSettings): Promise<Database> {
    const { url, schema, tables } = settings;
    const source = new DataSource({
      type: 'postgres',
      driver: pg,
      url,
      schema,
      entities: tables.flatMap(({ entities }) => entities),
      migrations: tables.flatMap(({ migrations }) => migrations),
      namingStrategy: new SnakeCaseNaming(),
      installExtensions: false,
      applicationName: settings.applicationName,
      connectTimeoutMS: CONNECT_TIMEOUT_MILLISECONDS,
      poolSize: CONNECTIONS,
      poolErrorHandler: settings.onConnectionError,
      extra: {
        types: exactTypes(),
        keepAlive: true,
        idleTimeoutMillis: IDLE_CONNECTION_MILLISECONDS,
        options: `-c search_path=${schema} -c datestyle=ISO -c idle_in_transaction_session_timeout=${IDLE_TRANSACTION_SECONDS}s`,
      },
    });
    await source.initialize().catch((cause: unknown) => {
      throw unreachableDatabase(url, cause);
    });
    const database = new Database(source, schema);
    await database.migrate().catch(async (error: unknown) => {
      await database.close();
      throw error;
    });
    return database;
  }

  async transaction<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    const client = await this.pool.connect();
    let broken = false;
    // A connection that is lost between two statements says so by an event, and then fails the next statement.
    const onError = (): void => void (broken = true);
    client.on('error', onError);
    try {
      await client.query('BEGIN');
      const result = await work(new Transaction(client, this.source, this.schema));
      await client.query('COMMIT');
      return result;
    } catch (error) {
      await client.query('ROLLBACK').catch(onError);
      throw error;
    } finally {
      client.off('error', onError).release(broken);
    }
  }

  answers(): Promise<boolean> {
    return this.pool.query('SELECT').then(
      () => true,
      () => false,
    );
  }

  /** The statements that would make the tables match the entities. There are none when the migrations are right. */
  async drift(): Promise<string[]> {
    const { upQueries } = await this.source.driver.createSchemaBuilder().log();
    return upQueries.map(({ query }) => query);
  }

  /** Resolves once the server has let go of every connection. */
  async close(): Promise<void> {
    await this.source.destroy();
    await this.connections.untilClosed(CLOSE_TIMEOUT_MILLISECONDS);
  }

  /** Replicas start together, so one migrates while the others wait. */
  private async migrate(): Promise<void> {
    const session = this.source.createQueryRunner();
    const lock = [`${this.schema}/migrations`];
    await session.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', lock);
    try {
      if (!(await session.hasSchema(this.schema))) await session.createSchema(this.schema);
      await this.source.runMigrations({ transaction: 'all' });
    } finally {
      await session.query('SELECT pg_advisory_unlock(hashtextextended($1, 0))', lock);
      await session.release();
    }
  }
}

/** Drops every schema of a namespace. */
export async function dropSchemas(url: string, schemas: readonly string[]): Promise<void> {
  await withClient(url, (client) => client.query(`DROP SCHEMA IF EXISTS ${schemas.join(', ')} CASCADE`));
}

/** Fails within seconds, with the address, if the database cannot be used. */
export async function checkDatabase(url: string): Promise<void> {
  await withClient(url, (client) => client.query('SELECT 1'));
}

/** One connection, outside any service. */
export async function withClient<Result>(url: string, work: (client: pg.Client) => Promise<Result>): Promise<Result> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MILLISECONDS,
    types: exactTypes(),
    options: '-c datestyle=ISO',
  });
  // A lost connection also fails the statement in hand, or the next.
  client.on('error', () => undefined);
  await client.connect().catch((cause: unknown) => {
    throw unreachableDatabase(url, cause);
  });
  return work(client).finally(() => client.end());
}

/** Names the server, and never the password. */
function unreachableDatabase(url: string, cause: unknown): Error {
  const { host, pathname } = new URL(url);
  const [first] = cause instanceof AggregateError ? (cause.errors as unknown[]) : [cause];
  const detail = first instanceof Error ? first.message : String(first);
  const settings = /certificate|encryption|SSL/.test(detail) ? 'DATABASE_TLS_CA_FILE and DATABASE_URL' : 'DATABASE_URL';
  return new Error(`cannot use PostgreSQL at ${host}${pathname}: ${detail}; check ${settings}`, { cause });
}
