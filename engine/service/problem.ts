import type { Answer, Result, Verdict } from '../certificate/result.ts';
import { journalKey } from '../groebner/journal.ts';
import type { Presentation } from '../groebner/presentation.ts';
import { fingerprint } from '../language/fingerprint.ts';
import { readMs } from '../language/ms.ts';
import { readWorksheet } from '../language/read.ts';
import type { Computation, Goal, Task, Worksheet } from '../language/worksheet.ts';
import { Refusal } from './failure.ts';
import type { Assignment, BasisWork, Work } from './work.ts';

/** Work that has been read. */
export type Problem = Readonly<
  { kind: 'prove'; worksheet: Worksheet; task: Goal } | { kind: 'compute'; task: Computation }
>;

export type Finding = Verdict | Answer;

/** A goal that is still open after this long is started again on all threads. */
export const TRIAL_SECONDS = 0.3;

export function problemFor(worksheet: Worksheet, task: Task): Problem {
  return task.kind === 'prove' ? { kind: 'prove', worksheet, task } : { kind: 'compute', task };
}

export function readProblem(work: Work): Problem {
  if (work.kind === 'basis') return { kind: 'compute', task: basisComputation(work) };
  const { worksheet } = readWorksheet(work.source);
  const task = worksheet?.tasks.find(({ line }) => line === work.line);
  if (!worksheet || !task) throw unreadable();
  return problemFor(worksheet, task);
}

/** `name` stands in for a missing title. */
export function assignmentFor(
  { source, title }: Worksheet,
  task: Task,
  options: Readonly<{ name: string; worksheetId?: number; exact?: boolean }>,
): Assignment {
  const mayUsePrimes = task.kind === 'compute' && task.field.characteristic === 0;
  const exact = mayUsePrimes && options.exact === true;
  return {
    key: journalKey(task.kind, [fingerprint(task), exact]),
    worksheetId: options.worksheetId,
    title: title ?? options.name,
    line: task.line,
    statement: statementOf(source, task),
    work: { kind: 'line', source, line: task.line, exact },
  };
}

/** The statement on one line, without the comments that may stand inside it. */
export function statementOf(source: string, { span }: Task): string {
  const text = source.slice(span.start, span.end);
  return text.replace(/(?<!\^\{?\\?)#.*/g, '').replace(/[\s\p{Cc}]+/gu, ' ');
}

/** Without a finding, the result of a job that has not got anywhere yet. */
export function resultOf(
  { task }: Problem,
  run: Readonly<{ result?: Finding; seconds: number; resumed: boolean }>,
): Result {
  const finding = run.result ?? blankFinding(task);
  const seconds = Math.round(run.seconds * 1000) / 1000;
  return { line: task.line, kind: task.kind, ...finding, seconds, resumed: run.resumed } as Result;
}

/** Elements are stored and sent apart, a page at a time. */
export function withoutElements<T extends Finding>(finding: T): T {
  return 'elements' in finding ? { ...finding, elements: [], types: [] } : finding;
}

function blankFinding({ kind }: Task): Finding {
  return kind === 'prove'
    ? { status: 'open', tried: [], normalForms: [] }
    : { status: 'open', count: 0, elements: [], types: [], certainty: 'exact' };
}

export function readSystem({ source, characteristic }: BasisWork): Presentation {
  const { system } = readMs(source, { characteristic });
  if (!system) throw unreadable();
  return system;
}

function basisComputation(work: BasisWork): Computation {
  const { maxDegree } = work;
  const { field, quiver, order, generators } = readSystem(work);
  const ideal = { kind: 'two-sided', name: 'J', generators } as const;
  const place = { line: 1, span: { start: 0, end: 0 } };
  const procedure = { name: 'basis', ideal } as const;
  return { kind: 'compute', ...place, field, quiver, order, procedure, maxDegree, byTags: false };
}

export function unreadable(): Refusal {
  return new Refusal('The text of this job can no longer be read.');
}
