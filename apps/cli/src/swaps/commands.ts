import { type Command, Option } from 'commander';
import { calendarDate, repeated, withExamples, yen } from '../options';
import type { CashflowsOptions } from './cashflows';
import type { CheckOptions } from './check';
import type { RefundsOptions } from './refunds';
import type { CloseOptions } from './swap-close';

export function addSwapCommands(program: Command): void {
  const swaps = program.command('swaps').description('read, check and value interest-rate swaps, with no stack');

  const cashflows = swaps
    .command('cashflows')
    .description("print an FpML swap's periods as CSV")
    .argument('<file.xml>', 'an FpML 5 document or message')
    .option('--fixings <file>', "date, index and rate, or the Bank of Japan's TONA; may be repeated", repeated)
    .action(async (file: string, options: CashflowsOptions) =>
      (await import('./cashflows.js')).cashflows(file, options),
    );
  withExamples(
    cashflows,
    'swaps cashflows examples/swaps/tona-swap.xml',
    'swaps cashflows swap.xml --fixings TONA.csv',
  );

  const check = swaps
    .command('check')
    .description('say whether the terms of each swap can be cleared, with every reason why not')
    .argument('<file.xml>', 'an FpML 5 document or message')
    .addOption(
      new Option('--rule-set <name>', 'TONA and TIBOR, or LIBOR').choices(['current', '2012']).default('current'),
    )
    .option('--date <date>', "the day of the application (default: each swap's trade date)", calendarDate)
    .action(async (file: string, options: CheckOptions) => (await import('./check.js')).check(file, options));
  withExamples(check, 'swaps check examples/swaps/tona-swap.xml --rule-set 2012');

  const value = swaps
    .command('value')
    .description("print each swap's present value and basis-point value to each side, as CSV")
    .argument('<path...>', "a scenario, for the house's book; or files of swaps, rates or quotes, and fixings")
    .option('--date <date>', 'the day of the closing curves (default: the last)', calendarDate)
    .option('--seed <text>', "the seed of a scenario's draws", '0')
    .action(async (paths: string[], options: CloseOptions) => (await import('./value.js')).value(paths, options));
  withExamples(value, 'swaps value week', 'swaps value examples/swaps/tona-swap.xml examples/swaps/swap-rates.csv');

  const refunds = swaps
    .command('refunds')
    .description("say how much of a client's deposits the client, and its member, may claim back")
    .argument('<scenario>', 'a folder of input files')
    .requiredOption('--account <name>', "the client's swap account")
    .option('--owed-to-member <yen>', 'what the client has yet to pay its member (default: 0)', yen)
    .option('--owed-to-house <yen>', "what the member has yet to pay on the client's trades (default: 0)", yen)
    .option('--date <date>', 'the day of the close (default: the last)', calendarDate)
    .option('--seed <text>', "the seed of the scenario's draws", '0')
    .action(async (folder: string, options: RefundsOptions) => (await import('./refunds.js')).refunds(folder, options));
  withExamples(refunds, 'swaps refunds week --account P01-2 --owed-to-member 50,000,000');
}
