import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { startInBrowser } from './hosts/browser.ts';
import { startInElectron } from './hosts/electron.ts';
import type { Host, Storage } from './hosts/host.ts';
import { killAll, processTree } from './hosts/processes.ts';

export { expect };

export type HostOption = { host: 'browser' | 'electron' };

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
    if (!this.#host) return;
    await killAll(processTree(this.#host.pid).map(({ pid }) => pid));
    await this.#host.discard();
    this.#host = undefined;
  }

  /** SIGKILL for the engine alone. The page stays, and the app starts another engine. */
  async killEngine(): Promise<void> {
    const pid = await this.#running.enginePid();
    if (pid === undefined) throw new Error('The engine is not running.');
    await killAll([pid]);
  }
}

export const test = base.extend<HostOption & { app: App }>({
  host: ['browser', { option: true }],

  app: async ({ host, context }, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'cofactor-e2e-'));
    const storage: Storage = {
      database: join(folder, 'cofactor.db'),
      profile: join(folder, 'profile'),
    };
    const app = new App(storage.database, () =>
      host === 'electron' ? startInElectron(storage) : startInBrowser(context, storage),
    );
    await app.start();
    await use(app);
    await app.kill();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  page: ({ app }, use) => use(app.page),
});
