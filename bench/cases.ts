import fs from 'node:fs';
import { join } from 'node:path';
import { dsvFormat } from 'd3';
import { readMs } from '../engine/language/ms.ts';
import { digestOf } from './digest.ts';
import { cofactor, medianRun, newDatabase, repeat, type Measurement } from './measure.ts';
import { printHeading, printRow, verdict } from './report.ts';
import { singular } from './singular.ts';

type Case = Readonly<
  Record<'name' | 'characteristic' | 'tier' | 'degree' | 'count' | 'digest', string>
>;

export type CaseOptions = Readonly<{ tier?: string; only?: readonly string[]; singular: boolean }>;

function figures({ seconds, cpuSeconds, megabytes }: Measurement): string[] {
  return [seconds.toFixed(2), cpuSeconds.toFixed(2), megabytes.toFixed(0)];
}

/** Prints a row, and returns how many times as fast as Singular we were. */
function runCase(folder: string, row: Case, options: CaseOptions): number | undefined {
  const file = join(folder, `${row.name}.ms`);
  const characteristic = Number(row.characteristic);
  const { system } = readMs(fs.readFileSync(file, 'utf8'), { characteristic });
  if (!system) throw new Error(`${file} cannot be read.`);
  const variables = system.quiver.arrows.map(({ name }) => name);
  const isRight = ({ output, status }: Measurement): boolean =>
    status === 0 && digestOf(output, variables, characteristic) === `${row.count} ${row.digest}`;
  const flags = ['--max-degree', row.degree, '--characteristic', row.characteristic];
  const runs = repeat(3, () => cofactor('basis', file, ...flags, '--db', newDatabase()));
  const ours = medianRun(runs);
  const theirs = options.singular ? singular(system, Number(row.degree)) : undefined;
  const ratio = theirs && theirs.seconds / ours.seconds;
  const agree = runs.every(({ output }) => output === ours.output);
  printRow(
    ...[
      row.name,
      characteristic === 0 ? 'QQ' : `GF(${characteristic})`,
      row.tier,
      row.degree,
      row.count,
    ],
    ...figures(ours),
    ...(theirs ? figures(theirs) : ['', '', '']),
    ratio?.toFixed(1) ?? '',
    verdict(agree && isRight(ours) && (!theirs || isRight(theirs))),
  );
  return ratio;
}

/** Each case of FOLDER/cases.tsv: the median of three runs with a new database, against one of Singular. */
export function benchCases(folder: string, options: CaseOptions): void {
  const table = fs.readFileSync(join(folder, 'cases.tsv'), 'utf8');
  const cases = (dsvFormat('\t').parse(table) as readonly Case[]).filter(
    ({ tier, name }) => tier === (options.tier ?? tier) && (options.only?.includes(name) ?? true),
  );
  printHeading(
    'Bases',
    ...['system', 'field', 'tier', 'degree', 'elements', 's', 'CPU s', 'MB'],
    ...['Singular s', 'CPU s', 'MB', 'ratio', 'digests'],
  );
  const timed = cases.map((row) => ({ ...row, ratio: runCase(folder, row, options) }));
  if (!options.singular) return;
  printHeading(
    'Speed as a multiple of Singular’s',
    'tier',
    'characteristic',
    'geometric mean',
    'least',
  );
  for (const group of Map.groupBy(timed, (row) => `${row.tier} ${row.characteristic}`).values()) {
    // Systems with the same basis count once.
    const distinct = [...Map.groupBy(group, ({ digest }) => digest).values()];
    const logarithms = distinct.map(([{ ratio }]) => Math.log(ratio!));
    const mean = Math.exp(logarithms.reduce((a, b) => a + b) / logarithms.length);
    const least = Math.min(...group.map(({ ratio }) => ratio!));
    printRow(group[0].tier, group[0].characteristic, mean.toFixed(1), least.toFixed(1));
  }
}
