import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect } from './fixtures.ts';

export const THEOREM = `A : H4 -> H2
B : H1 -> H3
C : H1 -> H2
prove exists X : H3 -> H4 with A X B = C iff range(C) <= range(A) and range((A^+ C)^*) <= range(B^*)`;

export const FALSE_LAW = 'A : V -> W\nB : U -> V\nprove (A B)^+ = B^+ A^+';

/** Its basis is infinite, with one more element in each degree. */
export const ENDLESS = `field GF(32003)
operators a, b
assume a b a = b a b
compute basis(assumptions)`;

export const editor = (page: Page): Locator =>
  page.getByRole('textbox', { name: 'Worksheet text' });

export const button = (scope: Page | Locator, name: string): Locator =>
  scope.getByRole('button', { name, exact: true });

/** The card of the goal or procedure on a line. */
export const card = (page: Page, line: number): Locator =>
  page.getByRole('article', { name: `Line ${line}`, exact: true });

export const verdict = (page: Page, line: number): Locator =>
  card(page, line).getByRole('status').first();

export const gutter = (page: Page): Locator => page.locator('.verdicts [data-status]');

export async function textOf(page: Page): Promise<string> {
  return (await editor(page).locator('.cm-line').allTextContents()).join('\n');
}

export async function expectText(page: Page, text: string): Promise<void> {
  await expect.poll(() => textOf(page)).toBe(text);
}

export async function expectSaved(page: Page): Promise<void> {
  await expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();
}

export async function newWorksheet(page: Page, text = ''): Promise<void> {
  await expectSaved(page);
  await button(page, 'New worksheet').click();
  await expect(button(page, 'Untitled')).toBeVisible();
  await expect(editor(page)).toBeFocused();
  if (text) await page.keyboard.insertText(text);
}

export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}

export async function runAll(page: Page): Promise<void> {
  await page.keyboard.press('ControlOrMeta+Shift+Enter');
}

export async function openLibrary(page: Page, shelf = 'Worksheets'): Promise<Locator> {
  await button(page, 'Library').click();
  const library = page.getByRole('dialog', { name: 'Library' });
  await button(library, shelf).click();
  return library;
}

/** The live figure of a card whose job is not finished. */
export async function basisSize(scope: Locator): Promise<number> {
  const figure = await scope.locator('dt:text-is("Basis size") + dd').innerText();
  return Number(figure.replace(/\D/g, ''));
}

export async function dropFile(page: Page, name: string, bytes: Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
      return transfer;
    },
    { name, bytes: [...bytes] },
  );
  await editor(page).dispatchEvent('drop', { dataTransfer });
}

/** In both colour schemes, axe finds no serious violation. The schemes differ only in contrast. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    // The legacy mode opens no second page, which Electron could not give.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    if (colorScheme === 'dark') axe.withRules('color-contrast');
    if (await page.locator('dialog').isVisible()) axe.include('dialog');
    const { violations } = await axe.analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme}, ${id}: ${html}`));
    expect.soft(serious).toEqual([]);
  }
}
