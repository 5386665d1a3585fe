import type { Page } from '@playwright/test';
import { expect, test } from './fixtures.ts';
import {
  centreOf,
  collisions,
  drag,
  drawing,
  item,
  lit,
  nameIt,
  offset,
  operator,
  space,
} from './quiver.ts';
import {
  button,
  card,
  editor,
  expectAccessible,
  expectText,
  newWorksheet,
  runAll,
  textOf,
  typeAtEnd,
  verdict,
} from './workbench.ts';

const DECLARATIONS = 'A : H4 -> H2\nB : H1 -> H3\nC : H1 -> H2\n';
const GOAL = `prove exists X : H3 -> H4 with A X B = C iff range(C) <= range(A) and range((A^+ C)^*) <= range(B^*)`;

const undo = (page: Page): Promise<void> => page.keyboard.press('ControlOrMeta+Z');

/** Types the goal below the drawn quiver and proves it. Gives its line. */
async function proveTheorem(page: Page): Promise<number> {
  await expect
    .poll(async () => (await textOf(page)).replace(/^space .*\n/gm, ''))
    .toBe(DECLARATIONS);
  const line = (await textOf(page)).split('\n').length;
  await typeAtEnd(page, GOAL);
  await runAll(page);
  await expect(verdict(page, line)).toHaveText('Proved');
  return line;
}

test('AXB = C is drawn with the mouse and proved, and its witness shows as a path', async ({
  page,
}) => {
  await newWorksheet(page);
  await expect(page.getByText('Drag anywhere to draw an operator')).toBeVisible();
  const middle = await centreOf(drawing(page));
  const corner = (x: number, y: number) => offset(middle, 140 * x, 100 * y);

  await drag(page, corner(-1, -1), corner(1, -1));
  await nameIt(page, 'A : H4 -> H2');
  await drag(page, corner(1, 1), corner(-1, 1));
  await nameIt(page, 'B : H1 -> H3');
  await drag(page, corner(1, 1), corner(1, -1));
  await nameIt(page, '');
  const drawn = await centreOf(space(page, 'H3'));
  expect(Math.hypot(drawn.x - corner(-1, 1).x, drawn.y - corner(-1, 1).y)).toBeLessThan(15);

  const line = await proveTheorem(page);
  await expect(item(page, 'Inverse A^+ from H2 to H4')).toBeVisible();
  await expect(item(page, 'Introduced operator X from H3 to H4')).toBeVisible();
  expect(await collisions(page)).toEqual([]);

  await card(page, line)
    .getByRole('listitem', { name: /^X = / })
    .getByRole('button', { name: 'Path' })
    .click();
  await expect
    .poll(() => lit(page, 'witness'))
    .toEqual(expect.arrayContaining(['space:H3', 'space:H4']));
});

test('AXB = C is drawn with the keyboard and proved', async ({ page }) => {
  await newWorksheet(page);
  await drawing(page).focus();
  for (const declaration of DECLARATIONS.trim().split('\n')) {
    await page.keyboard.press('a');
    await nameIt(page, declaration);
  }
  await proveTheorem(page);
});

test('renaming changes every use, and one history undoes text and drawing', async ({ page }) => {
  const first = `${DECLARATIONS}${GOAL} # about A`;
  await newWorksheet(page, first);
  await operator(page, 'A').dblclick();
  await nameIt(page, '\\alpha');
  const renamed = first.replace(/A(?!$)/g, 'α');
  await expectText(page, renamed);

  await typeAtEnd(page, '\nD : H2 -> K');
  await space(page, 'K').dblclick();
  await nameIt(page, 'L');
  await expectText(page, `${renamed}\nD : H2 -> L`);

  await undo(page);
  await expect(space(page, 'K')).toBeVisible();
  await undo(page);
  await expect(operator(page, 'D')).toBeHidden();
  await undo(page);
  await expectText(page, first);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(operator(page, 'α')).toBeVisible();
});

