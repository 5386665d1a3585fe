import { afterEach, expect, test, vi } from 'vitest';
import { connect, startApp } from './testing/renderer.ts';

afterEach(() => void vi.useRealTimers());

test('the taskbar is busy and the computer stays awake just while jobs run', async () => {
  const { shell, desktop } = await startApp();
  desktop.reportActivity({ running: 1 });
  desktop.reportActivity({ running: 2 });
  expect([shell.window.progress, shell.sleepBlockers.size]).toEqual([2, 1]);
  desktop.reportActivity({ running: 0 });
  expect([shell.window.progress, shell.sleepBlockers.size]).toEqual([-1, 0]);
});

test('a reloaded page does not inherit the activity of the last one', async () => {
  const { shell, desktop } = await startApp();
  desktop.reportActivity({ running: 1 });
  await connect(shell);
  expect(shell.sleepBlockers.size).toBe(0);
});

test('only a long run that ends in the background is announced', async () => {
  const { shell, desktop } = await startApp();
  vi.useFakeTimers({ toFake: ['Date'] });
  function run(finished: string, seconds: number) {
    desktop.reportActivity({ running: 1 });
    vi.setSystemTime(Date.now() + 1000 * seconds);
    desktop.reportActivity({ running: 0, finished });
  }
  run('long, watched', 60);
  shell.window.focused = false;
  run('short', 1);
  run('long', 60);
  expect(shell.notifications).toEqual(['long']);
});
