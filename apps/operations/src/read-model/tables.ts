import { sqlMigration, type Tables } from '@seisan/platform/persistence';
import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

@Entity('view_positions')
export class ViewPosition {
  @PrimaryColumn('text') topic!: string;
  @PrimaryColumn('integer') partition!: number;
  @Column('bigint') nextOffset!: bigint;
}

/** An application and its answer come on different topics, so either may be stored first. */
@Entity('view_trades')
@Index('view_trades_by_date', ['date', 'tradeId', 'identity'])
@Index('view_trades_by_status', ['status', 'date'])
@Index('view_trades_by_kind', ['kind', 'date', 'tradeId', 'identity'])
@Index('view_trades_by_security', ['security', 'date', 'tradeId', 'identity', 'kind'])
@Index('view_trades_by_deliverer', ['deliverer', 'date'])
@Index('view_trades_by_receiver', ['receiver', 'date'])
@Index('view_trades_by_submitter', ['submitter'], { where: 'submitter IS NOT NULL' })
export class ViewTrade {
  @PrimaryColumn('text', { collation: 'C' }) tradeId!: string;
  @PrimaryColumn('text', { collation: 'C' }) identity!: string;
  @Column('text') status!: string;
  @Column('date', { nullable: true }) date!: string | null;
  @Column('text', { nullable: true }) kind!: string | null;
  @Column('text', { nullable: true }) security!: string | null;
  @Column('text', { nullable: true }) deliverer!: string | null;
  @Column('text', { nullable: true }) receiver!: string | null;
  @Column('text', { nullable: true }) submitter!: string | null;
  /** When it is assumed, as `2025-06-16/2` or `2025-06-16/evening`, which sort in order of time. */
  @Column({ type: 'text', nullable: true, collation: 'C' }) turn!: string | null;
  @Column('bytea', { nullable: true }) application!: Buffer | null;
  @Column('bytea', { nullable: true }) answer!: Buffer | null;
}

/** The same holds of an instruction and its statuses. */
@Entity('view_instructions')
@Index('view_instructions_by_date', ['date', 'id'])
@Index('view_instructions_by_participant', ['participant', 'date'])
@Index('view_instructions_by_account', ['account', 'date'])
export class ViewInstruction {
  @PrimaryColumn('text', { collation: 'C' }) id!: string;
  @Column('date') date!: string;
  @Column('text') account!: string;
  @Column('text', { nullable: true }) participant!: string | null;
  @Column('text', { nullable: true }) fund!: string | null;
  @Column('text', { nullable: true }) settlementWindow!: string | null;
  @Column('text', { nullable: true }) isin!: string | null;
  @Column('boolean', { nullable: true }) memberPays!: boolean | null;
  @Column('bigint', { nullable: true }) amount!: bigint | null;
  @Column('bigint', { nullable: true }) cutoff!: bigint | null;
  @Column('bytea', { nullable: true }) instruction!: Buffer | null;
  @Column('integer') revision!: number;
  @Column('text') status!: string;
  @Column('bigint') settledQuantity!: bigint;
  @Column('bigint') settledAmount!: bigint;
}

/** Every other message that is shown, in its own bytes, beside what it is found by. */
@Entity('view_records')
@Index('view_records_by_date', ['collection', 'date', 'key'])
export class ViewRecord {
  @PrimaryColumn('text') collection!: string;
  @PrimaryColumn('text', { collation: 'C' }) key!: string;
  @Column('date') date!: string;
  @Column('bigint') revision!: bigint;
  @Column('jsonb') owners!: string;
  @Column('jsonb') facets!: string;
  @Column('bytea') message!: Buffer;
}

/** Counts the changes that each owner may know of. Every replica's live updates read it. */
@Entity('view_changes')
export class ViewChange {
  @PrimaryColumn('text') owner!: string;
  @PrimaryColumn('text') subject!: string;
  @Column('bigint') count!: bigint;
}

export const readModelTables: Tables = {
  entities: [ViewPosition, ViewTrade, ViewInstruction, ViewRecord, ViewChange],
  migrations: [
    sqlMigration(
      'ReadModel',
      '2026-12-20T21:00Z',
      `CREATE TABLE view_positions (
        topic text, partition integer, next_offset bigint NOT NULL, PRIMARY KEY (topic, partition));
      CREATE TABLE view_trades (
        trade_id text COLLATE "C", identity text COLLATE "C", status text NOT NULL, date date, kind text, security text,
        deliverer text, receiver text, submitter text, turn text COLLATE "C", application bytea, answer bytea,
        PRIMARY KEY (trade_id, identity));
      CREATE INDEX view_trades_by_date ON view_trades (date, trade_id, identity);
      CREATE INDEX view_trades_by_status ON view_trades (status, date);
      CREATE INDEX view_trades_by_kind ON view_trades (kind, date, trade_id, identity);
      CREATE INDEX view_trades_by_security ON view_trades (security, date, trade_id, identity, kind);
      CREATE INDEX view_trades_by_deliverer ON view_trades (deliverer, date);
      CREATE INDEX view_trades_by_receiver ON view_trades (receiver, date);
      CREATE INDEX view_trades_by_submitter ON view_trades (submitter) WHERE submitter IS NOT NULL;
      CREATE TABLE view_instructions (
        id text COLLATE "C" PRIMARY KEY, date date NOT NULL, account text NOT NULL, participant text, fund text,
        settlement_window text, isin text, member_pays boolean, amount bigint, cutoff bigint, instruction bytea,
        revision integer NOT NULL, status text NOT NULL, settled_quantity bigint NOT NULL, settled_amount bigint NOT NULL);
      CREATE INDEX view_instructions_by_date ON view_instructions (date, id);
      CREATE INDEX view_instructions_by_participant ON view_instructions (participant, date);
      CREATE INDEX view_instructions_by_account ON view_instructions (account, date);
      CREATE TABLE view_records (
        collection text, key text COLLATE "C", date date NOT NULL, revision bigint NOT NULL, owners jsonb NOT NULL,
        facets jsonb NOT NULL, message bytea NOT NULL, PRIMARY KEY (collection, key));
      CREATE INDEX view_records_by_date ON view_records (collection, date, key);
      CREATE TABLE view_changes (owner text, subject text, count bigint NOT NULL, PRIMARY KEY (owner, subject))`,
    ),
  ],
};