test('the mouse makes, moves, reconnects, reverses and deletes', async ({ page }) => {
  await newWorksheet(page, 'P, Q : U -> V # two\n');
  const [u, v] = [await centreOf(space(page, 'U')), await centreOf(space(page, 'V'))];
  const below = offset(u, 160, 120);
  await page.mouse.dblclick(below.x, below.y);
  await nameIt(page, 'W');

  await operator(page, 'Q').click();
  await drag(page, await centreOf(drawing(page).locator('.handle').last()), below);
  await expect(item(page, 'Operator Q from U to W')).toBeVisible();
  await page.getByRole('button', { name: 'Reverse' }).click();
  await expect(item(page, 'Operator Q from W to U')).toBeVisible();

  await drag(page, v, offset(v, 0, -90), v);
  await nameIt(page, 'T');
  await expect
    .poll(() => textOf(page))
    .toMatch(/^P : U -> V # two\nQ : W -> U\nT : V -> V\nspace /);

  await drag(page, offset(u, -26, 0), offset(u, -26, -69));
  await expect.poll(() => textOf(page)).toContain('space U at (0, -60)');
  expect(await centreOf(space(page, 'V'))).toEqual(v);

  await page.keyboard.press('Escape');
  await page.keyboard.down('Shift');
  await drag(page, offset(below, 70, 50), offset(below, -20, -20));
  await space(page, 'V').click();
  await page.keyboard.up('Shift');
  await expect(drawing(page).getByRole('option', { selected: true })).toHaveCount(2);
  await page.keyboard.press('Delete');
  await expect(drawing(page).getByRole('option')).toHaveCount(1);

  await undo(page);
  await button(page, 'Lay out automatically').click();
  await expectText(page, 'P : U -> V # two\nQ : W -> U\nT : V -> V\n');
});

test('the keyboard selects, moves, reconnects, reverses and deletes', async ({ page }) => {
  const press = async (keys: string): Promise<void> => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await newWorksheet(page, 'A : U -> V\n');
  await expect(operator(page, 'A')).toBeVisible();
  await drawing(page).focus();

  await press('ArrowRight ArrowRight r');
  await expectText(page, 'A : V -> U\nspace U at (0, 0)\nspace V at (280, 0)\n');
  await press('ArrowRight Shift+ArrowDown');
  await expect.poll(() => textOf(page)).toContain('space V at (280, 20)');

  await press('x n a');
  await nameIt(page, 'B');
  await expect(item(page, 'Operator B from V to U')).toHaveAttribute('aria-selected', 'true');
  await press('Enter Tab Tab Shift+W Enter');
  await expect(item(page, 'Operator B from V to W')).toBeVisible();

  await press('s');
  await nameIt(page, 'K');
  await press('o');
  await nameIt(page, 'P');
  await expect(item(page, 'Operator P on K')).toBeVisible();

  await press('ControlOrMeta+a Delete');
  await expect(page.getByText('Drag anywhere to draw an operator')).toBeVisible();
});

test('a name that will not do is refused, and Escape or undo changes nothing', async ({ page }) => {
  await newWorksheet(page, 'A : U -> V');
  await drag(page, await centreOf(space(page, 'U')), await centreOf(space(page, 'V')));
  await page.keyboard.type('A\n');
  await expect(page.getByRole('form').getByRole('alert')).toHaveText(
    'The name A is already in use.',
  );
  await page.keyboard.press('Escape');
  await expect(drawing(page)).toBeFocused();
  await page.keyboard.press('s');
  await expect(page.getByRole('textbox', { name: 'Space' })).toBeFocused();
  await undo(page);
  await expect(drawing(page)).toBeFocused();
  await expect(drawing(page).getByRole('option')).toHaveCount(3);
  await expectText(page, 'A : U -> V');
});

test('the view pans, zooms and fits', async ({ page }) => {
  await newWorksheet(page, 'A : U -> V');
  const start = await centreOf(space(page, 'U'));
  await page.mouse.move(start.x, start.y);
  await page.mouse.wheel(30, 40);
  await expect
    .poll(async () => Math.round(start.y - (await centreOf(space(page, 'U'))).y))
    .toBe(40);
  await button(page, 'Zoom in').click();
  expect((await centreOf(space(page, 'U'))).x).toBeLessThan(start.x - 50);
  await page.keyboard.press('f');
  expect(await centreOf(space(page, 'U'))).toEqual(start);
});

test('the cursor lights up its path, and a type error shows where the path breaks', async ({
  page,
}) => {
  await newWorksheet(page, 'A : V -> W\nB : U -> V\nassume 0 = A B');
  await expect
    .poll(() => lit(page, 'path'))
    .toEqual(['arrow:A', 'arrow:B', 'space:U', 'space:V', 'space:W']);
  await page.keyboard.type(' A');
  await expect.poll(() => lit(page, 'error')).toEqual(['arrow:A', 'arrow:B', 'space:U', 'space:W']);
  await expectAccessible(page);
});

test('lighter arrows can be hidden, and every state is accessible', async ({ page }) => {
  await newWorksheet(page, DECLARATIONS + GOAL);
  await expect(item(page, /^Adjoint/).first()).toBeVisible();
  await operator(page, 'A').dblclick();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  for (const layer of ['adjoints', 'inverses', 'introduced operators']) {
    await button(page, `Show ${layer}`).click();
  }
  await expect(drawing(page).getByRole('option')).toHaveCount(7);
  await page.keyboard.press('?');
  await expect(page.getByRole('region', { name: 'Gestures and keys' })).toContainText('Reverse');
  await expectAccessible(page);
});

test('the unnamed space moves on the screen, and the others stay', async ({ page }) => {
  await newWorksheet(page, 'operators a\nspace H at (400, 0)');
  const unnamed = item(page, 'Unnamed space');
  await unnamed.click();
  const [before, other] = [await centreOf(unnamed), await centreOf(space(page, 'H'))];
  await page.keyboard.press('Shift+ArrowDown');
  await expectText(page, 'operators a\nspace H at (400, -20)');
  await expect.poll(async () => (await centreOf(unnamed)).y).toBeGreaterThan(before.y + 10);
  expect((await centreOf(space(page, 'H'))).y).toBeCloseTo(other.y, 0);
});

test('spaces are inferred, and twelve loops or hundreds of arrows can be worked with', async ({
  page,
}) => {
  await newWorksheet(page, 'operators a, b, c, d, e, f, g, h, i, j, k, l\nassume a b = c');
  await expect(item(page, /^Operator/)).toHaveCount(12);
  expect(await collisions(page)).toEqual([]);
  await page.getByRole('button', { name: 'Infer spaces' }).click();
  await expect(item(page, 'Unnamed space')).toBeHidden();
  await expect(item(page, /^Operator/)).toHaveCount(12);

  const many = Array.from(
    { length: 300 },
    (_, i) => `A${i} : H${i % 30} -> H${(i + (i % 4)) % 30}`,
  );
  await editor(page).press('ControlOrMeta+A');
  await page.keyboard.insertText(many.join('\n'));
  await expect(drawing(page)).toBeHidden();
  await button(page, 'Draw it anyway').click();
  await expect(item(page, /^Operator/)).toHaveCount(300);
  await drawing(page).press('p');
  await page.keyboard.press('r');
  await expect(item(page, 'Operator A299 from H2 to H29')).toBeAttached();
});
