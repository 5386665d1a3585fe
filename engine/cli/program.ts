import { Command, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import type { ExitCode } from './exit.ts';
import {
  characteristic,
  databaseOption,
  wholeNumber,
  withLimits,
  withOptionalDatabase,
} from './flags.ts';

const JSON_FLAG = ['--json', 'print JSON'] as const;
const PROOF_FLAG = ['--proof', 'print each proof, step by step'] as const;
const VERIFY_FLAG = ['--verify', 'over QQ, use exact arithmetic and no primes'] as const;

const EXIT_CODES = `
Exit codes:
  0  every goal proved and every procedure ended; certificate accepted
  1  a goal refuted or unprovable; certificate rejected
  2  bad input or usage, or a database that cannot be used
  3  something is still open`;

const positive = wholeNumber(1);

const collect = (text: string, earlier: readonly number[] = []): number[] => [
  ...earlier,
  positive(text),
];

const LINE_FLAG = ['--line <number>', 'only the statement that starts there', collect] as const;

/** Each command loads its own code when it is called, so that none pays for another's. */
export function createProgram(): Command {
  const program = new Command('cofactor')
    .description('Proves statements about matrices and linear operators.')
    .version(manifest.version)
    .addHelpText('after', EXIT_CODES)
    .exitOverride();
  addComputing(program);
  addConverting(program);
  addSavedWork(program);
  return program;
}

function exitWith(code: ExitCode): void {
  process.exitCode = code;
}

function addComputing(program: Command): void {
  const run = program
    .command('run')
    .description('run every prove and compute line of worksheets')
    .argument('<file.cof...>', 'worksheets; - is standard input')
    .option(...JSON_FLAG)
    .option(...PROOF_FLAG)
    .option(...LINE_FLAG)
    .option(...VERIFY_FLAG);
  withOptionalDatabase(run, '60 for each line').action(async (files, flags) =>
    exitWith(await (await import('./run.ts')).runCommand(files, flags)),
  );

  const basis = program
    .command('basis')
    .description('print the reduced Gröbner basis of an .ms file')
    .argument('<file.ms>')
    .option('--max-degree <degree>', 'stop after ambiguities of this degree', wholeNumber(0))
    .option('--characteristic <p>', "0 or a prime, in place of the file's", characteristic)
    .option(...JSON_FLAG)
    .option(...VERIFY_FLAG);
  withOptionalDatabase(basis, 'none').action(async (file, flags) =>
    exitWith(await (await import('./basis.ts')).basisCommand(file, flags)),
  );

  program
    .command('check')
    .description('check a certificate against the worksheet inside it')
    .argument('<certificate.json>', 'certificates, or the output of run --json')
    .option(...JSON_FLAG)
    .option(...PROOF_FLAG)
    .action(async (file, flags) =>
      exitWith(await (await import('./check.ts')).checkCommand(file, flags)),
    );

  program
    .command('serve')
    .description('open the workbench to a browser on this machine')
    .option('--port <number>', '0 picks a free one', wholeNumber(0, 65535), 0)
    .addOption(databaseOption())
    .action(async (flags) => exitWith(await (await import('./serve.ts')).serveCommand(flags)));
}

function addConverting(program: Command): void {
  const exporting = program
    .command('export')
    .description('print a worksheet in another format, proving it first if need be')
    .argument('<file.cof>')
    .requiredOption('--to <format>', 'latex, tikz-cd, svg, certificate, singular or ms')
    .option(...LINE_FLAG);
  withOptionalDatabase(exporting, '60 for each line').action(async (file, flags) =>
    exitWith(await (await import('./export.ts')).exportCommand(file, flags)),
  );

  const from = new Option('--from <format>', 'by default, ms for a file named .ms');
  program
    .command('import')
    .description('print a tikz-cd diagram or an .ms file as a worksheet')
    .argument('<file>')
    .addOption(from.choices(['tikz-cd', 'ms']))
    .action(async (file, flags) =>
      exitWith(await (await import('./import.ts')).importCommand(file, flags)),
    );
}

function addSavedWork(program: Command): void {
  const resume = program
    .command('resume')
    .description('go on with a saved job')
    .argument('[id]', 'by default, the latest unfinished job', positive)
    .option(...JSON_FLAG)
    .option(...PROOF_FLAG);
  withLimits(resume, 'none').action(async (id, flags) =>
    exitWith(await (await import('./resume.ts')).resumeCommand(id, flags)),
  );

  const jobs = program
    .command('jobs')
    .description('list, delete, export and import saved work')
    .option(...JSON_FLAG)
    .addOption(databaseOption())
    .configureHelp({ showGlobalOptions: true });
  const commands = (): Promise<typeof import('./jobs.ts')> => import('./jobs.ts');
  jobs
    .command('list', { isDefault: true })
    .description('list the jobs, the latest first')
    .action(async () => exitWith(await (await commands()).listCommand(jobs.opts())));
  jobs
    .command('delete')
    .description('delete jobs, and the saved work that no other job uses')
    .argument('<id...>', 'jobs', collect)
    .action(async (ids) => exitWith(await (await commands()).deleteCommand(ids, jobs.opts())));
  jobs
    .command('export')
    .description('write a job to a new file, which is a database of its own')
    .argument('<id>', 'the job', positive)
    .argument('<file>')
    .action(async (id, file) =>
      exitWith(await (await commands()).exportCommand(id, file, jobs.opts())),
    );
  jobs
    .command('import')
    .description('take in the jobs of an exported file or another database')
    .argument('<file>')
    .action(async (file) => exitWith(await (await commands()).importCommand(file, jobs.opts())));
  jobs
    .command('repair')
    .description('cut damaged work back to its last sound checkpoint, after a backup')
    .action(async () => exitWith(await (await commands()).repairCommand(jobs.opts())));
}
