import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { Store } from './store.ts';
import { archiveOf, save, scratchPath, scratchStore, stored } from './testing/scratch.ts';
import { exportJob, importJobs } from './transfer.ts';

function exported(store: Store, key: string): string {
  const path = scratchPath('job.db');
  exportJob(store, store.jobs.byKey(key)!, path);
  return path;
}

it('exports one job with its journals, and nothing else, as one file', () => {
  const home = scratchStore();
  home.worksheets.create('Private', 'operators a');
  save(archiveOf(home, 'other'), 'theirs', 'x');
  save(archiveOf(home), 'ours', 'a', 'b');
  const path = exported(home, 'job');
  expect(readdirSync(dirname(path))).toEqual(['job.db']);
  const away = scratchStore(path);
  expect(away.jobs.list()).toMatchObject([{ id: 1, key: 'job' }]);
  expect([stored(away, 'ours'), stored(away, 'theirs')]).toEqual([['a', 'b'], []]);
  expect(away.worksheets.list()).toEqual([]);
});

it('brings back what was done elsewhere, and keeps what has come further at home', () => {
  const home = scratchStore();
  for (const key of ['k', 'l']) save(archiveOf(home), key, 'a');
  const away = new Store(exported(home, 'job'));
  save(archiveOf(away), 'k', 'b');
  away.jobs.setProgress(1, 500, { degree: 9 });
  away.close();
  save(archiveOf(home), 'l', 'c');
  const bytes = readFileSync(away.path);
  expect(importJobs(home, away.path)).toEqual([1]);
  expect([stored(home, 'k').join(''), stored(home, 'l').join('')]).toEqual(['ab', 'ac']);
  expect(home.jobs.list()).toMatchObject([{ seconds: 500, progress: '{"degree":9}' }]);
  expect(readFileSync(away.path).equals(bytes)).toBe(true);
});

it('overwrites no file, and imports neither a foreign file nor into a running job', () => {
  const home = scratchStore();
  save(archiveOf(home), 'k', 'a');
  const notes = scratchPath('notes.txt');
  writeFileSync(notes, 'notes');
  expect(() => exportJob(home, home.jobs.list()[0], notes)).toThrow(/already exists/);
  expect(() => importJobs(home, notes)).toThrow(/not a Cofactor database/);
  const lock = home.lock('job');
  expect(() => importJobs(home, exported(home, 'job'))).toThrow(/is running/);
  lock?.release();
});
