import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { scratchStore } from './testing/scratch.ts';

it('gives a job one owner at a time, also within a process', () => {
  const store = scratchStore();
  const other = scratchStore(store.path);
  const lock = store.lock('prove:1');
  expect(other.lock('prove:1')).toBeUndefined();
  expect([other.isLocked('prove:1'), other.isLocked('prove:2')]).toEqual([true, false]);
  lock?.release();
  expect(other.isLocked('prove:1')).toBe(false);
  expect(readdirSync(`${store.path}-locks`)).toEqual(['mutex']);
});

it('frees a job the moment its owner is killed', async () => {
  const store = scratchStore();
  const script = `
    import { lockJob } from ${JSON.stringify(new URL('./locks.ts', import.meta.url))};
    const lock = lockJob(process.argv[1], 'job');
    console.log('locked');
    setInterval(() => lock, 1000);`;
  const owner = spawn(process.execPath, ['--input-type=module', '-e', script, store.path]);
  onTestFinished(() => void owner.kill('SIGKILL'));
  await once(owner.stdout, 'data');
  expect(store.lock('job')).toBeUndefined();
  owner.kill('SIGKILL');
  await once(owner, 'exit');
  const lock = store.lock('job');
  expect(lock).toBeDefined();
  lock?.release();
});
