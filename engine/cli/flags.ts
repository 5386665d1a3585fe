import { InvalidArgumentError, Option, type Command } from 'commander';
import { isCharacteristic } from '../algebra/field.ts';
import { MAX_THREADS } from '../service/settings.ts';

/** `db` is false after --no-db. */
export type DatabaseFlags = Readonly<{ db?: string | false }>;

export type WorkFlags = DatabaseFlags &
  Readonly<{ timeout?: number; threads?: number; memory?: number; quiet?: boolean }>;

export type ResultFlags = Readonly<{ json?: boolean; proof?: boolean; verify?: boolean }>;

const MEGABYTES: Readonly<Record<string, number>> = { '': 1, m: 1, g: 1024, t: 1024 ** 2 };

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER) {
  const range = most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `${least} or more`;
  return (text: string): number => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number, ${range}.`);
  };
}

export function characteristic(text: string): number {
  if (/^\d+$/.test(text) && isCharacteristic(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give 0 or a prime below 2^31.');
}

function seconds(text: string): number {
  if (text.toLowerCase() === 'none') return Infinity;
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a positive number of seconds, or "none".');
}

function megabytes(text: string): number {
  const [, size, unit = ''] = /^([\d.]+) ?(?:([mgt])i?b?)?$/.exec(text.toLowerCase()) ?? [];
  const value = Math.round(Number(size) * MEGABYTES[unit]);
  if (value >= 1) return value;
  throw new InvalidArgumentError('Give megabytes, as 4000, or gigabytes, as 4G.');
}

function path(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('Give the path of a file.');
}

export function databaseOption(): Option {
  return new Option('--db <path>', "the database of saved work (default: the app's)").argParser(
    path,
  );
}

/** The flags of every command that computes. */
export function withLimits(command: Command, defaultTimeout: string): Command {
  return command
    .option(
      '--timeout <seconds>',
      `stop and save after this long (default: ${defaultTimeout})`,
      seconds,
    )
    .option('--threads <count>', 'threads (default: all cores)', wholeNumber(1, MAX_THREADS))
    .option('--memory <size>', 'pause at this much, as 4000 or 4G (default: half)', megabytes)
    .option('-q, --quiet', 'show no progress')
    .addOption(databaseOption());
}

export function withOptionalDatabase(command: Command, defaultTimeout: string): Command {
  return withLimits(command, defaultTimeout).option('--no-db', 'neither use nor save earlier work');
}
