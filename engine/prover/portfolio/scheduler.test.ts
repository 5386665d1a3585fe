import { expect, test } from 'vitest';
import { finish, type Steps } from '../../groebner/steps.ts';
import { Scheduler } from './scheduler.ts';

function* endless(log: string[], name: string): Steps<void> {
  log.push(`start ${name}`);
  try {
    for (;;) yield;
  } finally {
    log.push(`stop ${name}`);
  }
}

test('a strand is stopped while it is not wanted, and started anew when it is', () => {
  const log: string[] = [];
  const scheduler = new Scheduler();
  let isWanted = true;
  scheduler.add({ weight: 1, delay: 0, isWanted: () => isWanted, start: () => endless(log, 'a') });
  finish(scheduler.run(() => log.length === 1));
  isWanted = false;
  finish(scheduler.run(() => false));
  isWanted = true;
  finish(scheduler.run(() => log.length === 3));
  scheduler.close();
  expect(log).toEqual(['start a', 'stop a', 'start a', 'stop a']);
});

test('of very many strands only a few dozen are started at a time', () => {
  const log: string[] = [];
  const scheduler = new Scheduler();
  for (let i = 0; i < 200; i++) {
    scheduler.add({ weight: 1, delay: 0, isWanted: () => true, start: () => endless(log, `${i}`) });
  }
  let checks = 0;
  finish(scheduler.run(() => ++checks > 2000));
  expect(log.length).toBeGreaterThan(10);
  expect(log.length).toBeLessThan(40);
});
