import type { Locator, Page } from '@playwright/test';
import { expect } from './fixtures.ts';

type Spot = Readonly<{ x: number; y: number }>;

export const drawing = (page: Page): Locator => page.getByRole('listbox', { name: 'Quiver' });

/** A space or an arrow, by the name that a screen reader gives it. */
export const item = (page: Page, name: string | RegExp): Locator =>
  drawing(page).getByRole('option', { name, exact: true });

export const space = (page: Page, name: string): Locator => item(page, `Space ${name}`);

export const operator = (page: Page, name: string): Locator =>
  item(page, new RegExp(`^Operator ${name} `));

/** The spaces and arrows that are lit in a tone, as `space:H` and `arrow:A`. */
export async function lit(page: Page, tone: string): Promise<string[]> {
  const labels = drawing(page).locator(`[role="option"][data-tone="${tone}"]`);
  return (await labels.evaluateAll((all) => all.map((label) => label.dataset.item!))).sort();
}

export async function centreOf(locator: Locator): Promise<Spot> {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export const offset = (spot: Spot, x: number, y: number): Spot => ({
  x: spot.x + x,
  y: spot.y + y,
});

export async function drag(page: Page, start: Spot, ...stops: Spot[]): Promise<void> {
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  for (const { x, y } of stops) await page.mouse.move(x, y, { steps: 3 });
  await page.mouse.up();
}

/** Types into the form that a gesture has opened. */
export async function nameIt(page: Page, text: string): Promise<void> {
  const form = page.getByRole('form', { name: /^Name the/ });
  await expect(form.getByRole('textbox').first()).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
  await expect(form).toBeHidden();
}

/** The pairs of typeset labels that overlap on the screen. */
export function collisions(page: Page): Promise<string[]> {
  return drawing(page)
    .getByRole('option')
    .evaluateAll(async (labels) => {
      await document.fonts.ready;
      const boxes = labels.map((label) => label.getBoundingClientRect());
      const overlap = (a: DOMRect, b: DOMRect): boolean =>
        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return labels.flatMap((first, i) =>
        labels
          .filter((_, j) => j > i && overlap(boxes[i], boxes[j]))
          .map((second) => `${first.dataset.item} ${second.dataset.item}`),
      );
    });
}
