import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Scheduler } from './scheduler.ts';

const { signal: never } = new AbortController();

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('gives a free seat to the job that has been served least', async () => {
  const scheduler = new Scheduler(() => 1);
  const first = await scheduler.seat(never, 0);
  const order: number[] = [];
  const waiting = [30, 10, 20].map(async (served) => {
    const seat = await scheduler.seat(never, served);
    order.push(served);
    seat?.leave();
  });
  first?.leave();
  await Promise.all(waiting);
  expect(order).toEqual([10, 20, 30]);
});

it('recalls a job once it has had twice the time of one that waits', async () => {
  const scheduler = new Scheduler(() => 2);
  const [young, old] = [await scheduler.seat(never, 0), await scheduler.seat(never, 15)];
  void scheduler.seat(never, 10);
  await vi.advanceTimersByTimeAsync(4000);
  expect(old?.recalled.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(60_000);
  expect([young?.recalled.aborted, old?.recalled.aborted]).toEqual([false, true]);
});

it('runs a trial while every seat is taken, even behind a trial that hangs', async () => {
  const scheduler = new Scheduler(() => 1);
  await scheduler.seat(never, 0);
  void scheduler.trial(never, () => new Promise(() => {}));
  const quick = scheduler.trial(never, async () => 'proved');
  await vi.advanceTimersByTimeAsync(1000);
  expect(await quick).toBe('proved');
});

it('lets a waiting job withdraw', async () => {
  const scheduler = new Scheduler(() => 1);
  const seat = await scheduler.seat(never, 0);
  const pause = new AbortController();
  void scheduler.trial(never, () => new Promise(() => {}));
  const waiting = [scheduler.seat(pause.signal, 0), scheduler.trial(pause.signal, async () => 1)];
  pause.abort();
  expect(await Promise.all(waiting)).toEqual([undefined, undefined]);
  seat?.leave();
  expect(scheduler.occupied).toBe(0);
});
