import type { JobRow } from '../../db/jobs.ts';
import { Store } from '../../db/store.ts';
import { exportJob, importJobs } from '../../db/transfer.ts';
import type { Job } from './messages.ts';
import { deleteJobs, jobOf, requireJob } from './ownership.ts';

/** The jobs of a database, for a process that runs none of them. */
export class SavedWork {
  private readonly store: Store;

  constructor(databasePath: string) {
    this.store = new Store(databasePath);
  }

  list(): Job[] {
    return this.store.jobs.list().map((row) => jobOf(this.store, row));
  }

  /** Deletes none if one of the ids is wrong. */
  delete(ids: readonly number[]): JobRow[] {
    const rows = [...new Set(ids)].map((id) => requireJob(this.store, id));
    deleteJobs(this.store, rows);
    return rows;
  }

  export(id: number, path: string): void {
    exportJob(this.store, requireJob(this.store, id), path);
  }

  import(path: string): Job[] {
    return importJobs(this.store, path).map((id) => jobOf(this.store, requireJob(this.store, id)));
  }

  repair(): ReturnType<Store['repair']> {
    return this.store.repair();
  }

  close(): void {
    this.store.close();
  }
}
