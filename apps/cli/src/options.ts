import { type ServiceName, SERVICES } from '@seisan/platform/contracts';
import { type CalendarDate, isCalendarDate } from '@seisan/rules/calendar';
import { type Command, InvalidArgumentError, Option } from 'commander';

export type ReplicaCounts = Partial<Record<ServiceName, number>>;

const MOST_REPLICAS = 16;

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d[\d,_]*$/.test(text) ? Number(text.replace(/[,_]/g, '')) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Use a whole number from ${least} to ${most.toLocaleString('en-US')}.`);
  };
}

export function yen(text: string): bigint {
  return BigInt(wholeNumber(0, Number.MAX_SAFE_INTEGER)(text));
}

export function calendarDate(text: string): CalendarDate {
  if (isCalendarDate(text)) return text;
  throw new InvalidArgumentError('Write a date as YYYY-MM-DD.');
}

/** For an option that may be given more than once. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function partitionsOption(): Option {
  return new Option('--partitions <n>', 'partitions of each keyed topic (default: 6, and 1 on the memory transport)')
    .argParser(wholeNumber(1, 100))
    .env('SEISAN_PARTITIONS');
}

export function replicasOption(): Option {
  return new Option('--replicas <service=n>', 'run several replicas of a service; may be repeated').argParser(
    (text: string, earlier: ReplicaCounts | undefined): ReplicaCounts => {
      const [name, count = ''] = text.split('=');
      const service = SERVICES.find((candidate) => candidate === name);
      if (service === undefined) throw new InvalidArgumentError(`The services are ${SERVICES.join(', ')}.`);
      return { ...earlier, [service]: wholeNumber(1, MOST_REPLICAS)(count) };
    },
  );
}

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  seisan ${example}`).join('\n')}`);
}
