import { expect, test } from './fixtures.ts';
import {
  button,
  card,
  editor,
  expectText,
  newWorksheet,
  runAll,
  textOf,
  typeAtEnd,
  verdict,
} from './workbench.ts';

test('an error is located as it is typed, and its quick fix mends it', async ({ page }) => {
  await newWorksheet(page, 'A, B : H -> H\nprove A*B = A B');
  const problems = page.getByRole('region', { name: 'Problems' });
  await expect(problems).toContainText('Line 2');
  await expect(page.locator('.cm-lintRange-error').first()).toBeVisible();
  await runAll(page);
  await expect(page.getByRole('alert')).toContainText('Line 2 has an error');
  await problems.getByRole('button').nth(1).click();
  await expect(problems).toBeHidden();
});

test('symbols, completion and the identities of an assumption come while typing', async ({
  page,
}) => {
  await newWorksheet(page);
  await editor(page).pressSequentially('\\alpha : U \\to V\nassume isom');
  await page.getByRole('option', { name: /^isometry/ }).click();
  await editor(page).pressSequentially('(\\alpha)');
  await expectText(page, 'α : U → V\nassume isometry(α)');
  await page.locator('.token-property').hover();
  await expect(page.locator('.cm-tooltip-hover')).toContainText('E^* E = I');
  await expect(page.locator('.token-keyword')).toHaveText('assume');
  await expect(page.getByRole('group').filter({ hasText: '1 identity' })).toContainText('=0');
});

test('one history undoes a renaming, a gesture and typing, from anywhere', async ({ page }) => {
  const typed = 'A : U -> V\nprove A A^+ A = A # stays';
  await newWorksheet(page, typed);
  await expect(card(page, 2)).toBeVisible();

  await page.getByRole('region', { name: 'Drawing' }).dblclick({ position: { x: 60, y: 90 } });
  await page.keyboard.press('Enter');
  await expect.poll(() => textOf(page)).toContain('space');
  const drawn = await textOf(page);

  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.press('F2');
  await page.getByLabel('Old name').selectOption('A (operator)');
  await page.getByLabel('New name').fill('T');
  await page.keyboard.press('Enter');
  await expectText(page, drawn.replaceAll('A', 'T'));

  await page.getByRole('region', { name: 'Results' }).focus();
  for (const earlier of [drawn, typed]) {
    await page.keyboard.press('ControlOrMeta+z');
    await expectText(page, earlier);
  }
  await button(page, 'Redo').click();
  await expectText(page, drawn);
});

test('undo in a text box stays in that box, however often it is pressed', async ({ page }) => {
  await newWorksheet(page);
  await editor(page).pressSequentially('A : U -> V\n# kept');
  await button(page, 'Untitled').click();
  const name = page.getByLabel('Worksheet name');
  await name.pressSequentially('ab');
  for (let i = 0; i < 8; i++) await page.keyboard.press('ControlOrMeta+z');
  await expect(name).toHaveValue('Untitled');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(name).toHaveValue('a');
  await expectText(page, 'A : U -> V\n# kept');
});

test('input past a limit is refused in place, and the editor goes on working', async ({ page }) => {
  await newWorksheet(page, 'operators a, b\nprove (a + b)^200 = 0');
  const problems = page.getByRole('region', { name: 'Problems' });
  await expect(problems).toContainText('Line 2');
  await typeAtEnd(page, `\nprove ${'('.repeat(100_000)}`);
  await expect(problems).toContainText('Line 3');
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText('operators a\nprove a = a');
  await runAll(page);
  await expect(verdict(page, 2)).toHaveText('Proved');
});

test('markup in a title stays text', async ({ page }) => {
  const title = '<img src=x> \\href{y}{z} & <b>co</b>';
  await newWorksheet(page, `title ${title}\noperators a`);
  await expect(page.getByRole('heading', { name: title })).toBeVisible();
  await expect(button(page, title)).toBeVisible();
  await expect(page.locator('img[src=x], b, a[href]')).toHaveCount(0);
});

test('the language can be looked up without leaving the worksheet', async ({ page }) => {
  await newWorksheet(page);
  await page.keyboard.press('Shift+F1');
  const reference = page.getByRole('dialog', { name: 'What you can write' });
  await reference.getByRole('searchbox').fill('moore-penrose');
  await expect(reference.getByRole('term')).toContainText(['A^+', 'pinv(X, E)']);
  await expect(reference).not.toContainText('title TEXT');
  await reference.getByRole('searchbox').clear();
  await page.keyboard.press('Escape');
  await expect(editor(page)).toBeFocused();
});
