import { accessSync, constants, existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Connection } from './connection.ts';
import { withMutex } from './locks.ts';
import { APPLICATION_ID, MIGRATIONS } from './schema.ts';
import {
  damagedDatabase,
  explained,
  foreignDatabase,
  newerDatabase,
  readOnlyDatabase,
  StorageError,
} from './storage-error.ts';

/** A file up to this size is checked whole on opening; in a larger one, each page as it is read. */
const CHECKED_BYTES = 16 * 2 ** 20;

const SMALLEST_PAGE = 512;

/**
 * Opens or creates the database, at the latest version. A file that is refused is not written to.
 * Only SQLite may open the file: closing any other descriptor of it would drop its locks.
 */
export function openDatabase(path: string, migrations = MIGRATIONS): Connection {
  return explained(path, () => {
    const exists = existsSync(path);
    const version = exists ? inspect(path, (db) => versionOf(db, migrations)) : 0;
    if (exists) requireWritable(path);
    else mkdirSync(dirname(path), { recursive: true });
    const db = new Connection(path);
    try {
      if (version < migrations.length) withMutex(path, () => migrate(db, migrations));
      db.execute('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
      db.execute(`PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = ${2 ** 26}`);
      return db;
    } catch (error) {
      db.close();
      throw error;
    }
  });
}

/** Copies a Cofactor database of this or an earlier version, without writing to it. */
export function copyDatabase(path: string, target: string): void {
  if (!existsSync(path)) throw new StorageError(`There is no file ${path}.`);
  explained(path, () =>
    inspect(path, (db) => {
      if (versionOf(db, MIGRATIONS) === 0) throw foreignDatabase(path);
      db.copyTo(target);
    }),
  );
}

/** Copies the database to a new file beside it, and returns that file's path. */
export function backUp(db: Connection, label: string): string {
  let target = `${db.path}.${label}.backup`;
  for (let n = 2; existsSync(target); n++) target = `${db.path}.${label}-${n}.backup`;
  try {
    db.copyTo(target);
    return target;
  } catch (error) {
    rmSync(target, { force: true });
    throw error;
  }
}

function inspect<T>(path: string, action: (db: Connection) => T): T {
  const stats = statSync(path);
  if (!stats.isFile()) throw new StorageError(`${path} is not a file, so it is no database.`);
  // SQLite would take some such files for empty databases.
  if (stats.size > 0 && stats.size < SMALLEST_PAGE) throw foreignDatabase(path);
  // A writer folds a leftover log into the file on closing; a reader leaves an empty log behind.
  const db = new Connection(path, { readonly: existsSync(`${path}-wal`) });
  try {
    return action(db);
  } finally {
    db.close();
  }
}

/** 0 for an empty file. Throws for any database that this release must not touch. */
function versionOf(db: Connection, migrations: readonly string[]): number {
  return db.read(() => {
    const application = db.value<number>('PRAGMA application_id');
    const version = db.value<number>('PRAGMA user_version');
    const isEmpty = db.value<number>('SELECT count(*) FROM sqlite_schema') === 0;
    if (isEmpty && application === 0 && version === 0) return 0;
    if (application !== APPLICATION_ID) throw foreignDatabase(db.path);
    if (version > migrations.length) throw newerDatabase(db.path, version, migrations.length);
    if (version < 1 || !seemsSound(db)) throw damagedDatabase(db.path);
    return version;
  });
}

function seemsSound(db: Connection): boolean {
  const bytes = db.value<number>('PRAGMA page_count') * db.value<number>('PRAGMA page_size');
  return bytes > CHECKED_BYTES || db.value<string>('PRAGMA quick_check(1)') === 'ok';
}

/** The mode is read too, since the system lets an administrator write to any file. */
function requireWritable(path: string): void {
  if ((statSync(path).mode & 0o222) === 0) throw readOnlyDatabase(path);
  try {
    accessSync(path, constants.W_OK);
    accessSync(dirname(path), constants.W_OK);
  } catch {
    throw readOnlyDatabase(path);
  }
}

/** Each step is one transaction, after a backup. Another process may have come first. */
function migrate(db: Connection, migrations: readonly string[]): void {
  const found = versionOf(db, migrations);
  if (found === 0) {
    // Nothing can be lost yet, so nothing waits for the disk.
    db.execute('PRAGMA synchronous = OFF; PRAGMA page_size = 16384');
    db.execute('PRAGMA auto_vacuum = INCREMENTAL; PRAGMA journal_mode = WAL');
  }
  // A script may rebuild a table, which must not delete the rows that refer to it.
  db.execute('PRAGMA foreign_keys = OFF');
  for (let version = found; version < migrations.length; version++) {
    if (found > 0) backUp(db, `v${version}`);
    db.write(() => {
      db.execute(migrations[version]);
      db.execute(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${version + 1}`);
    });
  }
}
