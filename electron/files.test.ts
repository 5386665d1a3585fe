import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { connect, createShell, scratchFolder, startApp } from './testing/renderer.ts';

const read = (path: string) => fs.readFileSync(path, 'utf8');

/** The app, started on one file. */
async function startOn(name: string, text: string) {
  const folder = scratchFolder();
  const path = join(folder, name);
  fs.writeFileSync(path, text);
  const app = await startApp({ folder, args: ['--some-switch', path] });
  const files = app.renderer.collectFiles();
  await expect.poll(() => files).toHaveLength(1);
  return { ...app, folder, path, files, handle: files[0].handle };
}

test('a file on the command line reaches the page as bytes, and is saved back by its handle', async () => {
  const { desktop, path, files, handle } = await startOn('a.cof', 'title α');
  expect(files).toEqual([{ name: 'a.cof', bytes: new TextEncoder().encode('title α'), handle }]);
  for (const text of ['title β', 'title γ']) {
    expect(await desktop.saveFile({ name: 'a.cof', text, handle })).toBe(handle);
    expect(read(path)).toBe(text);
  }
});

test('the dialogs choose what is opened and where a file is saved, and can be cancelled', async () => {
  const { shell, desktop, folder, files } = await startOn('a.cof', '');
  const file = { name: 'proof.tex', text: 'proof' };
  expect(await desktop.saveFile(file)).toBeUndefined();
  expect(await desktop.saveFile({ ...file, handle: 99 })).toBeUndefined();

  const path = join(folder, 'chosen.tex');
  shell.choices.push(path, path);
  const handle = await desktop.saveFile(file);
  expect(read(path)).toBe('proof');
  desktop.openFile();
  await expect.poll(() => files.at(1)).toMatchObject({ name: 'chosen.tex', handle });
});

test('a worksheet made from a .ms file does not overwrite it', async () => {
  const { desktop, path, handle } = await startOn('system.ms', 'x\n0\nx*x');
  await desktop.saveFile({ name: 'system.cof', text: 'operators x', handle });
  expect(read(path)).toBe('x\n0\nx*x');
});

test('a file that another program has changed is overwritten only on request', async () => {
  const { shell, desktop, path, handle } = await startOn('a.cof', 'first');
  fs.writeFileSync(path, 'theirs');
  fs.utimesSync(path, 1, 1);
  expect(await desktop.saveFile({ name: 'a.cof', text: 'ours', handle })).toBeUndefined();
  expect(read(path)).toBe('theirs');
  shell.choices.push('Overwrite');
  await desktop.saveFile({ name: 'a.cof', text: 'ours', handle });
  expect(read(path)).toBe('ours');
});

test.skipIf(process.platform === 'win32')('saving keeps a link and the permissions', async () => {
  const { shell, desktop, folder, path } = await startOn('a.cof', 'old');
  const link = join(folder, 'link.cof');
  fs.symlinkSync(path, link);
  fs.chmodSync(path, 0o600);
  shell.choices.push(link);
  await desktop.saveFile({ name: 'a.cof', text: 'new' });
  expect([read(path), fs.statSync(path).mode & 0o777]).toEqual(['new', 0o600]);
});

test('a save that fails is reported and leaves nothing behind', async () => {
  const { shell, desktop, folder } = await startOn('a.cof', '');
  fs.mkdirSync(join(folder, 'taken.cof'));
  shell.choices.push(join(folder, 'taken.cof'));
  expect(await desktop.saveFile({ name: 'a.cof', text: 'text' })).toBeUndefined();
  expect(shell.messages).toEqual(['taken.cof cannot be saved.']);
  expect(fs.readdirSync(folder).filter((name) => name.endsWith('.draft'))).toEqual([]);
});

test('a recent file is in the menu after a restart, and leaves it once it is gone', async () => {
  const { folder, path } = await startOn('a.cof', '');
  const { shell, renderer } = await startApp({ folder });
  const files = renderer.collectFiles();
  shell.choose(path);
  await expect.poll(() => files).toMatchObject([{ name: 'a.cof' }]);

  fs.rmSync(path);
  shell.choose(path);
  await expect.poll(() => shell.messages).toEqual(['a.cof cannot be opened.']);
  expect(shell.menuItems().map(({ label }) => label)).not.toContain(path);
});

test('a second instance hands its files to the first and quits', async () => {
  const { shell, path, files } = await startOn('a b.cof', '');
  const args = [path, pathToFileURL(path).href];
  const second = await createShell({ isSecondInstance: true, args }).becomeReady();
  expect([second.hasQuit, second.engines]).toEqual([true, []]);

  shell.window.minimized = true;
  shell.app.emit('second-instance', {}, [], '', second.handedOver);
  await expect.poll(() => files).toHaveLength(3);
  expect(shell.window.minimized).toBe(false);
});

test('a file that macOS names before the app is ready waits for the page', async () => {
  const path = join(scratchFolder(), 'early.cof');
  fs.writeFileSync(path, '');
  const shell = createShell({ platform: 'darwin' });
  shell.app.emit('open-file', { preventDefault() {} }, path);
  await shell.becomeReady();
  await expect.poll(() => shell.menuItems().map(({ label }) => label)).toContain(path);
  const files = (await connect(shell)).collectFiles();
  await expect.poll(() => files).toMatchObject([{ name: 'early.cof' }]);
});
