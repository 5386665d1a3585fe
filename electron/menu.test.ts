import { expect, test } from 'vitest';
import { startApp } from './testing/renderer.ts';

const COMMANDS =
  'export library new open pause redo reference run-all run-line save save-as settings shortcuts undo';

test.each(['linux', 'win32', 'darwin'] as const)(
  'on %s each command has one item and a key of its own, and reaches the page',
  async (platform) => {
    const { shell, desktop } = await startApp({ platform });
    const received: string[] = [];
    desktop.onCommand((command) => received.push(command));
    const items = shell.menuItems().filter(({ accelerator }) => accelerator);
    for (const { label } of items) shell.choose(label!.replace('&', ''));
    await expect.poll(() => received.toSorted().join(' ')).toBe(COMMANDS);
    expect(new Set(items.map(({ accelerator }) => accelerator)).size).toBe(items.length);
    expect(shell.menuItems().filter(({ role }) => role === 'quit')).toHaveLength(1);
  },
);
