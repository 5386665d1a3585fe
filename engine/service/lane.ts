import type { Store } from '../../db/store.ts';
import { memoryArchive, type Archive } from '../groebner/journal.ts';
import type { Resources, Search } from '../groebner/search.ts';
import type { BasisProgress } from '../groebner/steps.ts';
import { createTeam } from '../groebner/team.ts';
import { failureOf, type Failure } from './failure.ts';
import { runLoop, type Limits, type StopReason } from './run-loop.ts';

/** How far the job had come when it was last saved. */
export type Past = Readonly<{ seconds: number; progress?: BasisProgress }>;

export type Saving = Readonly<{ store: Store; jobId(): number; past: Past }>;

/** One search on one thread. */
export type Lane<Result> = Readonly<{
  start(resources: Resources): Search<Result>;
  limits: Limits;
  exact: boolean;
  /** With more than one, the search gets a team. */
  threads: number;
  cacheBytes: number;
  saving?: Saving;
  /** Of several lanes, only the first speaks for the job's progress. */
  isFirst: boolean;
  /** `search` is left out while it is behind. */
  onProgress(progress: BasisProgress | undefined, search?: Search<Result>): void;
}>;

export type Outcome<Result> = Readonly<{
  reason: 'finished' | 'failed' | StopReason;
  /** The answer, or else the state of the search if there is one. */
  result?: Result;
  /** It stopped while loading, so its result shows less than what is saved. */
  isBehind?: boolean;
  /** A lane that finished has one if it could not save. */
  failure?: Failure;
  /** For each journal that was opened, whether it held saved work at first. */
  journals: ReadonlyMap<string, boolean>;
}>;

export type HasStatus = Readonly<{ status: string }>;

/** Runs a search until it ends or meets a limit, and saves it. Never throws. */
export async function runLane<Result extends HasStatus>(
  lane: Lane<Result>,
): Promise<Outcome<Result>> {
  const journals = new Map<string, boolean>();
  const { archive, checkpoint } = checkpointing(lane);
  const team = lane.threads > 1 ? createTeam(lane.threads) : undefined;
  const gauge = new Gauge(lane.saving?.past);
  let outcome: Outcome<Result> = { reason: 'failed', journals };
  try {
    const resources = { exact: lane.exact, team, memoryBytes: lane.cacheBytes };
    const search = lane.start({ ...resources, archive: watched(archive, journals) });
    const ending = await runLoop(search.steps, lane.limits, {
      checkpoint: (latest) => checkpoint(gauge.update(latest)),
      report: (latest) =>
        lane.onProgress(gauge.update(latest), gauge.isBehind ? undefined : search),
    });
    const result = ending.reason === 'finished' ? ending.result : search.snapshot();
    // A prover that is stopped while it polishes a proof has finished all the same.
    const reason = result.status === 'open' ? ending.reason : 'finished';
    outcome = { reason, result, isBehind: reason !== 'finished' && gauge.isBehind, journals };
    checkpoint(gauge.progress);
    return outcome;
  } catch (error) {
    const failure = failureOf(error);
    if (failure.kind !== 'storage') saveWhatIsHeld(checkpoint);
    return { ...outcome, reason: outcome.reason === 'finished' ? 'finished' : 'failed', failure };
  } finally {
    team?.close();
  }
}

/**
 * The progress to show. A resumed search passes through its old states as it loads, and the saved
 * progress stands until it has caught up, which cannot take longer than the job has taken.
 */
class Gauge {
  progress?: BasisProgress;
  isBehind: boolean;
  private readonly deadline: number;

  constructor(past: Past | undefined) {
    this.progress = past?.progress;
    this.isBehind = this.progress !== undefined;
    this.deadline = performance.now() + 1000 * (past?.seconds ?? 0);
  }

  update(latest: BasisProgress | undefined): BasisProgress | undefined {
    const isSmaller = (latest?.size ?? 0) < (this.progress?.size ?? 0);
    this.isBehind &&= isSmaller && performance.now() < this.deadline;
    if (!this.isBehind) this.progress = latest ?? this.progress;
    return this.progress;
  }
}

type Checkpoint = (progress?: BasisProgress) => void;

function checkpointing<Result>({ saving, isFirst }: Lane<Result>): {
  archive: Archive;
  checkpoint: Checkpoint;
} {
  if (!saving) return { archive: memoryArchive(), checkpoint: () => {} };
  const { store, jobId, past } = saving;
  const archive = store.archive(jobId);
  const start = performance.now();
  const checkpoint: Checkpoint = (progress) => {
    const seconds = past.seconds + (performance.now() - start) / 1000;
    archive.flush((id) => store.jobs.setProgress(id, seconds, isFirst ? progress : undefined));
  };
  return { archive, checkpoint };
}

function watched(archive: Archive, journals: Map<string, boolean>): Archive {
  return {
    open(key) {
      const journal = archive.open(key);
      if (!journals.has(key)) journals.set(key, journal.saved.length + journal.drafts.length > 0);
      return journal;
    },
  };
}

/** Whatever went wrong, the entries written before it are sound. */
function saveWhatIsHeld(checkpoint: Checkpoint): void {
  try {
    checkpoint();
  } catch {
    // The first failure is the one to report.
  }
}

/** Tells work that was saved earlier from work that this run saved itself. */
export class ReuseTracker {
  private readonly begunHere = new Set<string>();

  /** Whether the lane used earlier work. Outcomes must come in the order of their runs. */
  isResumed({ journals }: Outcome<unknown>): boolean {
    for (const [key, wasSaved] of journals) if (!wasSaved) this.begunHere.add(key);
    return [...journals.keys()].some((key) => !this.begunHere.has(key));
  }
}
