import { afterEach, expect, test, vi } from 'vitest';
import { createShell, startApp } from './testing/renderer.ts';

afterEach(() => void vi.useRealTimers());

test('a page that fails to save keeps its window, until the user gives the changes up', async () => {
  const { shell, desktop } = await startApp();
  desktop.onClosing(() => Promise.reject(new Error('The disk is full.')));
  shell.window.close();
  await expect.poll(() => shell.messages).toEqual(['Your latest changes have not been saved.']);
  expect(shell.window.isDestroyed()).toBe(false);

  shell.choices.push('Close Anyway');
  shell.window.close();
  await expect.poll(() => shell.window.isDestroyed()).toBe(true);
});

test('a page that never answers does not hold its window for ever', async () => {
  const { shell, desktop } = await startApp();
  desktop.onClosing(() => new Promise(() => undefined));
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  shell.choices.push('Close Anyway');
  shell.window.close();
  shell.window.close();
  await vi.advanceTimersByTimeAsync(5_000);
  expect(shell.messages).toHaveLength(1);
  expect(shell.window.isDestroyed()).toBe(true);
});

test('a window whose page has not loaded closes at once', async () => {
  const shell = await createShell().becomeReady();
  shell.window.close();
  expect(shell.window.isDestroyed()).toBe(true);
});
