import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { JobRow } from './jobs.ts';
import { firstMark, nextMark, type Contents } from './journals.ts';
import { copyDatabase } from './open.ts';
import { damagedWork, explained, StorageError } from './storage-error.ts';
import { Store } from './store.ts';

/** Writes one job as a new database, in which it is job 1 and can go on. */
export function exportJob(store: Store, job: JobRow, path: string): void {
  if (existsSync(path)) throw new StorageError(`${path} already exists. Choose a new name.`);
  withScratchFile(path, (scratch) => {
    const target = new Store(scratch);
    try {
      store.read(() => copyJob({ store, name: store.path }, job, target));
    } finally {
      target.close();
    }
    renameSync(scratch, path);
  });
}

/** Takes in every job of another database, which is only read. Returns their ids here. */
export function importJobs(store: Store, path: string): number[] {
  return withScratchFile(store.path, (scratch) => {
    // The copy can be migrated.
    copyDatabase(path, scratch);
    const source = new Store(scratch);
    try {
      const jobs = source.jobs.list().toReversed();
      return store.write(() =>
        jobs.map((job) => copyJob({ store: source, name: path }, job, store)),
      );
    } finally {
      source.close();
    }
  });
}

function withScratchFile<T>(beside: string, action: (path: string) => T): T {
  return explained(beside, () => {
    const folder = mkdtempSync(join(dirname(beside), '.cofactor-'));
    try {
      return action(join(folder, 'scratch.db'));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

/** Of each journal, and of the job's state, the one that has come further is kept. */
function copyJob(from: { store: Store; name: string }, job: JobRow, target: Store): number {
  const source = from.store;
  return target.write(() => {
    if (target.isLocked(job.key)) {
      throw new StorageError(`“${job.statement}” is running here. Stop it before importing it.`);
    }
    const known = target.jobs.byKey(job.key);
    const work = source.jobs.work(job.id);
    const id = known?.id ?? target.jobs.describe({ ...job, worksheetId: undefined, work });
    for (const key of source.journals.keysOf(job.id)) {
      const contents = source.journals.read(key);
      if (contents.isDamaged) throw damagedWork(from.name);
      mergeJournal(target, { jobId: id, key }, contents);
    }
    if (!known || isFurther(job, known)) copyState(source, job, { store: target, id });
    return id;
  });
}

function isFurther(job: JobRow, other: JobRow): boolean {
  if (job.state === 'done') return true;
  return other.state !== 'done' && job.seconds > other.seconds;
}

function copyState(source: Store, job: JobRow, { store, id }: { store: Store; id: number }): void {
  store.jobs.setState(id, job.state, job.message ?? undefined);
  store.jobs.setProgress(id, job.seconds, job.progress ? JSON.parse(job.progress) : undefined);
  const result = source.jobs.result(job.id);
  if (result !== undefined) store.jobs.setResult(id, result);
  store.listings.replace(id, 0, []);
  source.listings.blockIds(job.id).forEach((block, position) => {
    const heads = source.listings.read(block, 'heads');
    store.listings.replace(id, position, [{ heads, body: source.listings.read(block, 'body') }]);
  });
}

function mergeJournal(
  { journals }: Store,
  { jobId, key }: { jobId: number; key: string },
  { entries, drafts }: Contents,
): void {
  const id = journals.link(jobId, key);
  const own = journals.read(key);
  const lead = entries.length - own.entries.length || drafts.length - own.drafts.length;
  if (lead <= 0) return;
  journals.truncate(id, 0);
  let mark = firstMark(key);
  [...entries, ...drafts].forEach((data, position) => {
    const item = { data, isDraft: position >= entries.length };
    mark = nextMark(mark, item);
    journals.insert(id, item, mark);
  });
}
