import type { Store } from '../../db/store.ts';
import type { Answer, Result } from '../certificate/result.ts';
import type { BasisProgress } from '../groebner/steps.ts';
import { recall } from './confirm.ts';
import { failureOf, type Failure } from './failure.ts';
import { ReuseTracker, type Outcome } from './lane.ts';
import type { Job, Settings } from './messages.ts';
import {
  claim,
  jobOf,
  requireJob,
  standingAfter,
  type OwnedJob,
  type Standing,
} from './ownership.ts';
import { resultOf, TRIAL_SECONDS, type Finding, type Problem } from './problem.ts';
import type { Scheduler } from './scheduler.ts';
import { MEGABYTE } from './settings.ts';
import { takeTurn } from './turn.ts';
import type { Assignment } from './work.ts';
import type { WorkerPool } from './worker-pool.ts';

/** What the engine lends to its jobs, and how they speak to it. */
export type Workshop = Readonly<{
  store: Store;
  pool: WorkerPool;
  scheduler: Scheduler;
  settings(): Settings;
  onChange(job: ActiveJob): void;
  onResult(job: ActiveJob, result: Result): void;
  onFailure(failure: Failure): void;
}>;

export type StoppedState = 'paused' | 'cancelled' | 'interrupted';

type Stretch = Readonly<{ threads: number; seconds: number; signal: AbortSignal }>;

/** A job in the engine, from the request to run it until it ends or is stopped. */
export class ActiveJob {
  readonly id: number;
  readonly assignment: Assignment;
  /** Settles once the job is owned, or has been found to have another owner. */
  readonly begun: Promise<void>;
  /** Never rejects. */
  readonly ended: Promise<void>;
  private readonly workshop: Workshop;
  private readonly problem: Problem;
  private readonly stopper = new AbortController();
  private readonly reuse = new ReuseTracker();
  private owned?: OwnedJob;
  private standing: Standing = { state: 'queued' };
  private stoppedAs?: StoppedState;
  private finding?: Finding;
  private progress?: BasisProgress;
  private resumed = false;
  private secondsBefore = 0;
  private served = 0;
  private turnStart?: number;

  constructor(workshop: Workshop, id: number, assignment: Assignment, problem: Problem) {
    this.workshop = workshop;
    this.id = id;
    this.assignment = assignment;
    this.problem = problem;
    const { promise, resolve } = Promise.withResolvers<void>();
    this.begun = promise;
    this.ended = this.live(resolve).finally(resolve);
  }

  get isStopping(): boolean {
    return this.stoppedAs !== undefined;
  }

  get isOwned(): boolean {
    return this.owned !== undefined;
  }

  /** The work is saved by the time `ended` settles. */
  stop(state: StoppedState): void {
    this.stoppedAs = state;
    this.stopper.abort();
  }

  /** Shows the job as stopped although it is still putting its work away. */
  showAsStopped(): void {
    if (!this.stoppedAs || this.standing.state !== 'running') return;
    this.standing = { state: this.stoppedAs };
    this.workshop.onChange(this);
  }

  describe(): Job {
    const { store } = this.workshop;
    const row = requireJob(store, this.id);
    if (!this.owned) return jobOf(store, row);
    const stored = jobOf(store, row, 'here');
    const seconds = Math.max(stored.seconds, this.secondsBefore + this.seconds());
    const { state, message } = this.standing;
    return { ...stored, state, message, progress: this.progress ?? stored.progress, seconds };
  }

  private async live(onBegun: () => void): Promise<void> {
    const { store, onChange, onFailure } = this.workshop;
    try {
      const onWait = (): void => {
        onBegun();
        onChange(this);
      };
      this.owned = await claim(store, this.assignment, { signal: this.stopper.signal, onWait });
      onBegun();
      if (this.owned) await this.run(this.owned);
    } catch (error) {
      const failure = failureOf(error);
      this.standing = { state: 'failed', message: failure.message };
      onFailure(failure);
    } finally {
      this.owned?.release();
      onChange(this);
    }
  }

