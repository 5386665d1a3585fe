import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { MessagePort as NodePort } from 'node:worker_threads';
import { expect, type BrowserContext, type Page } from '@playwright/test';
import { Shell } from '../../electron/testing/shell.ts';
import { inRoot } from '../../scripts/lib/paths.js';
import type { Host, Storage } from './host.ts';

/** Chromium lacks the app's scheme. Requests to this origin are answered without a network. */
const ORIGIN = 'http://cofactor.localhost/';

type Listener = (event: { ports: MessagePort[] }, payload: unknown) => void;

/** The globals through which the page and this process reach each other. */
declare const standInInvoke: (channel: string, input: unknown) => Promise<unknown>;
declare const standInPost: (port: number, data: unknown) => void;
declare const standIn: ReturnType<typeof createRendererModule>;

/** Runs in the page: the `electron` module of a sandboxed preload. */
function createRendererModule() {
  const listeners = new Map<string, Listener>();
  const farEnds: MessagePort[] = [];
  function openPort(id: number): MessagePort {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => standInPost(id, data);
    farEnds[id] = port1;
    return port2;
  }
  return {
    contextBridge: {
      exposeInMainWorld: (key: string, api: object) => Reflect.set(window, key, api),
    },
    ipcRenderer: {
      on: (channel: string, listener: Listener) => listeners.set(channel, listener),
      invoke: (channel: string, input: unknown) => standInInvoke(channel, structuredClone(input)),
    },
    emit: (channel: string, payload: unknown, ports: number[]) =>
      listeners.get(channel)?.({ ports: ports.map(openPort) }, payload),
    post: (port: number, data: unknown) => farEnds[port]?.postMessage(data),
  };
}

/** Makes the page the shell's renderer: its preload, its messages and its files. */
async function attach(page: Page, shell: Shell): Promise<void> {
  const contents = shell.window.webContents;
  const ports: NodePort[] = [];
  // What is sent to a closed page is lost, as in Electron.
  const lose = () => undefined;
  function relay(port: NodePort): number {
    const id = ports.push(port) - 1;
    port.on('message', (data) =>
      page.evaluate((args) => standIn.post(...args), [id, data] as const).catch(lose),
    );
    return id;
  }
  contents.deliver = (channel, payload, sent) => {
    const args = [channel, payload, sent.map(relay)] as const;
    page.evaluate((args) => standIn.emit(...args), args).catch(lose);
  };
  await page.exposeFunction('standInInvoke', shell.invoke.bind(shell));
  await page.exposeFunction('standInPost', (id: number, data: unknown) =>
    ports[id].postMessage(data),
  );
  await page.addInitScript(`
    window.standIn = (${createRendererModule})();
    ((require) => {${readFileSync(inRoot('dist/electron/preload.cjs'), 'utf8')}})(() => standIn);
  `);
  await page.route(`${ORIGIN}**`, async (route) => {
    const response = await shell.fetch(route.request().url().replace(ORIGIN, contents.url));
    const body = Buffer.from(await response.arrayBuffer());
    const headers = Object.fromEntries(response.headers);
    await route.fulfill({ status: response.status, headers, body });
  });
}

/** The built main process against the stand-in `electron`, with the real page behind the preload. */
export async function startInStandIn(context: BrowserContext, storage: Storage): Promise<Host> {
  const shell = await new Shell({ folder: dirname(storage.database) }).becomeReady();
  const page = await context.newPage();
  await attach(page, shell);
  await page.goto(ORIGIN);
  return {
    page,
    shell,
    enginePid: async () => shell.engines.at(-1)?.child.pid,
    async quit() {
      shell.app.quit();
      await expect.poll(() => shell.hasQuit).toBe(true);
      await page.close();
    },
    async kill() {
      await shell.dispose();
      await page.close();
    },
  };
}
