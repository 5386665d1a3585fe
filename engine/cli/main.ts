import { CommanderError } from 'commander';
import { failureOf } from '../service/failure.ts';
import { EXIT, type ExitCode } from './exit.ts';
import { say } from './output.ts';
import { createProgram } from './program.ts';

const program = createProgram();
program
  .parseAsync(commandFirst(process.argv.slice(2)), { from: 'user' })
  .catch((error: unknown) => {
    process.exitCode = report(error);
  });

/** Flags may come before the command too, as in `cofactor --db work.db jobs`. */
function commandFirst(args: readonly string[]): readonly string[] {
  const index = args.findIndex((arg) => program.commands.some((known) => known.name() === arg));
  const followsFlags = index > 0 && args[0].startsWith('-');
  return followsFlags ? [args[index], ...args.toSpliced(index, 1)] : args;
}

function report(error: unknown): ExitCode {
  // Commander has printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  const { kind, message } = failureOf(error);
  say(`cofactor: ${message}`);
  // A fault of ours decides nothing about the input.
  return kind === 'fault' ? EXIT.open : EXIT.badInput;
}
