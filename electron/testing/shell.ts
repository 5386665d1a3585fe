import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import type { MenuItemConstructorOptions as Item } from 'electron';
import { inRoot, ROOT } from '../../scripts/lib/paths.js';
import { createElectron, System, type Machine } from './electron.ts';

export type Launch = Partial<Machine> &
  Readonly<{ folder: string; args?: readonly string[]; platform?: NodeJS.Platform }>;

/** Runs a built CommonJS bundle afresh, with the given names in its scope. */
export function runBundle(name: string, scope: Record<string, unknown>): void {
  const filename = inRoot('dist/electron', name);
  const run = compileFunction(readFileSync(filename, 'utf8'), Object.keys(scope), { filename });
  run(...Object.values(scope));
}

/** The built main process, running against the stand-in. */
export class Shell extends System {
  readonly app;

  constructor({ args = [], platform = 'linux', ...given }: Launch) {
    super();
    const machine = { appPath: ROOT, ...given };
    const electron = createElectron(this, machine);
    const requireOfNode = createRequire(import.meta.url);
    const ownFolder = electron.app.isPackaged ? [] : [machine.appPath];
    this.app = electron.app;
    runBundle('main.cjs', {
      require: (name: string) => (name === 'electron' ? electron : requireOfNode(name)),
      process: { platform, argv: ['electron', ...ownFolder, ...args] },
    });
  }

  async becomeReady(): Promise<this> {
    this.isReady = true;
    this.app.emit('ready');
    await new Promise(setImmediate);
    return this;
  }

  /** `ipcRenderer.invoke`, by default from the page's main frame. */
  async invoke(channel: string, input: unknown, origin = {}): Promise<unknown> {
    const sender = this.window.webContents;
    const event = { sender, senderFrame: { parent: null, url: sender.url }, ...origin };
    return this.channels.get(channel)!(event, structuredClone(input));
  }

  fetch(url: string): Promise<Response> {
    return this.schemes.get('cofactor')!(new Request(url));
  }

  menuItems(items: Item[] = this.menu): Item[] {
    return items.flatMap((item) => [item, ...this.menuItems((item.submenu as Item[]) ?? [])]);
  }

  /** Chooses the menu item with this label. */
  choose(label: string): void {
    const item = this.menuItems().find((other) => other.label?.replace('&', '') === label);
    if (!item) throw new Error(`The menu has no "${label}".`);
    (item.click as () => void)();
  }

  /** Ends what is still running, without a restart. */
  async dispose(): Promise<void> {
    for (const engine of this.engines.filter(({ isRunning }) => isRunning)) {
      engine.removeAllListeners('exit');
      engine.child.kill('SIGKILL');
      await once(engine.child, 'exit');
    }
    this.app.emit('will-quit', { preventDefault() {} });
  }
}