  private async run(owned: OwnedJob): Promise<void> {
    // The last owner may have deleted it.
    requireJob(owned.store, this.id);
    this.secondsBefore = owned.saving().past.seconds;
    this.enter(owned, 'queued');
    const outcome = this.recall(owned) ?? (await this.takeTurns(owned));
    const standing = standingAfter(outcome, this.workshop.settings().memoryMegabytes);
    const isUnfinished = standing.state === 'paused' || standing.state === 'interrupted';
    const result = this.finding && this.resultFrom(this.finding);
    if (outcome.failure) this.workshop.onFailure(outcome.failure);
    // The page has the result by the time it hears that the job has ended.
    if (result) this.workshop.onResult(this, result);
    this.standing = isUnfinished && this.stoppedAs ? { state: this.stoppedAs } : standing;
    owned.record(this.standing, result);
  }

  private recall(owned: OwnedJob): Outcome<Finding> | undefined {
    const { work, line } = this.assignment;
    this.finding = recall(owned.storedResult(), { source: work.source, line });
    this.resumed = this.finding !== undefined;
    return this.finding && { reason: 'finished', journals: new Map() };
  }

  private async takeTurns(owned: OwnedJob): Promise<Outcome<Finding>> {
    const { scheduler, settings } = this.workshop;
    const { signal } = this.stopper;
    const trial = await scheduler.trial(signal, () =>
      this.takeTurn(owned, { threads: 1, seconds: TRIAL_SECONDS, signal }),
    );
    if (trial && (trial.reason !== 'time' || this.secondsLeft() <= 0)) return trial;
    while (!signal.aborted) {
      if (!scheduler.hasFreeSeat) this.enter(owned, 'queued');
      const seat = await scheduler.seat(signal, this.served);
      if (!seat) break;
      const { threads } = settings();
      const stretch = { threads, seconds: this.secondsLeft() };
      const either = AbortSignal.any([signal, seat.recalled]);
      const outcome = await this.takeTurn(owned, { ...stretch, signal: either }).finally(
        seat.leave,
      );
      if (outcome.reason !== 'signal') return outcome;
    }
    return { reason: 'signal', journals: new Map() };
  }

  private async takeTurn(owned: OwnedJob, stretch: Stretch): Promise<Outcome<Finding>> {
    const { pool, scheduler, settings, onChange } = this.workshop;
    const memoryBytes = settings().memoryMegabytes * MEGABYTE;
    this.enter(owned, 'running');
    this.turnStart = performance.now();
    const running = takeTurn(pool, {
      ...stretch,
      kind: this.problem.kind,
      work: this.assignment.work,
      owned,
      memoryBytes,
      ownBytes: memoryBytes / Math.max(1, scheduler.occupied),
      earlier: this.finding,
      onProgress: (progress) => {
        this.progress = progress ?? this.progress;
        onChange(this);
      },
      onAnswer: (answer) => this.publish(answer),
    });
    // The next quick goal finds a worker ready.
    pool.warm(1);
    const outcome = await running;
    pool.trim(2);
    this.served = this.seconds();
    this.turnStart = undefined;
    owned.store.jobs.setProgress(this.id, this.secondsBefore + this.served);
    this.finding = outcome.result;
    this.resumed = this.reuse.isResumed(outcome) || this.resumed;
    return outcome;
  }

  private enter(owned: OwnedJob, state: 'queued' | 'running'): void {
    this.standing = { state };
    owned.record(this.standing);
    this.workshop.onChange(this);
  }

  private publish(answer: Answer): void {
    const { store, onResult, onFailure } = this.workshop;
    const result = this.resultFrom(answer);
    try {
      onResult(this, result);
      store.jobs.setResult(this.id, result);
    } catch (error) {
      onFailure(failureOf(error));
    }
  }

  private resultFrom(finding: Finding): Result {
    return resultOf(this.problem, {
      result: finding,
      seconds: this.seconds(),
      resumed: this.resumed,
    });
  }

  private secondsLeft(): number {
    const { goalSeconds } = this.workshop.settings();
    return this.problem.kind === 'prove' && goalSeconds > 0 ? goalSeconds - this.served : Infinity;
  }

  /** Since this request, without the time spent in the queue. */
  private seconds(): number {
    const current = this.turnStart === undefined ? 0 : performance.now() - this.turnStart;
    return this.served + current / 1000;
  }
}
