import { basename } from 'node:path';
import { LIMITS } from '../language/limits.ts';
import { readMs } from '../language/ms.ts';
import { runBasis, type BasisRequest } from '../service/basis-job.ts';
import type { Session } from '../service/session.ts';
import { Refusal } from '../service/failure.ts';
import { EXIT, exitCodeOf, type ExitCode } from './exit.ts';
import type { ResultFlags, WorkFlags } from './flags.ts';
import { howToGoOn, withSession } from './foreground.ts';
import { parseInput, readInput } from './input.ts';
import { printJson, printLines, say } from './output.ts';
import { formatProgress, PROBABLE } from './wording.ts';

const BASIS_FORMAT = 'cofactor-basis/1';

export type BasisFlags = WorkFlags &
  ResultFlags &
  Readonly<{ maxDegree?: number; characteristic?: number }>;

export async function basisCommand(file: string, flags: BasisFlags): Promise<ExitCode> {
  if (/\.cof$/i.test(file)) throw new Refusal(`${file} is a worksheet: use \`cofactor run\`.`);
  const input = readInput(file, LIMITS.msCharacters);
  const { system } = parseInput(input, (text) => readMs(text, flags));
  if (!system) return EXIT.badInput;
  const { characteristic } = system.field;
  const exact = flags.verify === true && characteristic === 0;
  const { maxDegree } = flags;
  const work = { kind: 'basis', source: input.text, characteristic, maxDegree, exact } as const;
  const request = { title: basename(input.name), system, work };
  return withSession(flags, Infinity, (session) => printBasis(session, request, flags));
}

/** An unfinished basis is not printed: nothing would tell it from a finished one. */
export async function printBasis(
  session: Session,
  request: BasisRequest,
  { json }: ResultFlags,
): Promise<ExitCode> {
  const report = await runBasis(session, request);
  const { status = 'open', certainty, progress, lines = [] } = report.result ?? {};
  if (json) {
    const { seconds, resumed, jobId: job, message } = report;
    const summary = { status, certainty, count: lines.length, progress, seconds, resumed, job };
    await printJson({ format: BASIS_FORMAT, ...summary, message, basis: lines });
  } else {
    await printLines(lines);
  }
  if (status !== 'open' && certainty === 'probable') say(PROBABLE);
  if (status === 'open' && progress) say(`The basis is still open at ${formatProgress(progress)}.`);
  howToGoOn(report, session).forEach((line) => say(line));
  if (report.failure?.kind === 'storage') throw new Refusal(report.failure.message);
  return exitCodeOf(status);
}
