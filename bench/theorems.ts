import fs from 'node:fs';
import { basename, join } from 'node:path';
import type { Result } from '../engine/certificate/result.ts';
import { cofactor, median, medianRun, newDatabase, repeat, ROOT } from './measure.ts';
import { printHeading, printRow, verdict } from './report.ts';

export const THEOREM_FOLDERS = ['theorems', 'literature', 'diagrams'].map((name) =>
  join(ROOT, 'examples', name),
);

type Trial = Readonly<{ name: string; expected: string; status: string; seconds: number }>;

/** By the label in a worksheet's `# expect:` line. */
const FORBIDDEN: Readonly<Record<string, readonly string[]>> = {
  true: ['refuted', 'unprovable'],
  false: ['proved'],
  'not-provable': ['proved'],
};

export function worksheetsIn(folder: string): string[] {
  return fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.cof'))
    .map((name) => join(folder, name));
}

function tryTheorem(file: string): Trial {
  const expected = /^# expect: (\S+)/m.exec(fs.readFileSync(file, 'utf8'))?.[1] ?? 'true';
  const { output } = cofactor('run', file, '--json', '--timeout', '10', '--db', newDatabase());
  const [{ status, seconds }] = (JSON.parse(output) as { results: Result[] }).results;
  return { name: basename(file, '.cof'), expected, status, seconds };
}

function share(trials: readonly Trial[], expected: string, status: string): string {
  const labelled = trials.filter((trial) => trial.expected === expected);
  return `${labelled.filter((trial) => trial.status === status).length} of ${labelled.length}`;
}

/** Each worksheet in a new process with a new database. Times are the goal's own. */
export function benchTheorems(folders: readonly string[]): void {
  printHeading(
    'Theorems, with 10 s each',
    'folder',
    'true: proved',
    'false: refuted',
    'verdicts',
    'median, s',
    'slowest decided',
    'open',
  );
  for (const folder of folders) {
    const trials = worksheetsIn(folder).map(tryTheorem);
    const decided = trials.filter(({ status }) => status !== 'open');
    const slowest = decided.toSorted((a, b) => b.seconds - a.seconds).at(0);
    printRow(
      basename(folder),
      share(trials, 'true', 'proved'),
      share(trials, 'false', 'refuted'),
      verdict(trials.every(({ expected, status }) => !FORBIDDEN[expected].includes(status))),
      median(trials.map(({ seconds }) => seconds)).toFixed(3),
      slowest ? `${slowest.name}, ${slowest.seconds.toFixed(2)} s` : '',
      trials
        .filter((trial) => !decided.includes(trial))
        .map(({ name }) => name)
        .join(', '),
    );
  }
}

/** The whole process, from the launcher to the printed verdict. */
export function benchStartUp(): void {
  printHeading('One command', 'theorem', 'seconds', 'proved');
  for (const name of [
    'pinv-unique',
    'woodbury',
    'axb-solvable-iff-ranges',
    'axb-positive-solution-necessary',
  ]) {
    const file = join(THEOREM_FOLDERS[0], `${name}.cof`);
    const { seconds, status } = medianRun(
      repeat(7, () => cofactor('run', file, '--db', newDatabase())),
    );
    printRow(name, seconds.toFixed(2), verdict(status === 0));
  }
}
