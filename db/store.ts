import { SqliteArchive } from './archive.ts';
import type { Connection } from './connection.ts';
import { JobTable } from './jobs.ts';
import { JournalTable } from './journals.ts';
import { ListingTable } from './listings.ts';
import { isJobLocked, lockJob, type Lock } from './locks.ts';
import { backUp, openDatabase } from './open.ts';
import { WorksheetTable } from './worksheets.ts';

/** All that is saved. Each thread opens its own; any number of processes may share the file. */
export class Store {
  readonly path: string;
  readonly jobs: JobTable;
  readonly journals: JournalTable;
  readonly listings: ListingTable;
  readonly worksheets: WorksheetTable;
  private readonly db: Connection;

  /** Throws a StorageError if the file cannot be used. */
  constructor(path: string) {
    this.path = path;
    this.db = openDatabase(path);
    this.jobs = new JobTable(this.db);
    this.journals = new JournalTable(this.db);
    this.listings = new ListingTable(this.db);
    this.worksheets = new WorksheetTable(this.db);
  }

  write<T>(action: () => T): T {
    return this.db.write(action);
  }

  read<T>(action: () => T): T {
    return this.db.read(action);
  }

  archive(jobId: () => number): SqliteArchive {
    return new SqliteArchive(this.db, jobId);
  }

  /** Makes the caller the job's owner; undefined if it has one. */
  lock(key: string): Lock | undefined {
    return lockJob(this.path, key);
  }

  isLocked(key: string): boolean {
    return isJobLocked(this.path, key);
  }

  settings(): Record<string, number> {
    const rows = this.db.all<{ name: string; value: number }>('SELECT name, value FROM settings');
    return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
  }

  setSetting(name: string, value: number | undefined): void {
    if (value === undefined) this.db.run('DELETE FROM settings WHERE name = ?', name);
    else this.db.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', name, value);
  }

  /** Gives the space of deleted rows back to the file system. */
  shrink(): void {
    this.db.execute('PRAGMA incremental_vacuum; PRAGMA wal_checkpoint(TRUNCATE)');
  }

  /** Cuts each damaged journal back to its sound beginning, after a backup. */
  repair(): { journals: number; backup: string } | undefined {
    const damaged = this.read(() => this.journals.damaged());
    if (damaged.length === 0) return undefined;
    const backup = backUp(this.db, 'damaged');
    this.write(() => damaged.forEach(({ id, length }) => this.journals.truncate(id, length)));
    return { journals: damaged.length, backup };
  }

  close(): void {
    this.db.close();
  }
}
