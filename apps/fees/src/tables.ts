import { sqlMigration, type Tables } from '@seisan/platform/persistence';
import type { BillableEvent, Fee, Measure, TradeVolume } from '@seisan/rules/fees';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Running totals of accepted trades, until the cycle or the evening that assumes them. */
@Entity('pending_volumes')
export class PendingVolume {
  @PrimaryColumn('date') assumptionDate!: string;
  @PrimaryColumn('text') cycle!: string;
  @PrimaryColumn('text') account!: string;
  @PrimaryColumn('text') kind!: TradeVolume['kind'];
  @PrimaryColumn('text') security!: string;
  @PrimaryColumn('date') startDate!: string;
  @PrimaryColumn('date') lastDate!: string;
  @Column('numeric') lastAmount!: bigint;
}

@Entity('open_cash')
export class CashTotal {
  @PrimaryColumn('date') dueDate!: string;
  @PrimaryColumn('text') account!: string;
  @PrimaryColumn('text') security!: string;
  @Column('numeric') cash!: bigint;
}

abstract class Metered {
  @PrimaryColumn('text') month!: string;
  @PrimaryColumn('text') participant!: string;
  @PrimaryColumn('text') measure!: Measure;
  /** Empty for none. */
  @PrimaryColumn('text') subject!: string;
  @Column('numeric') units!: bigint;
}

@Entity('usage_totals')
export class UsageTotal extends Metered {}

@Entity('pending_usage')
export class PendingUsage extends Metered {
  @PrimaryColumn('integer') step!: number;
}

/** A message that cannot be metered without the reference data of its step. */
@Entity('waiting_messages')
export class WaitingMessage {
  @PrimaryColumn('integer') step!: number;
  @PrimaryColumn('text') topic!: string;
  @PrimaryColumn('text') identity!: string;
  @Column('bigint') position!: bigint;
  @Column('bytea') message!: Buffer;
}

@Entity('billed_events')
export class BilledEvent {
  @PrimaryColumn('text') eventId!: string;
  @Column('text') kind!: BillableEvent['kind'];
  @Column('date') date!: string;
  @Column('text') participant!: string;
  @Column('bigint', { nullable: true }) quantity!: bigint | null;
  @Column('text', { nullable: true }) measure!: string | null;
  @Column('text', { nullable: true }) subject!: string | null;
}

@Entity('terminal_users')
export class RegisteredUser {
  @PrimaryColumn('text') participant!: string;
  @PrimaryColumn('text') userId!: string;
  @Column('date') since!: string;
}

@Entity('tariff_tiers')
export class StoredTier {
  @PrimaryColumn('text') fee!: string;
  @PrimaryColumn('date') effectiveDate!: string;
  @PrimaryColumn('bigint') above!: bigint;
  @Column('bigint', { nullable: true }) upTo!: bigint | null;
  @Column('text') rate!: string;
  @Column('bigint', { nullable: true }) fixedCharge!: bigint | null;
}

/** What closed invoices have billed for each fee and month. */
@Entity('billed_amounts')
export class BilledTotal {
  @PrimaryColumn('text') month!: string;
  @PrimaryColumn('text') participant!: string;
  /** Empty for the participant's own business. */
  @PrimaryColumn('text') affiliate!: string;
  @PrimaryColumn('text') fee!: Fee;
  @Column('numeric') amount!: bigint;
}

/** A digest of the open invoice that each participant was last sent. */
@Entity('open_invoices')
export class SentInvoice {
  @PrimaryColumn('text') month!: string;
  @PrimaryColumn('text') participant!: string;
  @Column('text') digest!: string;
}

/** One row. */
@Entity('billing_period')
export class BillingPeriod {
  /** The day on which the clock started. It leads in to the first cleared day, and is not one. */
  @PrimaryColumn('date') leadIn!: string;
  @Column('text') openMonth!: string;
  /** The earliest month whose usage or tariff has changed since the last closing. */
  @Column('text') repriceFrom!: string;
}

export const tables: Tables = {
  entities: [
    PendingVolume,
    CashTotal,
    UsageTotal,
    PendingUsage,
    WaitingMessage,
    BilledEvent,
    RegisteredUser,
    StoredTier,
    BilledTotal,
    SentInvoice,
    BillingPeriod,
  ],
  migrations: [
    sqlMigration(
      'Fees',
      '2026-12-20T00:02Z',
      `CREATE TABLE pending_volumes (
        assumption_date date, cycle text, account text, kind text, security text, start_date date, last_date date,
        last_amount numeric NOT NULL,
        PRIMARY KEY (assumption_date, cycle, account, kind, security, start_date, last_date));
      CREATE TABLE open_cash (
        due_date date, account text, security text, cash numeric NOT NULL, PRIMARY KEY (due_date, account, security));
      CREATE TABLE usage_totals (
        month text, participant text, measure text, subject text, units numeric NOT NULL,
        PRIMARY KEY (month, participant, measure, subject));
      CREATE TABLE pending_usage (
        step integer, month text, participant text, measure text, subject text, units numeric NOT NULL,
        PRIMARY KEY (step, month, participant, measure, subject));
      CREATE TABLE waiting_messages (
        step integer, topic text, identity text, position bigint NOT NULL, message bytea NOT NULL,
        PRIMARY KEY (step, topic, identity));
      ALTER TABLE waiting_messages ALTER message SET STORAGE EXTERNAL;
      CREATE TABLE billed_events (
        event_id text PRIMARY KEY, kind text NOT NULL, date date NOT NULL, participant text NOT NULL,
        quantity bigint, measure text, subject text);
      CREATE TABLE terminal_users (
        participant text, user_id text, since date NOT NULL, PRIMARY KEY (participant, user_id));
      CREATE TABLE tariff_tiers (
        fee text, effective_date date, above bigint, up_to bigint, rate text NOT NULL, fixed_charge bigint,
        PRIMARY KEY (fee, effective_date, above));
      CREATE TABLE billed_amounts (
        month text, participant text, affiliate text, fee text, amount numeric NOT NULL,
        PRIMARY KEY (month, participant, affiliate, fee));
      CREATE TABLE open_invoices (month text, participant text, digest text NOT NULL, PRIMARY KEY (month, participant));
      CREATE TABLE billing_period (lead_in date PRIMARY KEY, open_month text NOT NULL, reprice_from text NOT NULL)`,
    ),
  ],
};
