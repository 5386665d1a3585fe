import { expect, test } from './fixtures.ts';
import {
  button,
  card,
  expectAccessible,
  newWorksheet,
  openLibrary,
  runAll,
  typeAtEnd,
  verdict,
} from './workbench.ts';

/** A proof, a counterexample and a list. */
const WORKSHEET = `title Every kind of result
A : U -> V
assume isometry(A)
prove exists X : V -> U with X A = I
prove A A^* = I
compute right_basis(assumptions, all) up to degree 6`;

test('results, fresh and stale, have no serious violation in either scheme', async ({ page }) => {
  await newWorksheet(page, WORKSHEET);
  await runAll(page);
  await expect(card(page, 4).getByRole('list', { name: 'Witnesses' })).toBeVisible();
  await expect(verdict(page, 5)).toHaveText('Refuted');
  await expect(verdict(page, 6)).toHaveText('Truncated');
  await expectAccessible(page);

  await typeAtEnd(page, '\nassume B = A');
  await expect(verdict(page, 4)).toHaveText('Stale');
  await expectAccessible(page);
});

test('the dialogs have no serious violation in either scheme', async ({ page }) => {
  await button(page, 'Prove').click();
  const library = await openLibrary(page);
  await expectAccessible(page);
  await button(library, 'Computations').click();
  await expectAccessible(page);
  await button(library, 'Examples').click();
  await library.getByRole('searchbox').fill('range inclusion');
  await expectAccessible(page);
  await button(library, 'Close').click();

  for (const name of ['Export', 'Settings', 'What you can write', 'Keyboard shortcuts']) {
    await button(page, name).click();
    await expect(page.getByRole('dialog', { name })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await expect(button(page, name)).toBeFocused();
  }
});
