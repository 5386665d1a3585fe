import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { benchCases, type CaseOptions } from './cases.ts';
import { benchCheckpoints } from './checkpoints.ts';
import { benchLarge } from './large.ts';
import { printMachine } from './report.ts';
import { benchStartUp, benchTheorems, THEOREM_FOLDERS } from './theorems.ts';
import { benchTracing } from './tracing.ts';

/** These need no data but the project's own. */
const SUITES: Readonly<Record<string, () => void>> = {
  theorems: () => benchTheorems(THEOREM_FOLDERS),
  'start-up': benchStartUp,
  tracing: benchTracing,
  checkpoints: benchCheckpoints,
};

type Options = CaseOptions & Readonly<{ suite?: readonly string[]; large?: readonly string[] }>;

function benchFolder(folder: string, options: Options): void {
  if (options.large) benchLarge(folder, options.large);
  else if (fs.existsSync(join(folder, 'cases.tsv'))) benchCases(folder, options);
  else benchTheorems([folder]);
}

const program = new Command('npm run bench --')
  .description(
    'Measures a folder of .ms systems with a cases.tsv, a folder of worksheets, or else the suites.',
  )
  .argument('[folder]')
  .option('--tier <tier>', 'only the cases of this tier')
  .option('--only <names...>', 'only these systems')
  .option('--no-singular', 'leave Singular out')
  .option(
    '--large <runs...>',
    'NAME:DEGREE[:CHARACTERISTIC] of the folder, on one thread and on two',
  )
  .addOption(new Option('--suite <names...>', 'only these suites').choices(Object.keys(SUITES)))
  .action((folder: string | undefined, options: Options) => {
    printMachine();
    // npm runs a script in the project's root, wherever it was called from.
    if (folder) benchFolder(resolve(process.env.INIT_CWD ?? '', folder), options);
    for (const suite of options.suite ?? (folder ? [] : Object.keys(SUITES))) SUITES[suite]();
  });

try {
  program.parse();
} catch (error) {
  program.error((error as Error).message, { exitCode: 2 });
}
