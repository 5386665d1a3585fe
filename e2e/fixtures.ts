import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { startInBrowser } from './hosts/browser.ts';
import { startInElectron } from './hosts/electron.ts';
import type { Host, Storage } from './hosts/host.ts';
import { killTree } from './hosts/processes.ts';
import { startInStandIn } from './hosts/stand-in.ts';

export { expect };

export type HostOption = {
  host: 'browser' | 'electron';
  /** In place of Electron: the built shell against a stand-in, with its page in Chromium. */
  standIn: boolean;
};

/** The built app on a database of its own, which outlives kills and restarts. */
export class App {
  readonly database: string;
  readonly #launch: () => Promise<Host>;
  #host?: Host;

  constructor(database: string, launch: () => Promise<Host>) {
    this.database = database;
    this.#launch = launch;
  }

  get #running(): Host {
    if (!this.#host) throw new Error('The app is not running.');
    return this.#host;
  }

  /** The main process, where it runs against the stand-in. */
  get shell(): Host['shell'] {
    return this.#running.shell;
  }

  get page(): Page {
    return this.#running.page;
  }

  /** Returns the new page: the one from before a kill or a quit is closed. */
  async start(): Promise<Page> {
    if (this.#host) throw new Error('The app is already running.');
    this.#host = await this.#launch();
    return this.page;
  }

  async quit(): Promise<void> {
    await this.#running.quit();
    this.#host = undefined;
  }

  /** SIGKILL for every process of the app: nothing gets to save. */
  async kill(): Promise<void> {
    await this.#host?.kill();
    this.#host = undefined;
  }

  /** SIGKILL for the engine alone. The page stays, and the app starts another engine. */
  async killEngine(): Promise<void> {
    const pid = await this.#running.enginePid();
    if (pid === undefined) throw new Error('The engine is not running.');
    await killTree(pid);
  }
}

export const test = base.extend<HostOption & { app: App }>({
  host: ['browser', { option: true }],
  standIn: [false, { option: true }],

  app: async ({ host, standIn, context }, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'cofactor-e2e-'));
    const storage: Storage = {
      database: join(folder, 'cofactor.db'),
      profile: join(folder, 'profile'),
    };
    const app = new App(storage.database, () => {
      if (host === 'browser') return startInBrowser(context, storage);
      return standIn ? startInStandIn(context, storage) : startInElectron(storage);
    });
    await app.start();
    await use(app);
    await app.kill();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  page: ({ app }, use) => use(app.page),
});
