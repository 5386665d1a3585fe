import type { Result } from '../certificate/result.ts';
import type { Computation } from '../language/worksheet.ts';
import { recall } from './confirm.ts';
import { failureOf } from './failure.ts';
import { resultOf, TRIAL_SECONDS, withoutElements, type Finding, type Problem } from './problem.ts';
import type { Report, Run, Session, Tenure } from './session.ts';
import { MEGABYTE } from './settings.ts';
import type { Assignment, Work } from './work.ts';

/** The command line lists elements for the app in passing: for this share of the run, or 0.1 s. */
const LISTING_SHARE = 0.03;
const LISTING_SECONDS = 0.1;

export type LineReport = Report<Finding> & Readonly<{ result: Result }>;

type Line = Readonly<{ session: Session; tenure: Tenure; work: Work }>;

/** Runs a goal or a procedure in the foreground. Quick ones start no thread. */
export async function runLine(
  session: Session,
  assignment: Assignment,
  problem: Problem,
): Promise<LineReport> {
  const { work } = assignment;
  const report = await session.own<Finding>(
    assignment,
    (tenure) =>
      problem.kind === 'prove'
        ? runGoal({ session, tenure, work }, problem)
        : runProcedure({ session, tenure, work }, problem.task),
    (run) => run.result && withoutElements(resultOf(problem, run)),
  );
  return { ...report, result: resultOf(problem, report) };
}

async function runGoal(line: Line, problem: Problem & { kind: 'prove' }): Promise<Run<Finding>> {
  const { session, tenure } = line;
  const place = { source: problem.worksheet.source, line: problem.task.line };
  const result = recall(tenure.owned?.storedResult(), place);
  if (result) return { reason: 'finished', result, resumed: true, journals: new Map() };
  const { prove } = await import('../prover/prove.ts');
  const staysHere = session.options.threads === 1 || tenure.secondsLeft() < 2 * TRIAL_SECONDS;
  const trial = await session.runHere<Finding>(tenure, {
    start: (resources) => prove(problem.worksheet, problem.task, resources),
    exact: false,
    threads: 1,
    seconds: staysHere ? tenure.secondsLeft() : TRIAL_SECONDS,
  });
  return staysHere || trial.reason !== 'time' ? trial : runOnAllThreads(line, trial);
}

async function runOnAllThreads(
  { session, tenure, work }: Line,
  trial: Run<Finding>,
): Promise<Run<Finding>> {
  const [{ WorkerPool }, { takeTurn }] = await Promise.all([
    import('./worker-pool.ts'),
    import('./turn.ts'),
  ]);
  const { threads, memoryMegabytes, signal } = session.options;
  const memoryBytes = memoryMegabytes * MEGABYTE;
  const pool = new WorkerPool(() => memoryMegabytes);
  try {
    const outcome = await takeTurn(pool, {
      kind: 'prove',
      work,
      owned: tenure.owned,
      threads,
      seconds: tenure.secondsLeft(),
      memoryBytes,
      ownBytes: memoryBytes,
      signal,
      earlier: trial.result,
      onProgress: tenure.onProgress,
    });
    return { ...outcome, resumed: session.reuse.isResumed(outcome) || trial.resumed };
  } finally {
    await pool.close();
  }
}

async function runProcedure(
  { session, tenure, work }: Line,
  computation: Computation,
): Promise<Run<Finding>> {
  const [{ compute }, { ListingWriter }] = await Promise.all([
    import('../ideals/compute.ts'),
    import('./listing.ts'),
  ]);
  const start = performance.now();
  const run = await session.runHere(tenure, {
    start: (resources) => compute(computation, resources),
    exact: work.exact,
    threads: session.options.threads,
    seconds: tenure.secondsLeft(),
  });
  const { owned } = tenure;
  if (!owned || !run.result || run.failure || run.isBehind) return run;
  const share = (LISTING_SHARE * (performance.now() - start)) / 1000;
  const seconds = run.reason === 'finished' ? Math.max(LISTING_SECONDS, share) : LISTING_SECONDS;
  try {
    new ListingWriter(owned.store, owned.id()).update(run.result, seconds);
    return run;
  } catch (error) {
    return { ...run, failure: failureOf(error) };
  }
}
