import { EventEmitter, on } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { onTestFinished } from 'vitest';
import type { Result } from '../../engine/certificate/result.ts';
import type { Calls, EngineMessage, Method } from '../../engine/service/messages.ts';
import { PORT_MESSAGE, type Desktop, type OpenedFile } from '../bridge.ts';
import { runBundle, Shell, type Launch } from './shell.ts';

export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'cofactor-shell-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A shell that is not yet ready, and ends with the test. */
export function createShell(launch: Partial<Launch> = {}): Shell {
  const shell = new Shell({ ...launch, folder: launch.folder ?? scratchFolder() });
  onTestFinished(() => shell.dispose());
  return shell;
}

/** The built preload, in a sandbox's scope, and the page's side of what it exposes. */
class Renderer {
  desktop!: Desktop;
  readonly ports: MessagePort[] = [];
  #requests = 0;

  constructor(shell: Shell) {
    const ipcRenderer = Object.assign(new EventEmitter(), { invoke: shell.invoke.bind(shell) });
    const contextBridge = {
      exposeInMainWorld: (key: string, api: object) => Reflect.set(this, key, api),
    };
    shell.window.webContents.deliver = (channel, payload, ports) =>
      ipcRenderer.emit(channel, { ports }, payload);
    runBundle('preload.cjs', {
      require(name: string) {
        if (name !== 'electron') throw new Error(`A sandboxed preload cannot load ${name}.`);
        return { ipcRenderer, contextBridge };
      },
      window: {
        postMessage: (message: string, _: string, ports: MessagePort[]) =>
          message === PORT_MESSAGE && this.ports.push(...ports),
      },
    });
  }

  /** The files that arrive from now on, or that have been waiting. */
  collectFiles(): OpenedFile[] {
    const files: OpenedFile[] = [];
    this.desktop.onFile((file) => files.push(file));
    return files;
  }

  async call<M extends Method>(method: M, input: Calls[M]['input']): Promise<Calls[M]['output']> {
    const id = ++this.#requests;
    const answer = this.#next((message) => 'id' in message && message.id === id);
    this.ports.at(-1)!.postMessage({ id, method, input });
    const message = await answer;
    if (message.type !== 'reply') throw new Error(JSON.stringify(message));
    return message.output as Calls[M]['output'];
  }

  /** Saves a new worksheet, runs it, and gives its first result. */
  async run(source: string): Promise<Result> {
    const { id } = await this.call('createWorksheet', { name: 'Test', source });
    const result = this.#next(({ type }) => type === 'result');
    await this.call('run', { worksheetId: id, source });
    return ((await result) as { result: Result }).result;
  }

  async #next(matches: (message: EngineMessage) => boolean): Promise<EngineMessage> {
    for await (const [message] of on(this.ports.at(-1)!, 'message', { close: ['close'] })) {
      if (matches(message)) return message;
    }
    throw new Error('The port has closed.');
  }
}

/** Loads the preload and waits for the page's first port. */
export async function connect(shell: Shell): Promise<Renderer> {
  const renderer = new Renderer(shell);
  renderer.desktop.connect();
  while (renderer.ports.length === 0) await new Promise(setImmediate);
  return renderer;
}

export async function startApp(launch?: Partial<Launch>) {
  const shell = await createShell(launch).becomeReady();
  const renderer = await connect(shell);
  return { shell, renderer, desktop: renderer.desktop };
}
