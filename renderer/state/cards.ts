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

/** Gives each task of `current` its run, if it has one. `runs` come newest first. */
export function dealCards(current: Reading, runs: readonly Run[]): Card[] {
  const oldestFirst = runs.toReversed();
  const byFingerprint = new Map(oldestFirst.map((run) => [run.task.fingerprint, run]));
  const successors = new Map<Reading, Map<TaskStatement, TaskStatement>>();
  const byDescent = new Map<TaskStatement | undefined, Run>();
  for (const run of oldestFirst) {
    if (!successors.has(run.reading)) {
      successors.set(run.reading, alignTasks(run.reading.tasks, current.tasks));
    }
    byDescent.set(successors.get(run.reading)?.get(run.task), run);
  }
  return current.tasks.map((task) => {
    const fresh = task.fingerprint === undefined ? undefined : byFingerprint.get(task.fingerprint);
    const run = fresh ?? byDescent.get(task);
    return { task, run, stale: run !== fresh };
  });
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

/** The runs of the newest text whose statements have since been deleted, as stale cards. */
export function orphanCards(cards: readonly Card[], runs: readonly Run[]): Card[] {
  const shown = new Set(cards.map(({ run }) => run?.task.fingerprint));
  return runs
    .filter((run) => run.reading === runs[0].reading && !shown.has(run.task.fingerprint))
    .map((run) => ({ task: run.task, run, stale: true }))
    .sort((a, b) => a.task.line - b.task.line);
}
