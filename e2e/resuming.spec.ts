import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { inRoot } from '../scripts/lib/paths.js';
import { expect, test } from './fixtures.ts';
import {
  basisSize,
  button,
  card,
  ENDLESS,
  newWorksheet,
  openLibrary,
  runAll,
  verdict,
} from './workbench.ts';

async function growPast(page: Page, size: number): Promise<void> {
  await expect(verdict(page, 4)).toHaveText('Running');
  await expect.poll(() => basisSize(card(page, 4)), { timeout: 60_000 }).toBeGreaterThan(size);
}

/** Of the only job, as the command line reads it from the database. */
function savedSize(database: string): number {
  const command = [inRoot('bin/cofactor.js'), 'jobs', '--json', '--db', database];
  const { jobs } = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
  return jobs[0].progress?.size ?? 0;
}

test('an enumeration goes on from its saved count after the whole app is killed', async ({
  page,
  app,
}) => {
  await newWorksheet(page, ENDLESS);
  await runAll(page);
  await growPast(page, 50);
  const seen = await basisSize(card(page, 4));
  await expect.poll(() => savedSize(app.database)).toBeGreaterThanOrEqual(seen);
  await growPast(page, seen);
  await expect(page.getByRole('img', { name: 'Growth of the basis' })).toBeVisible();
  await app.kill();

  const again = await app.start();
  const notice = again.getByRole('alert');
  await expect(notice).toContainText('1 computation was interrupted.');
  await expect(verdict(again, 4)).toHaveText('Interrupted');
  const saved = await basisSize(card(again, 4));
  expect(saved).toBeGreaterThanOrEqual(seen);

  await button(notice, 'Resume').click();
  await expect(verdict(again, 4)).toHaveText('Running');
  let size = saved;
  while (size === saved) size = await basisSize(card(again, 4));
  expect(size).toBeGreaterThan(saved);
});

test('a dead engine ends the spinner, and the work can go on, be paused and be deleted', async ({
  page,
  app,
}) => {
  await newWorksheet(page, ENDLESS);
  await runAll(page);
  await growPast(page, 50);
  await app.killEngine();
  await expect(verdict(page, 4)).toHaveText('Interrupted');
  await expect(page.getByRole('alert')).toContainText(/engine.*interrupted/);
  await button(card(page, 4), 'Resume').click();
  await growPast(page, await basisSize(card(page, 4)));
  await expect(page.getByRole('alert')).toBeHidden();

  await button(card(page, 4), 'Pause').click();
  await expect(verdict(page, 4)).toHaveText('Paused');
  const saved = (await openLibrary(page, 'Computations')).getByRole('article');
  await expect(saved).toContainText(/degree \d+, [\d,]+ elements · .* · [\d.]+ [kM]?B/);
  await button(saved, 'Cancel').click();
  await expect(saved).toContainText('Cancelled');
  await button(saved, 'Delete saved work').click();
  await button(saved, 'Delete').click();
  await expect(saved).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(button(card(page, 4), 'Run')).toBeVisible();
});
