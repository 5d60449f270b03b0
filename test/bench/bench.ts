import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { measureBarePipe, measureStockNest } from './baselines';
import { benchScenario, withStack } from './bench-stack';
import { measureDays } from './clearing-days';
import { measureJgbMargin } from './jgb-margin';
import { measureListPages } from './list-pages';
import { measureIdle, measureLatency, measureSpread } from './steady-load';
import { measureSwapMargin } from './swap-margin';
import { measureRun } from './whole-run';

const STOCK_NEST_TRADES = 10_000;
const LATENCY_SECONDS = 20;
const DAYS = 30;

type Found = { readonly ratios?: Record<string, number> } & Record<string, unknown>;

/** Each is given the trades of the large day. */
const PARTS: Record<string, (trades: number) => Found | Promise<Found>> = {
  async throughput(trades) {
    // A small day on each side of the large one, so that a drift in the machine's speed cancels.
    const measureSmall = () => withStack((bench) => measureDays(bench, benchScenario(trades / 10)));
    const before = await measureSmall();
    const scenario = benchScenario(trades);
    const large = await withStack((bench) => measureDays(bench, scenario));
    const barePipeSeconds = await measureBarePipe(scenario);
    const after = await measureSmall();
    const overSmall = (figure: 'seconds' | 'servicesMegabytes' | 'cutoffSeconds') =>
      large[figure] / ((before[figure] + after[figure]) / 2);
    const sampled = Math.min(STOCK_NEST_TRADES, large.trades);
    const stockNestPerSecond = sampled / (await measureStockNest(scenario, sampled));
    const nettedPerSecond = large.trades / large.nettingSeconds;
    const ratios = {
      versus_stock_nest: nettedPerSecond / stockNestPerSecond,
      versus_bare_pipe: large.seconds / barePipeSeconds,
      growth_10x: overSmall('seconds'),
      memory_10x: overSmall('servicesMegabytes'),
      cutoff_10x: overSmall('cutoffSeconds'),
    };
    return { ratios, small: [before, after], large, barePipeSeconds, nettedPerSecond, stockNestPerSecond };
  },
  async month(trades) {
    // A day is whole only once the next has begun.
    const { daySeconds } = await withStack((bench) => measureDays(bench, benchScenario(trades / 100, DAYS + 1)));
    return {
      ratios: { day_30_over_day_1: daySeconds[DAYS - 1] / daySeconds[0] },
      tradesPerDay: trades / 100,
      daySeconds,
    };
  },
  swaps() {
    const found = measureSwapMargin();
    return { ratios: { swaps_versus_quantlib: found.swaps_versus_quantlib }, ...found };
  },
  steady: () =>
    withStack(async (bench) => ({
      startSeconds: bench.startSeconds,
      latency: await measureLatency(bench, LATENCY_SECONDS),
      idlePercent: await measureIdle(bench),
    })),
  spread: (trades) =>
    withStack((bench) => measureSpread(bench, trades / 10), { replicas: { 'trade-intake': 3, 'basket-netting': 3 } }),
  margin: measureJgbMargin,
  lists: measureListPages,
  run: (trades) => measureRun(trades / 10),
};

const rounded = (_: string, value: unknown) =>
  typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(3)) : value;

async function main(options: { json?: string; only: string[]; trades: string }): Promise<void> {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  const ratios: Record<string, number> = {};
  const details: Record<string, unknown> = {};
  for (const part of options.only) {
    const { ratios: own, ...found } = await PARTS[part](Number(options.trades));
    Object.assign(ratios, own);
    details[part] = found;
    console.log(`${part}: ${JSON.stringify({ ...own, ...found }, rounded)}`);
    if (options.json !== undefined)
      writeFileSync(
        resolve(process.env.INIT_CWD ?? '', options.json),
        `${JSON.stringify({ ...ratios, details }, rounded, 2)}\n`,
      );
  }
  console.log(JSON.stringify(ratios, rounded, 2));
}

void new Command('npm run bench --')
  .option('--json <file>', 'write the ratios, and the details under them')
  .addOption(
    new Option('--only <parts...>', 'measure only these')
      .choices(Object.keys(PARTS))
      .default(Object.keys(PARTS), 'all'),
  )
  .option('--trades <n>', 'of the large day, a multiple of 100; the other sizes follow', '1000000')
  .action(main)
  .parseAsync();
