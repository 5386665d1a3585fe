import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import type * as Real from 'electron';
import { MessageChannelMain } from './ports.ts';
import { UtilityProcess } from './utility-process.ts';
import { goesAhead, Window } from './windows.ts';

export type Machine = Readonly<{
  /** Holds the database, the profile and the user's documents. */
  folder: string;
  appPath: string;
  /** Another instance holds the lock. */
  isSecondInstance?: boolean;
}>;

type Handler = (...args: never[]) => unknown;

/** What the shell has done to the system, and the user's part in it. */
export class System {
  isReady = false;
  hasQuit = false;
  window!: Window;
  menu: Real.MenuItemConstructorOptions[] = [];
  handedOver?: unknown;
  readonly engines: UtilityProcess[] = [];
  readonly schemes = new Map<string, (request: Request) => Promise<Response>>();
  readonly channels = new Map<string, (event: object, input: unknown) => unknown>();
  readonly sessionHooks = new Map<string, Handler>();
  readonly sleepBlockers = new Set<number>();
  readonly notifications: string[] = [];
  /** The messages of the boxes shown. */
  readonly messages: string[] = [];
  /** What the user will pick in the next dialogs: a path, or a button's label. None cancels. */
  readonly choices: string[] = [];

  /** Electron refuses some calls before `ready`, and others after it. */
  require(phase: 'ready' | 'not ready'): void {
    if (this.isReady !== (phase === 'ready')) throw new Error(`The app must be ${phase}.`);
  }
}

function createApp(system: System, machine: Machine) {
  const app = Object.assign(new EventEmitter(), {
    name: 'Cofactor',
    isPackaged: machine.appPath.endsWith('.asar'),
    commandLine: { appendSwitch: () => system.require('not ready') },
    getAppPath: () => machine.appPath,
    getPath: () => machine.folder,
    getVersion: () => '0.0.0',
    setAppUserModelId() {},
    setAboutPanelOptions() {},
    addRecentDocument() {},
    clearRecentDocuments() {},
    whenReady: () => new Promise((resolve) => app.once('ready', resolve)),
    requestSingleInstanceLock(data: unknown) {
      system.handedOver = data;
      return !machine.isSecondInstance;
    },
    quit() {
      if (system.window && !system.window.isDestroyed()) system.window.close();
      else if (goesAhead(app, 'will-quit')) system.hasQuit = true;
    },
  });
  return app;
}

function createDialog(system: System) {
  return {
    showOpenDialog: async () => ({ filePaths: system.choices.splice(0, 1) }),
    async showSaveDialog() {
      const filePath = system.choices.shift() ?? '';
      return { canceled: filePath === '', filePath };
    },
    async showMessageBox(_: Window, { message, buttons, cancelId }: Real.MessageBoxOptions) {
      system.messages.push(message);
      const choice = buttons && system.choices.shift();
      return { response: choice ? buttons.indexOf(choice) : cancelId };
    },
    showErrorBox: (title: string) => system.messages.push(title),
  };
}

function createSession(system: System) {
  const hook = (name: string) => (handler: Handler) => system.sessionHooks.set(name, handler);
  return {
    get defaultSession() {
      system.require('ready');
      return {
        setPermissionCheckHandler: hook('permission check'),
        setPermissionRequestHandler: hook('permission request'),
        webRequest: { onBeforeRequest: hook('request') },
        setSpellCheckerEnabled() {},
      };
    },
  };
}

/** Stands in for the `electron` module of the main process, following its documentation. */
export function createElectron(system: System, machine: Machine) {
  const app = createApp(system, machine);
  let blockers = 0;
  return {
    app,
    dialog: createDialog(system),
    session: createSession(system),
    MessageChannelMain,
    BrowserWindow: class extends Window {
      constructor(options: Real.BrowserWindowConstructorOptions) {
        system.require('ready');
        super(options);
        system.window = this;
        app.emit('web-contents-created', {}, this.webContents);
        this.on('closed', () => app.emit('window-all-closed'));
      }
    },
    Notification: class extends EventEmitter {
      static isSupported = () => true;
      readonly show: () => void;
      constructor({ body }: { body: string }) {
        super();
        this.show = () => system.notifications.push(body);
      }
    },
    Menu: {
      buildFromTemplate: (template: System['menu']) => template,
      setApplicationMenu: (menu: System['menu']) => (system.menu = menu),
    },
    ipcMain: { handle: system.channels.set.bind(system.channels) },
    protocol: {
      registerSchemesAsPrivileged: () => system.require('not ready'),
      handle(scheme: string, handler: (request: Request) => Promise<Response>) {
        system.require('ready');
        system.schemes.set(scheme, handler);
      },
    },
    powerSaveBlocker: {
      start() {
        system.sleepBlockers.add(++blockers);
        return blockers;
      },
      stop: (id: number) => system.sleepBlockers.delete(id),
    },
    utilityProcess: {
      fork(modulePath: string, args: string[]) {
        system.require('ready');
        const env = { ...process.env, COFACTOR_DB: join(machine.folder, 'cofactor.db') };
        const engine = new UtilityProcess(modulePath, args, env);
        system.engines.push(engine);
        return engine;
      },
    },
  };
}
