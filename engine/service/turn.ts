import type { Answer, Undecided } from '../certificate/result.ts';
import type { BasisProgress } from '../groebner/steps.ts';
import type { LaneOrder } from './lane-order.ts';
import type { Outcome } from './lane.ts';
import type { OwnedJob } from './ownership.ts';
import type { Finding, Problem } from './problem.ts';
import type { Work } from './work.ts';
import type { WorkerPool } from './worker-pool.ts';

/** One stretch of a job on worker threads. */
export type Turn = Readonly<{
  kind: Problem['kind'];
  work: Work;
  owned?: OwnedJob;
  threads: number;
  seconds: number;
  /** The budget of the process, and this job's part of it. */
  memoryBytes: number;
  ownBytes: number;
  signal: AbortSignal;
  /** What the turn before this one left. */
  earlier?: Finding;
  onProgress(progress: BasisProgress | undefined): void;
  onAnswer?(answer: Answer): void;
}>;

/** Why a turn ended, if its lanes disagree: the first that any of them gives. */
const REASONS = ['failed', 'memory', 'heap', 'time', 'signal', 'finished'] as const;

const VERDICTS: readonly string[] = ['proved', 'refuted', 'unprovable'];

/** A goal runs as one lane a thread until one of them decides it; a procedure as one with a team. */
export async function takeTurn(pool: WorkerPool, turn: Turn): Promise<Outcome<Finding>> {
  const over = new AbortController();
  const signal = AbortSignal.any([turn.signal, over.signal]);
  const lanes = ordersOf(turn).map(async (order, index) => {
    const outcome = await pool.run(order, {
      signal,
      onNews(news) {
        if (news.type === 'answer') turn.onAnswer?.(news.answer);
        if (news.type === 'progress' && index === 0) turn.onProgress(news.progress);
      },
    });
    const hasNothingLeft = outcome.reason === 'finished' && outcome.result?.status === 'open';
    if (!hasNothingLeft) over.abort();
    return outcome;
  });
  return merge(await Promise.all(lanes), turn);
}

function ordersOf(turn: Turn): LaneOrder[] {
  const { work, threads, seconds, memoryBytes } = turn;
  const count = turn.kind === 'prove' ? threads : 1;
  const common = { work, seconds, memoryBytes, saving: savingOf(turn.owned) };
  const cacheBytes = turn.ownBytes / 2 / count;
  if (count === 1) return [{ ...common, cacheBytes, threads }];
  return Array.from({ length: count }, (_, index) => {
    return { ...common, cacheBytes, threads: 1, share: { index, count } };
  });
}

function savingOf(owned: OwnedJob | undefined): LaneOrder['saving'] {
  if (!owned) return undefined;
  const { store, jobId, past } = owned.saving();
  return { databasePath: store.path, jobId: jobId(), past };
}

function merge(outcomes: readonly Outcome<Finding>[], turn: Turn): Outcome<Finding> {
  const journals = new Map<string, boolean>();
  for (const [key, wasSaved] of outcomes.flatMap((outcome) => [...outcome.journals])) {
    journals.set(key, wasSaved && (journals.get(key) ?? true));
  }
  for (const status of VERDICTS) {
    const winner = outcomes.find(({ result }) => result?.status === status);
    if (winner) return { ...winner, reason: 'finished', journals };
  }
  const rank = ({ reason }: Outcome<Finding>): number => REASONS.indexOf(reason);
  const [{ reason, failure }] = outcomes.toSorted((a, b) => rank(a) - rank(b));
  const findings = [...outcomes.map(({ result }) => result), turn.earlier].filter((f) => !!f);
  const result = turn.kind === 'prove' ? mergeOpen(findings as Undecided[]) : findings.at(0);
  return { reason, failure, result, journals };
}

/** Where two of them tried one method, the first in the list speaks for it. */
function mergeOpen(verdicts: readonly Undecided[]): Undecided {
  const attempts = verdicts.flatMap(({ tried }) => tried);
  const byMethod = Map.groupBy(attempts, ({ method }) => method);
  return {
    status: 'open',
    tried: [...byMethod.values()].map(([first]) => first),
    normalForms: verdicts.find(({ normalForms }) => normalForms.length > 0)?.normalForms ?? [],
    remark: verdicts.find(({ remark }) => remark)?.remark,
  };
}
