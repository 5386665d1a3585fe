import { join } from 'node:path';
import { cofactor, median, newDatabase, repeat, ROOT } from './measure.ts';
import { printHeading, printRow, verdict } from './report.ts';

/** Very many short elements, and fewer long ones. */
const SYSTEMS = [
  { name: 'binomial', degree: '17' },
  { name: 'dense', degree: '17' },
];

/** What saving costs, and how long it takes to load all that was saved and print it again. */
export function benchCheckpoints(): void {
  printHeading(
    'Saving and resuming',
    'system',
    'degree',
    'elements',
    'without database, s',
    'with, s',
    'overhead',
    'resumed, s',
    'same basis',
  );
  for (const { name, degree } of SYSTEMS) {
    const command = ['basis', join(ROOT, 'bench/systems', `${name}.ms`), '--max-degree', degree];
    const trials = repeat(5, () => {
      const database = ['--db', newDatabase()];
      return [['--no-db'], database, database].map((flags) => cofactor(...command, ...flags));
    });
    const [plain, saving, resumed] = [0, 1, 2].map((i) =>
      median(trials.map((runs) => runs[i].seconds)),
    );
    const [[{ output }]] = trials;
    printRow(
      ...[name, degree, output.split('\n').length - 1, plain.toFixed(2), saving.toFixed(2)],
      `${(100 * (saving / plain - 1)).toFixed(0)}%`,
      resumed.toFixed(2),
      verdict(trials.flat().every((run) => run.status === 0 && run.output === output)),
    );
  }
}
