import type { ResponseOf } from '@seisan/platform/api';
import type { ReactNode } from 'react';
import { CommandButton } from '../../forms/command-button';
import type { Field } from '../../forms/fields';
import type { Wording } from '../../language/language';

export type Case = ResponseOf<'GET /defaults/{line}/{defaulter}'>;

interface Action {
  readonly action: string;
  readonly title: Wording;
  readonly states: readonly Case['state'][];
  readonly fields?: readonly Field[];
  /** A kind of cost that only a CDS case has. */
  readonly cdsOption?: string;
}

const participant: Field = { name: 'participant', label: ['Participant', '参加者'] };
const amount: Field = { name: 'amount', label: ['Amount', '金額'], kind: 'figure' };
const until: Field = { name: 'until', label: ['Until (Tokyo time)', '期限（東京時間）'], kind: 'time' };
const note: Field = { name: 'note', label: ['Note', '備考'], optional: true };
const client: Field = { name: 'client', label: ['Client', '顧客'], optional: true };
const variation: Field = {
  name: 'variation',
  label: ['Variation margin to net', '差引計算する変動証拠金'],
  kind: 'figure',
};
const AUCTIONS = ['basket', 'first-stage', 'second-stage', 'primary', 'secondary', 'additional', 'portfolio'];

const ACTIONS: readonly Action[] = [
  { action: 'confirm', title: ['Confirm the default', '破綻認定の確認'], states: ['proposed'] },
  { action: 'close', title: ['Withdraw', '取下げ'], states: ['proposed'] },
  {
    action: 'port',
    title: ['Port a client', '顧客の移管'],
    states: ['frozen'],
    fields: [
      { name: 'client', label: ['Client', '顧客'] },
      participant,
      { name: 'account', label: ['Account', '口座'], optional: true },
    ],
  },
  {
    action: 'cost',
    title: ['Add a cost', '費用の計上'],
    states: ['frozen', 'collecting', 'allocated'],
    fields: [amount],
  },
  {
    action: 'cost',
    cdsOption: 'physical-settlement',
    title: ['Share a physical settlement', '現物決済の按分'],
    states: ['frozen', 'collecting', 'allocated'],
    fields: [
      amount,
      { name: 'notional', label: ["The defaulter's matched amount", '破綻参加者のマッチング金額'], kind: 'figure' },
      { name: 'houseNotional', label: ["The house's matched amount", '清算機関のマッチング金額'], kind: 'figure' },
    ],
  },
  {
    action: 'cost',
    cdsOption: 'award',
    title: ["Net a winner's payment", '落札金額の差引計算'],
    states: ['frozen', 'collecting', 'allocated'],
    fields: [participant, client, { name: 'lot', label: ['Lot', 'ロット'] }, variation],
  },
  {
    action: 'cost',
    cdsOption: 'tear-up',
    title: ['Net a payment on tear-up', '一括清算金の差引計算'],
    states: ['collecting', 'allocated'],
    fields: [participant, client, amount, variation],
  },
  {
    action: 'open-auction',
    title: ['Open an auction', '入札の開始'],
    states: ['frozen'],
    fields: [
      { name: 'option', label: ['Auction', '入札の種類'], choices: AUCTIONS, optional: true },
      { ...until, optional: true },
    ],
  },
  { action: 'close-auction', title: ['Close the auction', '入札の締切'], states: ['bidding'] },
  { action: 'agree', title: ['Record an agreement', '協議の成立'], states: ['discussion'] },
  { action: 'extend', title: ['Extend', '協議の延長'], states: ['discussion'], fields: [until] },
  { action: 'tear-up', title: ['Tear up', '一括清算'], states: ['discussion'] },
  {
    action: 'pay',
    title: ['Record a payment', '入金の記録'],
    states: ['provisional', 'collecting'],
    fields: [participant, amount],
  },
  {
    action: 'fail-to-pay',
    title: ['Record a failure to pay', '不払いの記録'],
    states: ['collecting'],
    fields: [participant, { ...amount, optional: true }],
  },
  { action: 'close', title: ['Close the case', '案件の終了'], states: ['allocated'] },
  {
    action: 'recover',
    title: ['Distribute a recovery', '回収金の分配'],
    states: ['allocated', 'closed'],
    fields: [amount],
  },
];

/** Those that the case's state allows. */
export function CaseActions({ of: { line, defaulter, state, lots } }: { readonly of: Case }): ReactNode {
  return (
    <>
      {ACTIONS.map(({ action, title, states, fields = [], cdsOption }) => (
        <CommandButton
          key={title[0]}
          route="POST /default-commands"
          title={title}
          roles={['operator']}
          offered={states.includes(state) && (cdsOption === undefined || line === 'cds')}
          fixed={{ line, defaulter, action, ...(cdsOption === undefined ? {} : { option: cdsOption }) }}
          fields={[...fields, note]}
        />
      ))}
      <CommandButton
        route="POST /bids"
        title={['Bid', '応札']}
        roles={['member']}
        offered={state === 'bidding' && lots.length > 0}
        fixed={{ line, defaulter }}
        fields={[
          { name: 'lot', label: ['Lot', 'ロット'], choices: lots.map(({ lot }) => lot) },
          { name: 'price', label: ['Price or rate', '価格またはレート'], kind: 'figure' },
          {
            name: 'notional',
            label: ['Notional, if not the whole lot', '応札額（一部の場合）'],
            kind: 'figure',
            optional: true,
          },
          { name: 'replaces', label: ['Replaces my bid at', '差し替える応札の価格'], kind: 'figure', optional: true },
        ]}
      />
    </>
  );
}
