import type { Store } from '../../db/store.ts';
import type { Result } from '../certificate/result.ts';
import { ActiveJob, type StoppedState, type Workshop } from './active-job.ts';
import { confirm } from './confirm.ts';
import { failureOf, Refusal, type Failure } from './failure.ts';
import type { EngineEvent, Job } from './messages.ts';
import { deleteJobs, jobOf, requireJob, runningElsewhere, storedAssignment } from './ownership.ts';
import { readProblem, type Problem } from './problem.ts';
import { Scheduler } from './scheduler.ts';
import { loadSettings } from './settings.ts';
import { atMost } from './timers.ts';
import type { Assignment } from './work.ts';
import { WorkerPool } from './worker-pool.ts';

/** Each long job uses all threads, and the system shares the cores among at most this many. */
const MOST_SEATS = 4;

/** A pause is answered by then even if its last checkpoint takes longer. */
const ANSWER_SECONDS = 0.8;

/** The jobs of the engine process: starts and stops them, and tells the page how they fare. */
export class JobDesk {
  private readonly store: Store;
  private readonly emit: (event: EngineEvent) => void;
  private readonly workshop: Workshop;
  private readonly active = new Map<number, ActiveJob>();
  private isClosing = false;

  constructor(store: Store, emit: (event: EngineEvent) => void) {
    this.store = store;
    this.emit = emit;
    this.workshop = {
      store,
      pool: new WorkerPool(() => loadSettings(store).memoryMegabytes),
      scheduler: new Scheduler(() => Math.min(loadSettings(store).threads, MOST_SEATS)),
      settings: () => loadSettings(store),
      onChange: (job) => this.announce(() => job.describe()),
      onResult: (job, result) => this.deliver(job, result),
      onFailure: (failure) => this.report(failure),
    };
    this.workshop.pool.warm(1);
  }

  describe(id: number): Job {
    return this.active.get(id)?.describe() ?? jobOf(this.store, requireJob(this.store, id));
  }

  list(): Job[] {
    const rows = this.store.jobs.list();
    return rows.map((row) => this.active.get(row.id)?.describe() ?? jobOf(this.store, row));
  }

  /** Starts the stored job unless it is under way. */
  async start(id: number, assignment: Assignment, problem: Problem): Promise<Job> {
    while (this.active.get(id)?.isStopping) await this.active.get(id)?.ended;
    if (this.isClosing) throw new Refusal('Cofactor is closing.');
    if (!this.active.has(id)) {
      const job = new ActiveJob(this.workshop, id, assignment, problem);
      this.active.set(id, job);
      void job.ended.then(() => this.active.delete(id));
      await job.begun;
    }
    return this.describe(id);
  }

  resume(id: number): Promise<Job> {
    const assignment = storedAssignment(this.store, requireJob(this.store, id));
    return this.start(id, assignment, readProblem(assignment.work));
  }

  async stop(id: number, state: StoppedState): Promise<void> {
    const job = this.active.get(id);
    job?.stop(state);
    if (job?.isOwned) return atMost(ANSWER_SECONDS, job.ended).then(() => job.showAsStopped());
    const stored = jobOf(this.store, requireJob(this.store, id));
    if (stored.foreign) throw runningElsewhere(id);
    if (state !== 'cancelled' || stored.state === 'done') return;
    this.store.jobs.setState(id, state);
    this.announce(() => this.describe(id));
  }

  async delete(id: number): Promise<void> {
    const job = this.active.get(id);
    job?.stop('cancelled');
    await job?.ended;
    deleteJobs(this.store, [requireJob(this.store, id)]);
  }

  /** Saves every job. They are listed as interrupted at the next start. */
  async close(): Promise<void> {
    this.isClosing = true;
    const jobs = [...this.active.values()];
    for (const job of jobs) if (!job.isStopping) job.stop('interrupted');
    await Promise.all(jobs.map((job) => job.ended));
    await this.workshop.pool.close();
  }

  private announce(describe: () => Job): void {
    try {
      this.emit({ type: 'job', job: describe() });
    } catch (error) {
      this.report(failureOf(error));
    }
  }

  /** Each line that has asked gets the result in terms of its own text. */
  private deliver({ id: jobId, assignment }: ActiveJob, found: Result): void {
    const { work } = assignment;
    const questions = this.store.worksheets.questionsFor(jobId);
    if (questions.length === 0) {
      this.emit({ type: 'result', jobId, source: work.source, result: found });
    }
    for (const { worksheetId, source, line } of questions) {
      const isAsRun = source === work.source && line === found.line;
      const result = isAsRun ? found : confirm(found, { source, line });
      if (result) this.emit({ type: 'result', worksheetId, jobId, source, result });
    }
  }

  /** Any other failure is the message of its job. */
  private report({ kind, message }: Failure): void {
    if (kind === 'storage') this.emit({ type: 'storage-failed', message });
  }
}
