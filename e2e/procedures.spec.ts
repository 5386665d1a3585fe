import { expect, test } from './fixtures.ts';
import { button, card, newWorksheet, openLibrary, runAll, verdict } from './workbench.ts';

test('a procedure from the gallery runs, and its elements can be filtered', async ({ page }) => {
  const library = await openLibrary(page, 'Examples');
  await library.getByRole('searchbox').fill('intersection');
  await library.getByRole('button', { name: /^Solving AXB = C/ }).click();
  await button(page, 'Compute').click();
  await expect(verdict(page, 18)).toHaveText('Truncated');

  const procedure = card(page, 18);
  await procedure.getByLabel('Starts with').fill('A Z*');
  await procedure.getByLabel('Ends with').fill('B');
  await procedure.getByLabel('From space').selectOption('H1');
  await expect(procedure).toContainText(/\b1 of \d+ elements match/);
  await expect(procedure.getByRole('listitem').locator('annotation').first()).toHaveText(
    /^A Z\^\{?\*\}? B - C/,
  );
  await procedure.getByLabel('Contains').fill('Q');
  await expect(procedure).toContainText('“Q” is not a product');
});

test('procedures that run together each show their own answer', async ({ page }) => {
  const procedures = ['basis(J)', 'normal_form(x^3, J)', 'dimension(J)'];
  await newWorksheet(page, ['operators x\nideal J = (x x - 2)', ...procedures].join('\ncompute '));
  await runAll(page);
  await expect(card(page, 5)).toContainText('The quotient has dimension 2.');
  await expect(card(page, 4)).toContainText('does not lie in the ideal');
  await expect(card(page, 4).getByRole('listitem')).toContainText('2 x');
  await expect(card(page, 3).getByRole('listitem')).toContainText('x^{2} - 2');
});

test('a list of over 100,000 elements shows any part, a screenful at a time', async ({ page }) => {
  // The right basis of (x) is w x for each word w in the other two letters.
  await newWorksheet(
    page,
    'operators x, y, z\nideal J = (x)\ncompute right_basis(J) up to degree 17',
  );
  await runAll(page);
  await expect(verdict(page, 3)).toHaveText('Truncated', { timeout: 90_000 });
  await expect(card(page, 3)).toContainText('131,071 elements');

  const list = page.getByRole('list', { name: 'Elements' });
  const last = list.getByRole('listitem').filter({ hasText: '131,071' });
  // The list learns its final length a moment after the card does.
  await expect(async () => {
    await list.press('End');
    await expect(last).toBeVisible({ timeout: 2000 });
  }).toPass();
  await expect(last.locator('math')).toContainText('z^{16} x');
  expect(await list.getByRole('listitem').count()).toBeLessThan(40);

  await page.getByLabel('Contains').fill('z'.repeat(15));
  await expect(card(page, 3)).toContainText('4 of 131,071 elements match.');
});
