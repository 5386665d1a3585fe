import { statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../engine/algebra/random.ts';
import { memoryArchive } from '../engine/groebner/journal.ts';
import { SqliteArchive } from './archive.ts';
import { PART_BYTES } from './journals.ts';
import { openDatabase } from './open.ts';
import { addJob, archiveOf, bytesOf, save, scratchStore, stored } from './testing/scratch.ts';

function tamper(path: string, sql: string): void {
  new Database(path).exec(sql).close();
}

describe('a journal', () => {
  it('reaches other connections at a flush, and its own archive at once', () => {
    const store = scratchStore();
    const other = scratchStore(store.path);
    const archive = archiveOf(store);
    archive.open('k').append(bytesOf('a'));
    expect(stored(other, 'k')).toEqual([]);
    expect(archive.open('k').saved).toEqual([bytesOf('a')]);
    expect(stored(other, 'k')).toEqual(['a']);
  });

  it('behaves as one in memory under random writes, flushes and reopenings', () => {
    const random = seededRandom(7);
    const archives = [archiveOf(scratchStore()), memoryArchive()] as const;
    let journals = archives.map((archive) => archive.open('k'));
    for (let step = 0; step < 400; step++) {
      const entry = bytesOf('x'.repeat(random(3)) + (random(5) || ''));
      const action = random(6);
      if (action === 0) archives[0].flush();
      else if (action === 1) journals = archives.map((archive) => archive.open('k'));
      else for (const journal of journals) journal[action === 2 ? 'append' : 'draft'](entry);
      expect(journals[0].saved).toEqual(journals[1].saved);
      expect(journals[0].drafts).toEqual(journals[1].drafts);
    }
    expect(journals[0].saved.length).toBeGreaterThan(30);
  });

  it('gives back an entry that is stored in several parts as a plain, aligned array', () => {
    const store = scratchStore();
    const entry = new Uint8Array(PART_BYTES + 1000).fill(1).fill(2, PART_BYTES - 5);
    const archive = archiveOf(store);
    archive.open('k').append(entry);
    const [saved] = archive.open('k').saved;
    expect(Buffer.compare(saved, entry)).toBe(0);
    expect([saved.constructor, saved.byteOffset]).toEqual([Uint8Array, 0]);
  });
});

describe('two writers of one journal', () => {
  it.each(['one archive', 'two connections'])('leave it to the first, in %s', (setting) => {
    const store = scratchStore();
    const first = archiveOf(store);
    const second = setting === 'one archive' ? first : archiveOf(scratchStore(store.path));
    const [loser, winner] = [second.open('k'), first.open('k')];
    winner.append(bytesOf('a'));
    for (const text of ['b', 'c']) loser.append(bytesOf(text));
    loser.draft(bytesOf('d'));
    first.flush();
    second.flush();
    loser.append(bytesOf('e'));
    second.flush();
    expect(stored(store, 'k')).toEqual(['a']);
  });

  it('do not mix their drafts', () => {
    const store = scratchStore();
    const archive = archiveOf(store);
    const [first, second] = [archive.open('k'), archive.open('k')];
    first.draft(bytesOf('a'));
    for (const text of ['b', 'c']) second.draft(bytesOf(text));
    archive.flush();
    expect(stored(store, 'k')).toEqual(['a?']);
  });

  it('both count while they agree, so the longer run is not lost to the shorter', () => {
    const store = scratchStore();
    const archive = archiveOf(store, 'long');
    const long = archive.open('k');
    save(archiveOf(store, 'short'), 'k', 'a', 'b');
    for (const text of ['a', 'b', 'c']) long.append(bytesOf(text));
    archive.flush();
    expect(stored(store, 'k')).toEqual(['a', 'b', 'c']);
  });

  it('leave no gap when the journal is deleted under one of them', () => {
    const store = scratchStore();
    save(archiveOf(store, 'old'), 'k', 'a');
    const archive = archiveOf(store, 'new');
    const journal = archive.open('k');
    store.jobs.delete(addJob(store, 'old'));
    journal.append(bytesOf('b'));
    archive.flush();
    expect(stored(store, 'k')).toEqual([]);
  });
});

describe('damage', () => {
  it.each([
    ['a changed byte', "UPDATE entries SET data = x'78' WHERE position = 1"],
    ['a missing entry', 'DELETE FROM entries WHERE position = 1'],
    ['an entry turned into a draft', 'UPDATE entries SET draft = 1 WHERE position = 1'],
  ])('is noticed and can be cut off: %s', (_, sql) => {
    const store = scratchStore();
    save(archiveOf(store), 'k', 'a', 'b', 'c');
    tamper(store.path, sql);
    expect(() => stored(store, 'k')).toThrow(/damaged and was not used/);
    const repair = store.repair();
    expect(statSync(repair!.backup).size).toBeGreaterThan(0);
    expect(stored(store, 'k')).toEqual(['a']);
    expect(store.repair()).toBeUndefined();
  });

  it("is noticed when one computation's entries stand under another's key", () => {
    const store = scratchStore();
    save(archiveOf(store), 'k', 'a');
    tamper(store.path, "UPDATE journals SET key = 'other'");
    expect(() => stored(store, 'other')).toThrow(/damaged/);
  });

  it('makes a stored result count as none', () => {
    const store = scratchStore();
    const id = addJob(store, 'job');
    store.jobs.setResult(id, { count: 17 });
    expect(store.jobs.result(id)).toEqual({ count: 17 });
    tamper(store.path, "UPDATE results SET result = replace(result, '17', '18')");
    expect(store.jobs.result(id)).toBeUndefined();
  });
});

describe('space', () => {
  it('comes back when a job is deleted, but for journals that another job uses', () => {
    const store = scratchStore();
    save(archiveOf(store, 'large'), 'own', 'x'.repeat(3e6));
    save(archiveOf(store, 'large'), 'shared', 'a');
    save(archiveOf(store, 'small'), 'shared');
    store.shrink();
    const before = statSync(store.path).size;
    expect(store.jobs.bytes(addJob(store, 'large'))).toBe(3e6 + 1);
    store.jobs.delete(addJob(store, 'large'));
    store.shrink();
    expect(statSync(store.path).size).toBeLessThan(before - 2.9e6);
    expect([stored(store, 'own'), stored(store, 'shared')]).toEqual([[], ['a']]);
  });

  it('running out keeps the last checkpoint whole, and the writes for the next try', () => {
    const store = scratchStore();
    save(archiveOf(store), 'k', 'a');
    const db = openDatabase(store.path);
    const archive = new SqliteArchive(db, () => 1);
    const journal = archive.open('k');
    for (const text of ['b', 'c'.repeat(1e6)]) journal.append(bytesOf(text));
    db.execute('PRAGMA max_page_count = 40');
    expect(() => archive.flush()).toThrow(/disk .* is full/);
    expect(stored(store, 'k')).toEqual(['a']);
    db.execute('PRAGMA max_page_count = 1000');
    archive.flush();
    db.close();
    expect(stored(store, 'k')).toHaveLength(3);
  });
});
