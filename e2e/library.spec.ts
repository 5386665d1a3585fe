import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import Database from 'better-sqlite3';
import { expect, test } from './fixtures.ts';
import {
  button,
  dropFile,
  editor,
  expectSaved,
  expectText,
  newWorksheet,
  openLibrary,
  runAll,
  THEOREM,
  typeAtEnd,
  verdict,
} from './workbench.ts';

async function downloaded(page: Page, action: Promise<void>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), action]);
  return readFile(await download.path(), 'utf8');
}

test('worksheets can be searched, renamed, duplicated, deleted and brought back', async ({
  page,
}) => {
  await newWorksheet(page, 'operators needle');
  const library = await openLibrary(page);
  const rows = library.getByRole('listitem');
  await expect(rows).toHaveCount(2);
  await library.getByRole('searchbox').fill('needle');
  await expect(rows).toHaveText([/Untitled/]);

  await button(rows, 'Rename').click();
  await library.getByLabel('Worksheet name').fill('Haystack');
  await page.keyboard.press('Enter');
  await expect(rows).toHaveText([/Haystack/]);
  await button(rows, 'Duplicate').click();
  await expect(rows).toHaveText([/Haystack \(copy\)/, /Haystack/]);

  await button(rows.last(), 'Delete').click();
  await expect(rows).toHaveText([/Haystack \(copy\)/]);
  // The notice must not cover the dialog's own buttons.
  await button(library, 'New worksheet').click({ trial: true, timeout: 30_000 });
  await button(page.getByRole('alert'), 'Undo').click();
  await button(library, 'Haystack').click();
  await expect(page).toHaveTitle('Haystack – Cofactor');
  await expectText(page, 'operators needle');
});

test('text survives the death of the engine, and closing right after a keystroke', async ({
  page,
  app,
}) => {
  await newWorksheet(page, '# one');
  await app.killEngine();
  await typeAtEnd(page, ' two');
  await expectSaved(page);
  await typeAtEnd(page, ' three');
  await app.quit();
  await expectText(await app.start(), '# one two three');
});

test('.cof, .ms and tikz-cd files open when they are dropped', async ({ page }) => {
  await expectSaved(page);
  await dropFile(page, 'wide.cof', Buffer.from('\ufeffoperators α\r\nprove α = α', 'utf16le'));
  await expectText(page, 'operators α\nprove α = α');

  await dropFile(page, 'system.ms', Buffer.from('x, y\n0\nx*y - y*x, x*x'));
  await expect(editor(page)).toContainText('compute basis');

  const diagram = '\\begin{tikzcd} U \\arrow[r, "T"] & V \\end{tikzcd}';
  await dropFile(page, 'diagram.tex', Buffer.from(diagram));
  await expect(editor(page)).toContainText('T : U -> V');

  await dropFile(page, 'broken.ms', Buffer.from('x\n0\nx*q'));
  await expect(page.getByRole('alert')).toContainText(/broken.ms could not be read.*Line 3/s);
  await expect(editor(page)).toContainText('T : U -> V');
  await newWorksheet(page);
  await expect(page.getByRole('alert')).toBeHidden();
});

test('a dialog that is opened right after another was closed stays open', async ({ page }) => {
  await button(page, 'Settings').click();
  await page.getByRole('dialog').evaluate(async (dialog: HTMLDialogElement) => {
    const closed = new Promise((resolve) => dialog.addEventListener('close', resolve));
    dialog.close();
    window.dispatchEvent(new KeyboardEvent('keydown', { key: 'l', ctrlKey: true }));
    await closed;
  });
  await expect(page.getByRole('dialog', { name: 'Library' })).toBeVisible();
});

test('a database that cannot be used is named, and the text is saved once it can', async ({
  page,
  app,
}) => {
  await newWorksheet(page, '# one');
  await expectSaved(page);
  const rival = new Database(app.database);
  const version = rival.pragma('user_version', { simple: true });
  rival.pragma('user_version = 9999');
  await app.killEngine();
  await typeAtEnd(page, ' two');
  await expect(button(page, 'Not saved')).toBeVisible();
  const notice = page.getByRole('alert').filter({ hasText: app.database });
  await expect(notice).toBeVisible();
  rival.pragma(`user_version = ${version}`);
  rival.close();
  await expectSaved(page);
  await expect(notice).toBeHidden();
  await app.kill();
  await expectText(await app.start(), '# one two');
});

test.describe('in a browser', () => {
  test.skip(({ host }) => host === 'electron', 'It has native dialogs and one window.');

  test('a theorem is exported with its proof, and saved as a file', async ({ page }) => {
    await newWorksheet(page, THEOREM);
    await runAll(page);
    await expect(verdict(page, 4)).toHaveText('Proved');
    await button(page, 'Export').click();
    const latex = await downloaded(page, button(page, 'Save as .tex').click());
    expect(latex).toContain('\\begin{tikzcd}');
    expect(latex).toContain('\\begin{proof}');

    await page.getByLabel('Certificate').check();
    const certificate = await downloaded(page, button(page, 'Save as .json').click());
    expect(JSON.parse(certificate)).toMatchObject({ source: THEOREM, line: 4 });
    await page.getByLabel('Quiver as SVG').check();
    await expect(page.getByRole('img', { name: 'The quiver' })).toBeVisible();

    await page.keyboard.press('Escape');
    expect(await downloaded(page, page.keyboard.press('ControlOrMeta+s'))).toBe(THEOREM);
  });

  test('a list of elements is saved as text', async ({ page }) => {
    await newWorksheet(page, 'operators x, y\nassume y x = x y\ncompute basis(assumptions)');
    await runAll(page);
    const text = await downloaded(page, button(page, 'Save this list as text').click());
    expect(text).toBe('y x - x y\n');
    await button(page, 'Export').click();
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText('y x - x y');
  });

  test('two windows that change one worksheet both keep their text', async ({ page, context }) => {
    await newWorksheet(page, '# shared');
    await expectSaved(page);
    const other = await context.newPage();
    await other.goto(page.url());
    await expectText(other, '# shared');

    await typeAtEnd(page, ' left');
    await expectSaved(page);
    await typeAtEnd(other, ' right');
    await expect(other.getByRole('alert')).toContainText('kept as “Untitled (copy)”');
    await button(await openLibrary(page), 'Untitled (copy)').click();
    await expectText(page, '# shared right');
    await button(await openLibrary(other), 'Untitled').click();
    await expectText(other, '# shared left');
  });

  test('text typed without a connection is recovered at the next start', async ({ page }) => {
    let cut = async (): Promise<void> => {};
    let online = true;
    await page.routeWebSocket(/\/port/, (socket) => {
      cut = () => socket.close();
      if (online) socket.connectToServer();
      else void cut();
    });
    await page.reload();
    await newWorksheet(page, '# stored');
    await expectSaved(page);

    online = false;
    await cut();
    await typeAtEnd(page, ' and not stored');
    await expect(button(page, 'Not saved')).toBeVisible();
    const address = page.url();
    const next = await page.context().newPage();
    await page.close();
    await next.goto(address);
    await expectText(next, '# stored and not stored');
  });
});
