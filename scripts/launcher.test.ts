import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { inRoot } from './lib/paths.js';

const folder = fs.mkdtempSync(join(tmpdir(), 'cofactor-launcher-'));
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

function scratchFile(name: string, text: string): string {
  fs.writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Makes the first Node, though not the one it starts, claim the Node-API of Node 20. */
const AS_OLD_NODE = [
  '--require',
  scratchFile(
    'old.cjs',
    "if (!process.channel) Object.defineProperty(process.versions, 'napi', { value: '9' });",
  ),
];

const LAUNCHER = inRoot('bin/cofactor.js');

function runOnOldNode(...args: string[]) {
  return spawnSync(process.execPath, [...AS_OLD_NODE, ...args], { encoding: 'utf8' });
}

async function serveOnOldNode() {
  const args = [...AS_OLD_NODE, LAUNCHER, 'serve', '--port', '0', '--db', join(folder, 'serve.db')];
  const launcher = spawn(process.execPath, args);
  onTestFinished(() => void launcher.kill('SIGKILL'));
  const [line] = await once(launcher.stdout, 'data');
  const address = String(line).split('\n')[0];
  expect((await fetch(address)).status).toBe(200);
  return { launcher, address };
}

test('on an old Node a command runs on the pinned one, with its output and exit code', () => {
  const worksheet = scratchFile('with space.cof', 'operators a\nassume a a = a\nprove a a a = a');
  const proved = runOnOldNode(LAUNCHER, 'run', worksheet, '--json', '--db', join(folder, 'run.db'));
  expect(JSON.parse(proved.stdout).results).toMatchObject([{ status: 'proved' }]);
  expect(proved.status).toBe(0);
  expect(runOnOldNode(LAUNCHER, 'run', join(folder, 'missing.cof'), '--no-db').status).toBe(2);
});

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'] as const)(
  '%s to the launcher alone leaves no process behind',
  async (signal) => {
    const { launcher, address } = await serveOnOldNode();
    launcher.kill(signal);
    // The pipes close once every process that has inherited them is gone.
    await once(launcher, 'close');
    await expect(fetch(address)).rejects.toThrow();
  },
);

test('a long run is not held to the default heap, and keeps its input and exit code', () => {
  const report =
    "process.on('exit', () => console.error(require('v8').getHeapStatistics().heap_size_limit));";
  const args = ['--require', scratchFile('heap.cjs', report), LAUNCHER, 'run', '-', '--no-db'];
  const input = 'operators a\nprove a = 0';
  const run = spawnSync(process.execPath, [...args, '--timeout=none'], { input, encoding: 'utf8' });
  expect(run).toMatchObject({ status: 1, stdout: expect.stringMatching(/refuted/) });
  expect(parseInt(run.stderr)).toBeGreaterThanOrEqual(totalmem());
});

test('a missing pinned Node and a missing build are each explained', () => {
  fs.cpSync(inRoot('bin'), join(folder, 'bin'), { recursive: true });
  const copy = join(folder, 'bin/cofactor.js');
  expect(runOnOldNode(copy)).toMatchObject({ status: 2, stderr: expect.stringMatching(/too old/) });
  expect(spawnSync(process.execPath, [copy], { encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/npm install/),
  });
});
