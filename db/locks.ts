import { existsSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { explained } from './storage-error.ts';

/**
 * A job's owner holds an exclusive SQLite lock on an empty file beside the database. The system
 * drops it when the owner dies, however it dies.
 */
export type Lock = Readonly<{ release(): void }>;

const MUTEX_MILLISECONDS = 60_000;

/** Undefined if the job has an owner. */
export function lockJob(databasePath: string, key: string): Lock | undefined {
  const path = lockPath(databasePath, key);
  const held = withMutex(databasePath, () => tryLock(path));
  if (!held) return undefined;
  const release = (): void => {
    try {
      withMutex(databasePath, () => discard(held));
    } catch {
      // The empty file stays behind, which does no harm.
      held.close();
    }
  };
  return { release };
}

export function isJobLocked(databasePath: string, key: string): boolean {
  const path = lockPath(databasePath, key);
  if (!existsSync(path)) return false;
  return withMutex(databasePath, () => {
    const held = tryLock(path);
    if (held) discard(held);
    return !held;
  });
}

/**
 * Runs `action` in one process at a time. Lock files are made, tested and removed under it, so
 * nobody locks a file that is being removed or mistakes a test for an owner.
 */
export function withMutex<T>(databasePath: string, action: () => T): T {
  return explained(databasePath, () => {
    mkdirSync(lockFolder(databasePath), { recursive: true });
    const mutex = lock(join(lockFolder(databasePath), 'mutex'), MUTEX_MILLISECONDS);
    try {
      return action();
    } finally {
      mutex.close();
    }
  });
}

function lockFolder(databasePath: string): string {
  return `${explained(databasePath, () => realpathSync.native(databasePath))}-locks`;
}

function lockPath(databasePath: string, key: string): string {
  return join(lockFolder(databasePath), key.replace(/\W/g, '-'));
}

function lock(path: string, timeout: number): Database.Database {
  const file = new Database(path, { timeout });
  try {
    return file.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    file.close();
    throw error;
  }
}

function tryLock(path: string): Database.Database | undefined {
  try {
    return lock(path, 0);
  } catch (error) {
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY') return undefined;
    throw error;
  }
}

function discard(file: Database.Database): void {
  file.close();
  rmSync(file.name, { force: true });
}
