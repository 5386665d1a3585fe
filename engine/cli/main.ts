import { CommanderError } from 'commander';
import { failureOf } from '../service/failure.ts';
import { EXIT, type ExitCode } from './exit.ts';
import { say } from './output.ts';
import { createProgram } from './program.ts';

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = report(error);
  });

function report(error: unknown): ExitCode {
  // Commander has printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  const { kind, message } = failureOf(error);
  say(`cofactor: ${message}`);
  // A fault of ours decides nothing about the input.
  return kind === 'fault' ? EXIT.open : EXIT.badInput;
}
