import type { JobRow } from '../../db/jobs.ts';
import type { Lock } from '../../db/locks.ts';
import type { Store } from '../../db/store.ts';
import type { Outcome, Saving } from './lane.ts';
import type { Job, JobState } from './messages.ts';
import { Refusal } from './failure.ts';
import type { Assignment, Work } from './work.ts';

const POLL_MILLISECONDS = 150;

/** An owner that has just been told to stop is given this long to save. */
const POLLS_FOR_LEAVING = 7;

export type Standing = Readonly<{ state: JobState; message?: string }>;

/** A job that this process owns until it calls `release` or dies. */
export class OwnedJob {
  readonly store: Store;
  private readonly assignment: Assignment;
  private readonly lock: Lock;
  private storedId?: number;

  constructor(store: Store, assignment: Assignment, lock: Lock) {
    this.store = store;
    this.assignment = assignment;
    this.lock = lock;
  }

  /** The first call stores the job as running. Until then the database is only read. */
  id(): number {
    this.storedId ??= this.store.write(() => {
      const id = this.store.jobs.describe(this.assignment);
      this.store.jobs.setState(id, 'running');
      return id;
    });
    return this.storedId;
  }

  saving(): Saving {
    const row = this.store.jobs.byKey(this.assignment.key);
    const past = { seconds: row?.seconds ?? 0, progress: row && progressOf(row) };
    return { store: this.store, jobId: () => this.id(), past };
  }

  /** Unchecked: see `confirm`. */
  storedResult(): unknown {
    const row = this.store.jobs.byKey(this.assignment.key);
    return row && this.store.jobs.result(row.id);
  }

  record({ state, message }: Standing, result?: unknown): void {
    const id = this.id();
    this.store.write(() => {
      this.store.jobs.setState(id, state, message);
      if (result !== undefined) this.store.jobs.setResult(id, result);
    });
  }

  release(): void {
    this.lock.release();
  }
}

function nextPoll(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
}

/** Waits until the job has no other owner; undefined if `signal` comes first. */
export async function claim(
  store: Store,
  assignment: Assignment,
  { signal, onWait }: Readonly<{ signal: AbortSignal; onWait(): void }>,
): Promise<OwnedJob | undefined> {
  while (!signal.aborted) {
    const lock = store.lock(assignment.key);
    if (lock) return new OwnedJob(store, assignment, lock);
    onWait();
    await nextPoll();
  }
  return undefined;
}

/** Where an outcome leaves its job, unless whoever sent the signal says otherwise. */
export function standingAfter({ reason, failure }: Outcome<unknown>, megabytes: number): Standing {
  switch (reason) {
    case 'finished':
      return { state: 'done' };
    case 'failed':
      return { state: 'failed', message: failure?.message };
    case 'signal':
      return { state: 'interrupted' };
    case 'time':
      return { state: 'paused', message: 'The time limit was reached.' };
    case 'memory':
      return {
        state: 'paused',
        message: `The memory budget of ${megabytes} MB is used up. Raise it to go further.`,
      };
    case 'heap':
      return { state: 'paused', message: 'The JavaScript heap, which caps memory too, is full.' };
  }
}

function progressOf({ progress }: JobRow): Job['progress'] {
  return progress ? JSON.parse(progress) : undefined;
}

export function requireJob(store: Store, id: number): JobRow {
  const row = store.jobs.byId(id);
  if (!row) throw new Refusal(`There is no job ${id}.`);
  return row;
}

export function storedAssignment(store: Store, row: JobRow): Assignment {
  return {
    ...row,
    worksheetId: row.worksheetId ?? undefined,
    work: store.jobs.work(row.id) as Work,
  };
}

/** A job as it is stored. One that this process does not own is running only if it has an owner. */
export function jobOf(store: Store, row: JobRow, owner: 'here' | 'unknown' = 'unknown'): Job {
  const isActive = row.state === 'running' || row.state === 'queued';
  const foreign = owner === 'unknown' && isActive && store.isLocked(row.key);
  const isOrphan = owner === 'unknown' && isActive && !foreign;
  return {
    id: row.id,
    worksheetId: row.worksheetId ?? undefined,
    title: row.title,
    line: row.line,
    statement: row.statement,
    state: isOrphan ? 'interrupted' : (row.state as JobState),
    message: row.message ?? undefined,
    foreign,
    progress: progressOf(row),
    seconds: row.seconds,
    bytes: store.jobs.bytes(row.id),
    updatedAt: row.updatedAt,
  };
}

/** The job of this id, or else the latest that is unfinished and has no owner. */
export async function jobToResume(store: Store, id: number | undefined): Promise<Assignment> {
  const isUnfinished = ({ state, key }: JobRow): boolean =>
    state !== 'done' && state !== 'cancelled' && !store.isLocked(key);
  const row = id === undefined ? store.jobs.list().find(isUnfinished) : requireJob(store, id);
  if (!row) throw new Refusal('No job is waiting to be resumed.');
  for (let polls = 0; store.isLocked(row.key); polls++) {
    if (polls === POLLS_FOR_LEAVING) throw runningElsewhere(row.id);
    await nextPoll();
  }
  return storedAssignment(store, row);
}

/** Deletes all of these jobs or none, with the saved work that no other job uses. */
export function deleteJobs(store: Store, rows: readonly JobRow[]): void {
  const locks: Lock[] = [];
  try {
    for (const { id, key } of rows) {
      const lock = store.lock(key);
      if (!lock) throw runningElsewhere(id);
      locks.push(lock);
    }
    store.write(() => rows.forEach(({ id }) => store.jobs.delete(id)));
  } finally {
    for (const lock of locks) lock.release();
  }
  store.shrink();
}

export function runningElsewhere(id: number): Refusal {
  return new Refusal(`Job ${id} is running in another process. Stop it there first.`);
}
