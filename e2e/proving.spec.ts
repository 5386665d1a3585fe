import { expect, test } from './fixtures.ts';
import {
  button,
  card,
  editor,
  expectSaved,
  FALSE_LAW,
  gutter,
  newWorksheet,
  openLibrary,
  runAll,
  THEOREM,
  typeAtEnd,
  verdict,
} from './workbench.ts';

test('the first start is one click from a proof, which is there after a restart', async ({
  page,
  app,
}) => {
  await expect(page.getByRole('heading', { name: 'Solvability of AXB = C' })).toBeVisible();
  await button(page, 'Prove').click();
  await expect(verdict(page, 8)).toHaveText('Proved');
  await app.quit();
  await expect(verdict(await app.start(), 8)).toHaveText('Proved');
});

test('a typed theorem is proved, with its witness and a chain of equalities', async ({ page }) => {
  await newWorksheet(page);
  await editor(page).pressSequentially(THEOREM);
  await button(page, 'Prove').click();

  const goal = card(page, 4);
  await expect(verdict(page, 4)).toHaveText('Proved');
  await expect(gutter(page)).toHaveAttribute('data-status', 'proved');
  await expect(goal.getByRole('listitem', { name: /^X = \w+\^\*$/ })).toBeVisible();
  await expect(goal).toContainText('Holds in every ring with involution');
  await expect(goal.locator('.marked').first()).toBeVisible();
  await goal
    .getByRole('button', { name: /^\(\d+\)$/ })
    .first()
    .click();
  await expect(goal.locator(':popover-open math')).toContainText('=');
});

test('a proof tells which hypotheses it does not need', async ({ page }) => {
  await newWorksheet(page, 'P, Q : H -> H\nassume P^2 = P\nassume Q^2 = 0\nprove P^3 = P');
  await runAll(page);
  await expect(card(page, 4).locator('dt:text-is("Uses") + dd')).toContainText('P');
  await expect(card(page, 4).locator('dt:text-is("Not needed") + dd')).toContainText('Q');
});

test('a long proof from the gallery shows as stale wherever it is scrolled to', async ({
  page,
}) => {
  const library = await openLibrary(page, 'Examples');
  await library.getByRole('button', { name: /^Diagram chases/ }).click();
  await library.getByRole('button', { name: /^The five lemma/ }).click();
  await button(page, 'Prove').click();
  const goal = page.getByRole('article');
  await expect(goal.getByRole('status')).toHaveText('Proved');

  await typeAtEnd(page, 'assume injective(f)');
  await goal.getByText(/accepted by the independent checker/).scrollIntoViewIfNeeded();
  await expect(goal.getByText('Stale', { exact: true })).toBeInViewport();

  await editor(page).fill('');
  await button(goal, 'Hide').click();
  await expect(goal).toBeHidden();
});

test('in a small window a run shows the results, and a witness the drawing', async ({ page }) => {
  await newWorksheet(page, 'A : U -> V\nassume isometry(A)\nprove positive(I - A A^*)');
  await page.setViewportSize({ width: 720, height: 520 });
  await runAll(page);
  await expect(editor(page)).toBeHidden();
  const witnesses = page.getByRole('list', { name: 'Witnesses' });
  await expect(witnesses).toContainText(/for\s+positive/);
  await button(witnesses, 'Path').click();
  await expect(page.locator('[role="option"][data-tone="witness"]').first()).toBeVisible();
});

test('a goal far down a folded list shows when it is run', async ({ page }) => {
  const goals = Array.from({ length: 60 }, (_, i) => `prove P^${i + 2} = P`);
  await newWorksheet(page, ['P : H -> H', 'assume P^2 = P', ...goals].join('\n'));
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(verdict(page, 62)).toHaveText('Proved');
  await expect(card(page, 62)).toBeInViewport();
  await expect(card(page, 61)).toBeHidden();
});

test('a false law is refuted by matrices', async ({ page }) => {
  await newWorksheet(page, FALSE_LAW);
  await runAll(page);
  await expect(verdict(page, 3)).toHaveText('Refuted');
  await expect(page.getByRole('list', { name: 'Counterexample' }).locator('mtable')).toHaveCount(2);
});

test('a goal that runs out of time is paused, and does not read as false', async ({ page }) => {
  await expectSaved(page);
  await button(page, 'Settings').click();
  await page.getByLabel('Time for a goal').fill('1');
  await button(page, 'Save').click();
  // True for matrices and false for the shift, so there is neither a proof nor a counterexample.
  await newWorksheet(page, 'A : H -> H\nassume isometry(A)\nprove unitary(A)');
  await runAll(page);
  await expect(card(page, 3)).toContainText('The statement may still be true.');
  await expect(verdict(page, 3)).toHaveText(/Paused|Still open/);
});

test('a result follows its line, and is stale only while its mathematics differs', async ({
  page,
}) => {
  await newWorksheet(page, 'P : H -> H\nassume P^2 = P\nprove P^3 = P\nprove P^4 = P');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(verdict(page, 4)).toHaveText('Proved');
  await expect(gutter(page).first()).toHaveAttribute('data-status', 'idle');

  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.insertText('# A comment\nspace H at (40, 40)\n');
  await expect(verdict(page, 6)).toHaveText('Proved');

  await typeAtEnd(page, ' + P');
  await expect(verdict(page, 6)).toHaveText('Stale');
  await expect(gutter(page).last()).toHaveAttribute('data-status', 'stale');
  await expect(card(page, 6)).toContainText('This result (proved) is for its earlier text.');

  await button(page, 'Undo').click();
  await expect(verdict(page, 6)).toHaveText('Proved');
  await gutter(page).first().click();
  await expect(verdict(page, 5)).toHaveText('Proved');
});
