import type { Store } from '../../db/store.ts';
import type { BasisProgress } from '../groebner/steps.ts';
import { failureOf } from './failure.ts';
import { ReuseTracker, runLane, type HasStatus, type Lane, type Outcome } from './lane.ts';
import { claim, standingAfter, type OwnedJob, type Standing } from './ownership.ts';
import { MEGABYTE } from './settings.ts';
import { afterSeconds } from './timers.ts';
import type { Assignment } from './work.ts';

/** Waiting for a quick job is not worth a word. */
const SILENT_WAITS = 4;

export type SessionOptions = Readonly<{
  /** Without one, nothing is saved. */
  databasePath?: string;
  threads: number;
  memoryMegabytes: number;
  /** For each job. */
  seconds: number;
  signal: AbortSignal;
  /** `seconds` is the time of the job in hand. */
  onProgress(progress: BasisProgress | undefined, seconds: number): void;
  onNotice(message: string): void;
}>;

export type Run<Result> = Outcome<Result> & Readonly<{ resumed: boolean }>;

/** How a job ended. `jobId` is absent if nothing of it is saved. */
export type Report<Result> = Run<Result> & Standing & Readonly<{ seconds: number; jobId?: number }>;

/** A job in hand. `owned` is absent without a database. */
export type Tenure = Readonly<{
  owned?: OwnedJob;
  secondsLeft(): number;
  onProgress(progress: BasisProgress | undefined): void;
}>;

type Part<Result> = Pick<Lane<Result>, 'start' | 'exact' | 'threads'> & { seconds: number };

/** Runs jobs one after another in the foreground, for the command line. */
export class Session {
  readonly options: SessionOptions;
  readonly store?: Store;
  readonly reuse = new ReuseTracker();

  private constructor(options: SessionOptions, store?: Store) {
    this.options = options;
    this.store = store;
  }

  static async open(options: SessionOptions): Promise<Session> {
    if (options.databasePath === undefined) return new Session(options);
    return new Session(options, await openStore(options.databasePath));
  }

  /** Becomes the job's owner, runs `body`, and records the job with what `toStore` gives. */
  async own<Result>(
    assignment: Assignment,
    body: (tenure: Tenure) => Promise<Run<Result>>,
    toStore: (report: Report<Result>) => unknown,
  ): Promise<Report<Result>> {
    const start = performance.now();
    const elapsed = (): number => Math.round(performance.now() - start) / 1000;
    if (this.options.signal.aborted) return this.neverOwned(0);
    const owned = this.store && (await this.claim(this.store, assignment));
    if (this.store && !owned) return this.neverOwned(elapsed());
    try {
      const run = await body({
        owned,
        secondsLeft: () => this.options.seconds - elapsed(),
        onProgress: (progress) => this.options.onProgress(progress, elapsed()),
      });
      const standing = standingAfter(run, this.options.memoryMegabytes);
      const report = { ...run, ...standing, seconds: elapsed() };
      if (!owned || run.failure?.kind === 'storage') return report;
      return recorded(owned, report, run.isBehind ? undefined : toStore(report));
    } finally {
      owned?.release();
    }
  }

  /** Runs a search on this thread. */
  async runHere<Result extends HasStatus>(
    { owned, onProgress }: Tenure,
    part: Part<Result>,
  ): Promise<Run<Result>> {
    const { memoryMegabytes, signal } = this.options;
    const memoryBytes = memoryMegabytes * MEGABYTE;
    const outcome = await runLane({
      ...part,
      limits: { seconds: part.seconds, memoryBytes, signal },
      cacheBytes: memoryBytes / 2,
      saving: owned?.saving(),
      isFirst: true,
      onProgress,
    });
    return { ...outcome, resumed: this.reuse.isResumed(outcome) };
  }

  close(): void {
    this.store?.close();
  }

  private async claim(store: Store, assignment: Assignment): Promise<OwnedJob | undefined> {
    const { signal, seconds, onNotice } = this.options;
    const expiry = new AbortController();
    const cancel = afterSeconds(seconds, () => expiry.abort());
    let waits = 0;
    const onWait = (): void => {
      if (waits++ === SILENT_WAITS)
        onNotice('Another process is running this job. Waiting for it.');
    };
    const patience = AbortSignal.any([signal, expiry.signal]);
    return claim(store, assignment, { signal: patience, onWait }).finally(cancel);
  }

  private neverOwned<Result>(seconds: number): Report<Result> {
    const report = { journals: new Map(), resumed: false, seconds };
    if (this.options.signal.aborted) return { ...report, reason: 'signal', state: 'interrupted' };
    const message = 'Another process is still running this job.';
    return { ...report, reason: 'time', state: 'running', message };
  }
}

/** An answer that cannot be saved is an answer still. */
function recorded<Result>(
  owned: OwnedJob,
  report: Report<Result>,
  result: unknown,
): Report<Result> {
  try {
    owned.record(report, result);
    return { ...report, jobId: owned.id() };
  } catch (error) {
    return { ...report, failure: failureOf(error) };
  }
}

/** SQLite is loaded only where there is a database. */
export async function openStore(path: string): Promise<Store> {
  const { Store } = await import('../../db/store.ts');
  return new Store(path);
}
