import { setImmediate as nextTurn } from 'node:timers/promises';
import { check as checkCertificate } from './certificate/checker.ts';
import type { Certificate } from './certificate/format.ts';
import { readCertificate } from './certificate/read.ts';
import type { Answer, Proved, Verdict } from './certificate/result.ts';
import { memoryArchive } from './groebner/journal.ts';
import type { Search } from './groebner/search.ts';
import { pacer } from './groebner/steps.ts';
import { compute as startComputation } from './ideals/compute.ts';
import { formatDiagnostic, type Diagnostic } from './language/diagnostic.ts';
import { readWorksheet } from './language/read.ts';
import type { Task, Worksheet } from './language/worksheet.ts';
import { prove as startProof } from './prover/prove.ts';

export type { NamedPolynomial } from './algebra/named.ts';
export type { Certificate, Counterexample } from './certificate/format.ts';
export type { Diagnostic } from './language/diagnostic.ts';

export type ParseResult = Readonly<{
  /** There is no error; there may be warnings. */
  ok: boolean;
  diagnostics: readonly Diagnostic[];
  /** The `prove` and `compute` statements; none unless `ok`. */
  tasks: readonly Readonly<{ kind: 'prove' | 'compute'; line: number; text: string }>[];
}>;

export type RunOptions = Readonly<{
  /** Only the statement that starts on this line. */
  line?: number;
  /** For each statement, after which its result is `open`. 60 by default; may be `Infinity`. */
  timeoutSeconds?: number;
  /** Stops the work, and rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}>;

export type ComputeOptions = RunOptions &
  Readonly<{
    /** Over QQ, use rational arithmetic throughout, so that no answer is only `probable`. */
    exact?: boolean;
  }>;

type Heading<Kind> = Readonly<{ line: number; kind: Kind; seconds: number }>;

export type ProveResult = Heading<'prove'> & Verdict;
export type ComputeResult = Heading<'compute'> & Answer;
export type CheckResult = Proved | Readonly<{ status: 'rejected'; reason: string }>;

/** The worksheet has errors. The message shows each with its line. */
export class WorksheetError extends Error {
  override readonly name = 'WorksheetError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(source: string, diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    super(errors.map((error) => formatDiagnostic('worksheet', source, error)).join('\n'));
    this.diagnostics = diagnostics;
  }
}

const DEFAULT_SECONDS = 60;

/** Reads and type-checks a worksheet. Errors in it are returned, not thrown. */
export function parse(source: string): ParseResult {
  const { worksheet, diagnostics } = readWorksheet(requireText(source));
  const tasks = (worksheet?.tasks ?? []).map(({ kind, line, span }) => ({
    kind,
    line,
    text: source.slice(span.start, span.end),
  }));
  return { ok: worksheet !== undefined, diagnostics, tasks };
}

/** A verdict for each `prove` statement, in order. */
export async function prove(source: string, options: RunOptions = {}): Promise<ProveResult[]> {
  const worksheet = requireWorksheet(source);
  const resources = { archive: memoryArchive() };
  const results: ProveResult[] = [];
  for (const goal of select(worksheet, 'prove', options)) {
    results.push(await run(goal, () => startProof(worksheet, goal, resources), options));
  }
  return results;
}

/** An answer for each `compute` statement, in order. */
export async function compute(
  source: string,
  options: ComputeOptions = {},
): Promise<ComputeResult[]> {
  const resources = { archive: memoryArchive(), exact: options.exact };
  const results: ComputeResult[] = [];
  for (const computation of select(requireWorksheet(source), 'compute', options)) {
    results.push(await run(computation, () => startComputation(computation, resources), options));
  }
  return results;
}

/** Checks a certificate, or its JSON text, against the worksheet inside it. Never throws. */
export function check(certificate: Certificate | string): CheckResult {
  if (typeof certificate !== 'string') return checkCertificate(certificate);
  const read = readCertificate(certificate);
  if (read.certificate) return checkCertificate(read.certificate);
  const [{ line, column, message }] = read.diagnostics;
  return { status: 'rejected', reason: `${line}:${column}: ${message}` };
}

function requireText(source: unknown): string {
  if (typeof source !== 'string') throw new TypeError('A worksheet is given as a string.');
  return source;
}

function requireWorksheet(source: string): Worksheet {
  const { worksheet, diagnostics } = readWorksheet(requireText(source));
  if (!worksheet) throw new WorksheetError(source, diagnostics);
  return worksheet;
}

/** Never empty, so that "every result is proved" cannot hold for want of goals. */
function select<Kind extends Task['kind']>(
  worksheet: Worksheet,
  kind: Kind,
  { line }: RunOptions,
): Extract<Task, { kind: Kind }>[] {
  const tasks = worksheet.tasks
    .filter((task): task is Extract<Task, { kind: Kind }> => task.kind === kind)
    .filter((task) => line === undefined || task.line === line);
  if (tasks.length > 0) return tasks;
  const place = line === undefined ? 'in the worksheet' : `on line ${line}`;
  throw new RangeError(`No "${kind}" statement starts ${place}.`);
}

/** Drives a search in slices, between which the caller's event loop turns. */
async function run<Kind, Outcome>(
  { line, kind }: Readonly<{ line: number; kind: Kind }>,
  start: () => Search<Outcome>,
  { timeoutSeconds = DEFAULT_SECONDS, signal }: RunOptions,
): Promise<Heading<Kind> & Outcome> {
  if (!(timeoutSeconds > 0)) throw new RangeError('timeoutSeconds must be a positive number.');
  const startedAt = performance.now();
  const seconds = (): number => (performance.now() - startedAt) / 1000;
  const isSliceOver = pacer();
  const search = start();
  try {
    for (;;) {
      signal?.throwIfAborted();
      const step = search.steps.next();
      if (step.done) return { line, kind, seconds: seconds(), ...step.value };
      if (seconds() >= timeoutSeconds)
        return { line, kind, seconds: seconds(), ...search.snapshot() };
      if (isSliceOver()) await nextTurn();
    }
  } finally {
    search.steps.return(undefined as never);
  }
}
