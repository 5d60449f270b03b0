import {
  revalue,
  swapInitialMargins,
  swapMarginJob,
  eachNetCashFlow,
  daysNeededForMargin,
  type SwapMarketHistory,
} from '@seisan/rules/swap-risk';
import type { BookedSwap, SwapContext } from '@seisan/rules/swaps';
import { askQuantLib } from './ask-quantlib';
import { inventedHistory, inventedMarket, referenceUnder, VALUATION_DATE } from './invented-market';
import { variedSwap } from './varied-swaps';

const ACCOUNTS = Array.from({ length: 20 }, (_, place) => `M${String(place).padStart(2, '0')}`);
const BATCH = 10;
const TARGETS = { leastSpeedUp: 200, mostMegabytes: 1000, largestGap: 1e-4 };

interface Timing {
  readonly seconds: number;
  readonly cpuSeconds: number;
}

/**
 * Initial margin for every account, from the swaps' terms: our time includes their schedules and their
 * netting. QuantLib reprices the first few under every scenario, and its time is scaled by the number of swaps.
 */
export function benchmarkSwapMargin(swaps: number, sampled: number) {
  const context = contextOf(ACCOUNTS);
  const today = inventedMarket('current');
  const days = daysNeededForMargin(context.reference.parameters(VALUATION_DATE)) - 1;
  const market = { ...today, history: inventedHistory(today.curves, days) };

  const sample = [...book(sampled, () => [ACCOUNTS[0], ACCOUNTS[1]])];
  const request = {
    market,
    swaps: sample.map(({ terms }) => terms),
    paidUpTo: context.reference.calendar.next(VALUATION_DATE),
  };
  // Once on each side of our run, so that a drift in the machine's speed cancels.
  const reprice = () => askQuantLib<Timing & { version: string; margin: number; scenarios: number }>('margin', request);
  const before = reprice();

  const drawing = { seconds: 0, cpuSeconds: 0 };
  const withDrawing = timed(() => marginOf(book(swaps, spreadOverAccounts, drawing), market, context));
  const whole = {
    ...withDrawing,
    seconds: withDrawing.seconds - drawing.seconds,
    cpuSeconds: withDrawing.cpuSeconds - drawing.cpuSeconds,
  };
  const peakMegabytes = Math.round(process.resourceUsage().maxRSS / 1024);

  const ours = Number(marginOf(sample, market, context).margins[0].scenarioMargin);
  const after = reprice();
  const theirs = {
    ...after,
    seconds: (before.seconds + after.seconds) / 2,
    cpuSeconds: (before.cpuSeconds + after.cpuSeconds) / 2,
  };

  const scale = swaps / sampled;
  const speedUp = {
    elapsed: Math.round((scale * theirs.seconds) / whole.seconds),
    cpu: Math.round((scale * theirs.cpuSeconds) / whole.cpuSeconds),
  };
  const ratio = Math.min(speedUp.elapsed, speedUp.cpu);
  const marginGap = Math.abs(ours / theirs.margin - 1);
  const { rows, revaluingSeconds } = whole.result;
  return {
    /** The lesser of the two speed-ups. */
    swaps_versus_quantlib: ratio,
    /** Between the two margins of the sample, as a fraction of one. */
    marginGap,
    peakMegabytes,
    met: ratio >= TARGETS.leastSpeedUp && peakMegabytes < TARGETS.mostMegabytes && marginGap <= TARGETS.largestGap,
    targets: TARGETS,
    book: { swaps, accounts: ACCOUNTS.length, rows, scenarios: theirs.scenarios },
    speedUp,
    seisan: { seconds: whole.seconds, cpuSeconds: whole.cpuSeconds, revaluingSeconds, sampleMargin: ours },
    quantLib: {
      version: theirs.version,
      sampled,
      seconds: theirs.seconds,
      cpuSeconds: theirs.cpuSeconds,
      scaledSeconds: Math.round(scale * theirs.seconds),
      sampleMargin: theirs.margin,
    },
  };
}

export type SwapBenchmark = ReturnType<typeof benchmarkSwapMargin>;

function marginOf(added: Iterable<BookedSwap>, market: SwapMarketHistory, context: SwapContext) {
  const { reference } = context;
  const rows = eachNetCashFlow({ added, removed: [] }, VALUATION_DATE, reference.calendar);
  const job = swapMarginJob('closing', rows, market, reference);
  const { result: margins, seconds } = timed(() => swapInitialMargins(revalue(job), context));
  return {
    margins,
    rows: job.book.holdings.reduce((count, { flows }) => count + flows.length, 0),
    revaluingSeconds: seconds,
  };
}

/** Drawn a batch at a time, as a service would read them. The time that drawing takes is added to `spent`. */
function* book(
  count: number,
  accountsOf: (place: number) => [string, string],
  spent = { seconds: 0, cpuSeconds: 0 },
): Generator<BookedSwap> {
  const swapAt = (place: number): BookedSwap => ({
    tradeId: `S${place}`,
    terms: variedSwap(`benchmark ${place}`, 'current', VALUATION_DATE),
    sides: accountsOf(place).map((account, side) => ({ party: 'AB'[side], account, separateAccount: null })),
  });
  for (let first = 0; first < count; first += BATCH) {
    const batch = timed(() =>
      Array.from({ length: Math.min(BATCH, count - first) }, (_, place) => swapAt(first + place)),
    );
    spent.seconds += batch.seconds;
    spent.cpuSeconds += batch.cpuSeconds;
    yield* batch.result;
  }
}

/** Every ordered pair of accounts in turn. */
function spreadOverAccounts(place: number): [string, string] {
  const { length } = ACCOUNTS;
  return [ACCOUNTS[place % length], ACCOUNTS[(place + 1 + (Math.floor(place / length) % (length - 1))) % length]];
}

function contextOf(accounts: readonly string[]): SwapContext {
  const standing = {
    finances: null,
    designated: false,
    suspended: false,
    renouncedOn: null,
    creditAddOnPercent: null,
    positionAddOnPercent: null,
  };
  const membership = {
    members: accounts.map((participant) => ({ participant, ...standing })),
    accounts: accounts.map((account) => ({ account, participant: account, client: null, separateAccounts: [] })),
  };
  return { membership, reference: referenceUnder('current') };
}

function timed<Result>(work: () => Result): Timing & { readonly result: Result } {
  const [started, cpuStarted] = [performance.now(), process.cpuUsage()];
  const result = work();
  const { user, system } = process.cpuUsage(cpuStarted);
  return { result, seconds: (performance.now() - started) / 1e3, cpuSeconds: (user + system) / 1e6 };
}
