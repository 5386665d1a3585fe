import { join } from 'node:path';
import { cofactor, newDatabase } from './measure.ts';
import { printHeading, printRow, verdict } from './report.ts';

/** Each `NAME:DEGREE` or `NAME:DEGREE:CHARACTERISTIC` of a folder, once on one thread and once on two. */
export function benchLarge(folder: string, runs: readonly string[]): void {
  printHeading(
    'Large runs',
    ...[
      'system',
      'characteristic',
      'degree',
      'elements',
      '1 thread, s',
      'MB',
      '2 threads, s',
      'MB',
      'gain',
      'same basis',
    ],
  );
  for (const run of runs) {
    const [name, degree, characteristic = '0'] = run.split(':');
    const flags = ['--max-degree', degree, '--characteristic', characteristic];
    const [one, two] = ['1', '2'].map((threads) =>
      cofactor(
        'basis',
        join(folder, `${name}.ms`),
        ...flags,
        '--threads',
        threads,
        '--db',
        newDatabase(),
      ),
    );
    printRow(
      ...[name, characteristic, degree, one.output.split('\n').length - 1],
      ...[one, two].flatMap(({ seconds, megabytes }) => [seconds.toFixed(1), megabytes.toFixed(0)]),
      (one.seconds / two.seconds).toFixed(2),
      verdict(one.status === 0 && one.output === two.output),
    );
  }
}
