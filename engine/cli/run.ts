import { basename } from 'node:path';
import type { Certificate } from '../certificate/format.ts';
import { RESULT_FORMAT, type Result } from '../certificate/result.ts';
import type { Diagnostic } from '../language/diagnostic.ts';
import { LIMITS } from '../language/limits.ts';
import { readWorksheet } from '../language/read.ts';
import type { Task, Worksheet } from '../language/worksheet.ts';
import { runLine, type LineReport } from '../service/line-job.ts';
import { assignmentFor, problemFor } from '../service/problem.ts';
import type { Session } from '../service/session.ts';
import { Refusal } from '../service/failure.ts';
import { describeResult } from './describe.ts';
import { EXIT, exitCodeOf, worstOf, type ExitCode } from './exit.ts';
import type { ResultFlags, WorkFlags } from './flags.ts';
import { howToGoOn, withSession } from './foreground.ts';
import { parseInput, readInput } from './input.ts';
import { printJson, printLines, say } from './output.ts';
import { PROBABLE } from './wording.ts';

export const LINE_SECONDS = 60;

export type LineFlags = Readonly<{ line?: readonly number[] }>;

export type RunFlags = WorkFlags & ResultFlags & LineFlags;

/** A worksheet and those of its tasks that are to be run. */
export type Sheet = Readonly<{ name: string; worksheet: Worksheet; tasks: readonly Task[] }>;

type InputError = Pick<Diagnostic, 'message'> & Partial<Pick<Diagnostic, 'line' | 'column'>>;

/** Its errors have been shown. */
type Unreadable = Readonly<{ name: string; errors: readonly InputError[] }>;

export async function runCommand(files: readonly string[], flags: RunFlags): Promise<ExitCode> {
  // All errors show before any long work starts, and bad input alone leaves the database alone.
  const sheets = files.map((file) => readSheet(file, flags));
  const hasWork = sheets.some((sheet) => 'tasks' in sheet);
  return withSession(hasWork ? flags : { db: false }, LINE_SECONDS, async (session) => {
    const codes: ExitCode[] = [];
    for (const sheet of sheets) {
      if ('errors' in sheet) codes.push(await printUnreadable(sheet, flags));
      else codes.push(await printSheet(session, sheet, flags));
    }
    return worstOf(codes);
  });
}

export function readSheet(file: string, { line: lines }: LineFlags): Sheet | Unreadable {
  try {
    if (/\.ms$/i.test(file)) {
      throw new Refusal(`${file} is no worksheet: use \`cofactor basis\` or \`cofactor import\`.`);
    }
    const input = readInput(file, LIMITS.worksheetCharacters);
    const { name } = input;
    const { worksheet, diagnostics } = parseInput(input, readWorksheet);
    if (worksheet) return { name, worksheet, tasks: chooseTasks(name, worksheet, lines) };
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    return { name, errors: errors.map(({ line, column, message }) => ({ line, column, message })) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    say(`cofactor: ${error.message}`);
    return { name: file, errors: [{ message: error.message }] };
  }
}

function chooseTasks(
  name: string,
  { tasks }: Worksheet,
  lines?: readonly number[],
): readonly Task[] {
  if (!lines) return tasks;
  const stray = lines.find((line) => !tasks.some((task) => task.line === line));
  if (stray) throw new Refusal(`No prove or compute statement starts at ${name}:${stray}.`);
  return tasks.filter(({ line }) => lines.includes(line));
}

/** Runs the tasks in turn. It ends early if the work cannot be saved. */
export async function* runSheet(
  session: Session,
  { name, worksheet, tasks }: Sheet,
  { verify }: ResultFlags,
): AsyncIterable<LineReport & { statement: string }> {
  for (const task of tasks) {
    const assignment = assignmentFor(worksheet, task, { name: basename(name), exact: verify });
    const report = await runLine(session, assignment, problemFor(worksheet, task));
    yield { ...report, statement: assignment.statement };
    const { result, failure } = report;
    const isProbable = result.kind === 'compute' && result.certainty === 'probable';
    if (isProbable) say(`${name}:${task.line}: ${PROBABLE}`);
    if (failure?.kind === 'storage') throw new Refusal(failure.message);
  }
}

export async function printSheet(
  session: Session,
  sheet: Sheet,
  flags: ResultFlags,
): Promise<ExitCode> {
  const { name, worksheet, tasks } = sheet;
  if (tasks.length === 0) say(`${name}: There is no prove or compute line to run.`);
  const results: (Result & { job?: number; message?: string })[] = [];
  const codes: ExitCode[] = [];
  for await (const report of runSheet(session, sheet, flags)) {
    const { result, statement, jobId, message } = report;
    const advice = howToGoOn(report, session);
    codes.push(exitCodeOf(result.status));
    if (flags.json) {
      results.push({ ...result, job: jobId, message });
      if (advice.length > 0) say(`${name}:${result.line}: ${advice.join(' ')}`);
    } else {
      await printLines([`${name}:${result.line}: ${statement}`]);
      const witnesses = await witnessesOf(result);
      await printLines(describeResult(result, { worksheet, witnesses, advice }));
      if (flags.proof && result.status === 'proved') await printProof(result.certificate);
      await printLines(['']);
    }
  }
  if (flags.json) await printJson({ format: RESULT_FORMAT, file: name, results });
  return worstOf(codes);
}

async function printUnreadable(
  { name, errors }: Unreadable,
  flags: ResultFlags,
): Promise<ExitCode> {
  if (flags.json) await printJson({ format: RESULT_FORMAT, file: name, results: [], errors });
  return EXIT.badInput;
}

async function printProof(certificate: Certificate): Promise<void> {
  const { proofLines } = await import('./proof.ts');
  await printLines(proofLines(certificate));
}

async function witnessesOf(result: Result): Promise<string[]> {
  if (result.status !== 'proved' || Object.keys(result.witnesses).length === 0) return [];
  return (await import('./proof.ts')).witnessLines(result.certificate);
}
