import { sqlMigration, type Tables } from '@seisan/platform/persistence';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Keyed by the step that sent them, because their senders may be ahead of this service. Step 0 holds the older ones. */
abstract class Sent {
  @PrimaryColumn('integer') step!: number;
  @PrimaryColumn('text', { collation: 'C' }) account!: string;
}

/** A book has thousands of lines, which are only ever read together. As rows they would cost several times as much. */
@Entity('ordinary_obligations')
export class StoredObligations extends Sent {
  @PrimaryColumn('text', { collation: 'C' }) id!: string;
  @Column('bytea') message!: Buffer;
}

@Entity('gc_obligations')
export class GcTotal extends Sent {
  @PrimaryColumn('date') endDate!: string;
  @PrimaryColumn('date') startDate!: string;
  @PrimaryColumn('text', { collation: 'C' }) basket!: string;
  @Column('numeric') startAmount!: bigint;
  @Column('numeric') endAmount!: bigint;
}

@Entity('exposures')
export class StoredExposure extends Sent {
  @Column('date') date!: string;
  @Column('bytea') message!: Buffer;
}

export const positionTables: Tables = {
  entities: [StoredObligations, GcTotal, StoredExposure],
  migrations: [
    sqlMigration(
      'Positions',
      '2026-12-20T00:02Z',
      `CREATE TABLE ordinary_obligations (
        step integer, account text COLLATE "C", id text COLLATE "C", message bytea NOT NULL,
        PRIMARY KEY (step, account, id));
      ALTER TABLE ordinary_obligations ALTER message SET STORAGE EXTERNAL;
      CREATE TABLE gc_obligations (
        step integer, account text COLLATE "C", end_date date, start_date date, basket text COLLATE "C",
        start_amount numeric NOT NULL, end_amount numeric NOT NULL,
        PRIMARY KEY (step, account, end_date, start_date, basket));
      CREATE TABLE exposures (
        step integer, account text COLLATE "C", date date NOT NULL, message bytea NOT NULL,
        PRIMARY KEY (step, account))`,
    ),
  ],
};
