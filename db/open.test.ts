import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { openDatabase } from './open.ts';
import { MIGRATIONS } from './schema.ts';
import { StorageError } from './storage-error.ts';
import { Store } from './store.ts';
import { scratchFolder, scratchPath, scratchStore } from './testing/scratch.ts';

function withWorksheet(): string {
  const store = new Store(scratchPath());
  store.worksheets.create('Notes', 'operators a');
  store.close();
  return store.path;
}

function edited(change: (bytes: Buffer) => Buffer): string {
  const path = withWorksheet();
  writeFileSync(path, change(readFileSync(path)));
  return path;
}

function after(sql: string, path = scratchPath()): string {
  new Database(path).exec(sql).close();
  return path;
}

function versionOf(path: string): unknown {
  const db = new Database(path);
  const version = db.pragma('user_version', { simple: true });
  db.close();
  return version;
}

function readOnly(): string {
  const path = withWorksheet();
  chmodSync(path, 0o444);
  return path;
}

describe('opening', () => {
  it('makes the folder and a database with a write-ahead log', () => {
    const db = openDatabase(join(scratchFolder(), 'new', 'work.db'));
    expect(db.value('PRAGMA journal_mode')).toBe('wal');
    expect(db.value('PRAGMA user_version')).toBe(MIGRATIONS.length);
    db.close();
  });

  it('takes an empty file for a new database', () => {
    expect(scratchStore(edited(() => Buffer.alloc(0))).worksheets.list()).toEqual([]);
  });

  it.each([
    [
      'a newer database',
      /newer Cofactor/,
      () => after('PRAGMA user_version = 99', withWorksheet()),
    ],
    ["another program's database", /not a Cofactor/, () => after('CREATE TABLE notes (text)')],
    ['a text file', /not a Cofactor/, () => edited(() => Buffer.from('notes\n'.repeat(500)))],
    ['a file of one byte', /not a Cofactor/, () => edited(() => Buffer.from('\n'))],
    ['half a database', /damaged/, () => edited((bytes) => bytes.subarray(0, bytes.length / 2))],
    ['overwritten pages', /damaged/, () => edited((bytes) => bytes.fill(0xa5, 60_000, 120_000))],
    ['a read-only database', /read-only/, readOnly],
  ])('refuses %s and leaves it as it was', (_, message, make) => {
    const path = make();
    const [bytes, neighbours] = [readFileSync(path), readdirSync(dirname(path))];
    expect(() => new Store(path)).toThrow(message);
    expect(readFileSync(path).equals(bytes)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(neighbours);
  });

  it('refuses a folder, and a path below a file', () => {
    expect(() => new Store(scratchFolder())).toThrow(/not a file/);
    expect(() => new Store(join(withWorksheet(), 'work.db'))).toThrow(StorageError);
  });
});

describe('migration', () => {
  const latest = MIGRATIONS.length;
  const addColour = "ALTER TABLE worksheets ADD COLUMN colour TEXT DEFAULT 'red'";

  it('keeps the data and makes a backup before each step', () => {
    const path = withWorksheet();
    const db = openDatabase(path, [...MIGRATIONS, addColour, 'CREATE TABLE tags (name)']);
    expect(db.all('SELECT name, colour FROM worksheets')).toEqual([
      { name: 'Notes', colour: 'red' },
    ]);
    db.close();
    expect(versionOf(path)).toBe(latest + 2);
    expect(versionOf(`${path}.v${latest + 1}.backup`)).toBe(latest + 1);
    expect(scratchStore(`${path}.v${latest}.backup`).worksheets.list()).toHaveLength(1);
  });

  it('undoes a step that fails, and never overwrites a backup', () => {
    const path = withWorksheet();
    const broken = [...MIGRATIONS, 'DELETE FROM worksheets; SELECT * FROM nowhere'];
    expect(() => openDatabase(path, broken)).toThrow(StorageError);
    expect(() => openDatabase(path, broken)).toThrow(StorageError);
    expect(existsSync(`${path}.v${latest}-2.backup`)).toBe(true);
    expect(scratchStore(path).worksheets.list()).toHaveLength(1);
  });
});
