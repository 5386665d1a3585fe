import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { expectSaved, expectText, newWorksheet, THEOREM, typeAtEnd, verdict } from './workbench.ts';

test('the menu opens, proves and saves a file, within the content policy', async ({
  page,
  app,
}) => {
  const shell = app.shell!;
  const complaints: string[] = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.reload();
  await expectSaved(page);

  const path = join(dirname(app.database), 'theorem.cof');
  writeFileSync(path, THEOREM);
  shell.choices.push(path);
  shell.choose('Open…');
  await expectText(page, THEOREM);
  shell.choose('Run All');
  await expect(verdict(page, 4)).toHaveText('Proved');

  await typeAtEnd(page, '\n# Proved.');
  shell.choose('Save');
  await expect.poll(() => readFileSync(path, 'utf8')).toBe(`${THEOREM}\n# Proved.`);
  expect([...complaints, ...shell.messages]).toEqual([]);
});

test('an endless run keeps the computer awake until it is paused', async ({ page, app }) => {
  const shell = app.shell!;
  await newWorksheet(page, 'operators a, b\nassume a b a = b a b\ncompute basis(assumptions)');
  shell.choose('Run All');
  await expect.poll(() => shell.sleepBlockers.size).toBe(1);
  shell.choose('Pause');
  await expect.poll(() => shell.sleepBlockers.size).toBe(0);
});

test('text typed while the engine is replaced, or just before quitting, is kept', async ({
  page,
  app,
}) => {
  await newWorksheet(page);
  await app.killEngine();
  await typeAtEnd(page, THEOREM);
  await expectSaved(page);
  await typeAtEnd(page, '\n# Last words.');
  await app.quit();
  // The page's own drafts must not stand in for the database.
  await page.context().setStorageState({ cookies: [], origins: [] });
  await expectText(await app.start(), `${THEOREM}\n# Last words.`);
});
