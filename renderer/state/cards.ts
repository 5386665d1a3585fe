import type { Result } from '../../engine/certificate/result.ts';
import type { Reading, TaskStatement } from '../background/reading.ts';

/** A job with the text that it was started on, and what it has found. */
export type Run = Readonly<{
  jobId: number;
  reading: Reading;
  task: TaskStatement;
  result?: Result;
}>;

/** A task of the open text with the run to show for it. A stale run answers other mathematics. */
export type Card = Readonly<{ task: TaskStatement; run?: Run; stale: boolean }>;

/** `orphans` are for the statements that have been deleted since the newest run. */
type Hand = Readonly<{ cards: readonly Card[]; orphans: readonly Card[] }>;

/** Gives each task of `current` its run, if it has one. `runs` come newest first. */
export function dealCards(current: Reading, runs: readonly Run[]): Hand {
  const readings = new Set(runs.map(({ reading }) => reading));
  const successors = new Map(
    [...readings].flatMap(({ tasks }) => [...alignTasks(tasks, current.tasks)]),
  );
  const oldestFirst = runs.toReversed();
  const byFingerprint = new Map(oldestFirst.map((run) => [run.task.fingerprint, run]));
  const byDescent = new Map(oldestFirst.map((run) => [successors.get(run.task), run]));

  const cards = current.tasks.map((task) => {
    const fresh = task.fingerprint === undefined ? undefined : byFingerprint.get(task.fingerprint);
    const run = fresh ?? byDescent.get(task);
    return { task, run, stale: run !== fresh };
  });
  const shown = new Set(cards.map(({ run }) => run));
  const orphans = runs
    .filter((run) => run.reading === runs[0].reading)
    .filter((run) => !successors.has(run.task) && !shown.has(run))
    .map((run) => ({ task: run.task, run, stale: true }))
    .sort((a, b) => a.task.line - b.task.line);
  return { cards, orphans };
}

/**
 * What has become of each old task: the one with the same mathematics, else the same words, else
 * the next unclaimed one of its kind.
 */
function alignTasks(
  before: readonly TaskStatement[],
  after: readonly TaskStatement[],
): Map<TaskStatement, TaskStatement> {
  const successors = new Map<TaskStatement, TaskStatement>();
  const unclaimed = new Set(after);
  for (const key of ['fingerprint', 'text', 'kind'] as const) {
    const candidates = Map.groupBy(unclaimed, (task) => task[key]);
    candidates.delete(undefined);
    for (const old of before.filter((task) => !successors.has(task))) {
      const successor = candidates.get(old[key])?.shift();
      if (!successor) continue;
      successors.set(old, successor);
      unclaimed.delete(successor);
    }
  }
  return successors;
}
