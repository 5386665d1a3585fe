import { expect, test, vi } from 'vitest';
import { check } from '../engine/certificate/checker.ts';
import { connect, scratchFolder, startApp } from './testing/renderer.ts';

const THEOREM = `
A : H4 -> H2
B : H1 -> H3
C : H1 -> H2
prove exists X : H3 -> H4 with A X B = C
  iff range(C) <= range(A) and range((A^+ C)^*) <= range(B^*)
`;

const PATIENTLY = { timeout: 60_000 };

test('a proof crosses the port from the built engine, and its certificate checks', async () => {
  const { renderer } = await startApp();
  const result = await renderer.run(THEOREM);
  if (result.status !== 'proved') return expect.fail(result.status);
  expect(result.witnesses).toHaveProperty('X');
  expect(check(result.certificate).status).toBe('proved');
});

test('a killed engine is reported and replaced, and the new one has the saved work', async () => {
  const { shell, renderer, desktop } = await startApp();
  const deaths: string[] = [];
  desktop.onEngineDied((message) => deaths.push(message));
  desktop.reportActivity({ running: 1 });
  const { id } = await renderer.call('createWorksheet', { name: 'Kept', source: THEOREM });

  shell.engines[0].child.kill('SIGKILL');
  await vi.waitUntil(() => renderer.ports.length === 2, PATIENTLY);
  expect(deaths).toEqual(['The engine stopped (exit code 9).']);
  expect(shell.sleepBlockers.size).toBe(0);
  expect(await renderer.call('loadWorksheet', { id })).toMatchObject({ source: THEOREM });
});

test('a crashed page is reloaded and gets a new port to the same engine', async () => {
  const { shell, renderer } = await startApp();
  await renderer.call('createWorksheet', { name: 'Kept', source: THEOREM });
  renderer.ports[0].close();
  shell.choices.push('Reload');
  shell.window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await new Promise(setImmediate);

  const reloaded = await connect(shell);
  expect(await reloaded.call('listWorksheets', {})).toMatchObject([{ name: 'Kept' }]);
  expect(shell.engines).toHaveLength(1);
});

test('quitting saves the page first, and then lets the engine end by itself', async () => {
  const folder = scratchFolder();
  const { shell, renderer, desktop } = await startApp({ folder });
  desktop.onClosing(async () => {
    await renderer.call('createWorksheet', { name: 'Last edit', source: THEOREM });
  });
  shell.app.quit();
  await vi.waitUntil(() => shell.hasQuit, PATIENTLY);
  expect(shell.engines.map(({ child }) => child.exitCode)).toEqual([0]);

  const next = await startApp({ folder });
  expect(await next.renderer.call('listWorksheets', {})).toMatchObject([{ name: 'Last edit' }]);
});
