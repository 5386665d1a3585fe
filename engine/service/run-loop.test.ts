import { afterEach, expect, it, vi } from 'vitest';
import type { Steps } from '../groebner/steps.ts';
import { runLoop, type Limits } from './run-loop.ts';

const UNLIMITED = { seconds: Infinity, memoryBytes: Infinity };

function endless(log: string[]): Steps<never> {
  return (function* () {
    try {
      for (let size = 0; ; size++) yield { degree: 1, size, waiting: 0 };
    } finally {
      yield;
      log.push('journalled');
    }
  })();
}

function run(steps: Steps<unknown>, limits: Partial<Limits>, checkpoint = () => {}) {
  const { signal } = new AbortController();
  return runLoop(steps, { ...UNLIMITED, signal, ...limits }, { checkpoint, report() {} });
}

afterEach(() => vi.unstubAllEnvs());

it('returns the result of steps that end', async () => {
  const steps = (function* (): Steps<string> {
    yield;
    return 'answer';
  })();
  expect(await run(steps, {})).toEqual({ reason: 'finished', result: 'answer' });
});

it.each([
  ['time', () => ({ seconds: 0.01 })],
  ['memory', () => ({ memoryBytes: 1 })],
  ['signal', () => ({ signal: AbortSignal.timeout(10) })],
])('stops for %s, and lets the steps journal what they hold', async (reason, limits) => {
  const log: string[] = [];
  expect(await run(endless(log), limits())).toEqual({ reason });
  expect(log).toEqual(['journalled']);
});

it('makes checkpoints as it goes, and stops the steps when one fails', async () => {
  vi.stubEnv('COFACTOR_CHECKPOINT_MS', '2');
  const log: string[] = [];
  const checkpoint = () => {
    if (log.push('checkpoint') === 3) throw new Error('The disk is full.');
  };
  await expect(run(endless(log), {}, checkpoint)).rejects.toThrow('The disk is full.');
  expect(log).toEqual(['checkpoint', 'checkpoint', 'checkpoint', 'journalled']);
});
