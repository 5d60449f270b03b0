import { type Issue, Market } from '@seisan/rules/bonds';
import { decimal } from '@seisan/rules/money';
import { EMPTY_REFERENCE_SET, ReferenceData, type ReferenceSet } from '@seisan/rules/reference';
import { NO_PARTS } from './averages';
import type { MarginBasis } from './margin-basis';
import { MarginDay } from './margin-day';
import { NO_POSITIONS, type Positions } from './positions';
import type { RiskData } from './risk-data';

/** A Monday. */
export const TODAY = '2025-06-16';
export const TOMORROW = '2025-06-17';
export const MILLION = 1_000_000n;
export const BILLION = 1000n * MILLION;

const issue = (isin: string, changes: Partial<Issue> = {}): Issue => ({
  isin,
  name: isin,
  type: 'bill',
  coupon: null,
  issueDate: '2020-06-22',
  maturityDate: '2026-03-20',
  baseIndex: null,
  ...changes,
});

const ISSUES = [
  ...['A', 'B', 'C', 'RISKLESS', 'UNRATED', 'UNPRICED'].map((isin) => issue(isin)),
  issue('FIXED', { type: 'fixed', coupon: decimal(2), maturityDate: '2034-06-20' }),
  issue('MATURING', { type: 'fixed', coupon: decimal(2), maturityDate: '2025-06-20' }),
  issue('LINKER', { type: 'inflation', coupon: decimal('0.1'), maturityDate: '2030-03-10', baseIndex: decimal(100) }),
];

/** A repo risk factor of 0.365% is one yen a day on 100,000. The linker's coefficient is 1.1. */
export function referenceWith(records: Partial<ReferenceSet> = {}, repoRate = '0'): ReferenceData {
  const unset = { marginGroup: null, agent: null, deliveringAccount: null, receivingAccount: null };
  const fees = { linkerOutrightFee: null, linkerRepoFee: null, linkerAllocationFee: null };
  return ReferenceData.initial
    .with({
      ...EMPTY_REFERENCE_SET,
      issues: ISSUES,
      participants: ['P', 'Q'].map((participant) => ({ participant, name: participant, group: null, ...fees })),
      accounts: ['P1', 'P2', 'Q1'].map((account) => ({
        account,
        participant: account[0]!,
        type: 'ordinary',
        trust: false,
        ...unset,
      })),
      cpi: ['2025-02', '2025-03', '2025-04'].map((month) => ({ month, index: decimal(110), releaseDate: null })),
      rates: [
        {
          date: '2025-01-06',
          repoRate: decimal(repoRate),
          policyRate: decimal('0.5'),
          repoRiskFactor: decimal('0.365'),
        },
      ],
    })
    .with({ ...EMPTY_REFERENCE_SET, ...records });
}

/** Everything at par, so that a bill is worth its face. */
export function marketOn(date: string, reference = referenceWith()): Market {
  const priced = ISSUES.filter(({ isin }) => isin !== 'UNPRICED');
  return new Market(date, new Map(priced.map(({ isin }) => [isin, decimal(100)])), reference.cpi);
}

const factor = (isin: string, percent: string, setoffClass: string, bpv = '0.01', spread = '2') => ({
  date: '2025-06-02',
  isin,
  priceFactor: decimal(percent),
  setoffClass,
  bpv: decimal(bpv),
  spread: decimal(spread),
});

export const ratio = (classA: string, classB: string, value: string) => ({
  date: '2025-06-02',
  classA,
  classB,
  ratio: decimal(value),
});

export const RISK: RiskData = {
  standings: [],
  futures: [],
  decisions: [],
  riskFactors: [
    factor('A', '1', 'x'),
    factor('B', '2', 'x'),
    factor('C', '0.5', 'y'),
    factor('UNPRICED', '1', 'y'),
    factor('RISKLESS', '0', 'z', '0'),
    factor('LINKER', '1', 'z', '0.05', '0.4'),
  ],
  setoffRatios: [ratio('y', 'x', '0.5'), ratio('x', 'x', '0.8')],
};

export function dayWith(risk: Partial<RiskData> = {}, reference = referenceWith()): MarginDay {
  return new MarginDay(TODAY, marketOn(TODAY, reference), { ...RISK, ...risk }, reference);
}

/** Positive billions are received. */
export const due = (isin: string, billions: number, dueDate = TOMORROW) => ({
  isin,
  dueDate,
  quantity: BigInt(billions) * BILLION,
  cash: -BigInt(billions) * BILLION,
});

export function basis(
  account: string,
  positions: Partial<Positions> = {},
  changes: Partial<MarginBasis> = {},
): MarginBasis {
  const unit = { account, participant: account[0]!, type: 'ordinary', trust: false } as const;
  return { ...unit, positions: { ...NO_POSITIONS, ...positions }, gcAdjustment: 0n, averages: NO_PARTS, ...changes };
}
