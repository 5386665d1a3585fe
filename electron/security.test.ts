import { expect, test } from 'vitest';
import { startApp } from './testing/renderer.ts';
import { goesAhead } from './testing/windows.ts';

const ELSEWHERE = 'https://elsewhere.invalid/';

test('the page is sandboxed, and can neither leave nor open a window', async () => {
  const { window } = (await startApp()).shell;
  const contents = window.webContents;
  const navigates = (url: string) =>
    goesAhead(contents, 'will-frame-navigate', { url, isMainFrame: true });
  expect(window.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true });
  expect([ELSEWHERE, 'file:///dropped.cof', contents.url].filter(navigates)).toEqual([
    contents.url,
  ]);
  expect(goesAhead(contents, 'will-attach-webview')).toBe(false);
  expect(contents.windowOpenHandler()).toEqual({ action: 'deny' });
});

test('the session cancels what is not local, and grants only writing to the clipboard', async () => {
  const { sessionHooks } = (await startApp()).shell;
  const ask = (hook: string, ...args: unknown[]) =>
    new Promise((answer) => Reflect.apply(sessionHooks.get(hook)!, null, [...args, answer]));
  for (const url of [ELSEWHERE, 'ws://elsewhere.invalid/', 'file:///a.cof', 'cofactor://other/']) {
    expect(await ask('request', { url })).toEqual({ cancel: true });
  }
  expect(await ask('request', { url: 'cofactor://app/index.html' })).toEqual({ cancel: false });
  expect(await ask('permission request', null, 'media')).toBe(false);
  expect(await ask('permission request', null, 'clipboard-sanitized-write')).toBe(true);
});

test('the protocol serves the page and its assets under a strict policy, and nothing else', async () => {
  const { shell } = await startApp();
  const { url } = shell.window.webContents;
  const page = await shell.fetch(url);
  expect(page.headers.get('Content-Security-Policy')).toMatch(
    /^default-src 'none'; script-src 'self';/,
  );
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text())!;
  const asset = await shell.fetch(new URL(script, url).href);
  expect(asset.headers.get('Content-Type')).toContain('text/javascript');

  for (const path of ['../node/cli.js', '..%2fnode/cli.js', '..%5cnode/cli.js', '%00', 'assets']) {
    expect((await shell.fetch(url + path)).status, path).toBe(404);
  }
  expect((await shell.fetch('cofactor://other/index.html')).status).toBe(404);
});

test('every channel refuses a malformed request, and any sender but the main frame', async () => {
  const { shell } = await startApp();
  const { url } = shell.window.webContents;
  const strangers = [
    { sender: {} },
    { senderFrame: null },
    { senderFrame: { parent: {}, url } },
    { senderFrame: { parent: null, url: ELSEWHERE } },
  ];
  expect(shell.channels.size).toBeGreaterThan(0);
  for (const channel of shell.channels.keys()) {
    await expect(shell.invoke(channel, { path: 'a.cof' })).rejects.toThrow('malformed');
    for (const stranger of strangers) {
      await expect(shell.invoke(channel, null, stranger)).rejects.toThrow('not from the workbench');
    }
  }
});
