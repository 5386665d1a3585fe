import { fork, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { EngineEvent } from './messages.ts';
import { atMost } from './timers.ts';

/** A frame is the JSON text of a request or of the engine's message; the host does not read it. */
export type ToEngine = Readonly<
  | { type: 'connect' | 'close'; client: number }
  | { type: 'frame'; client: number; frame: string }
  | { type: 'shutdown' }
>;

export type FromEngine = Readonly<{ client: number; frame: string }>;

export type Channel = Readonly<{ send(frame: string): void; close(): void }>;

/** An engine that dies sooner is replaced only by the next request, so that none dies in a loop. */
const STEADY_MILLISECONDS = 3000;

const SHUTDOWN_SECONDS = 60;

/** The engine process as the loopback host sees it. One that dies is reported and replaced. */
export class EngineChild {
  private readonly databasePath: string;
  private readonly listeners = new Map<number, (frame: string) => void>();
  private child?: ChildProcess;
  private lastClient = 0;
  private isClosing = false;

  constructor(databasePath: string) {
    this.databasePath = databasePath;
    this.ensureRunning();
  }

  connect(onFrame: (frame: string) => void): Channel {
    const client = ++this.lastClient;
    this.ensureRunning();
    this.listeners.set(client, onFrame);
    this.post({ type: 'connect', client });
    return {
      send: (frame) => {
        this.ensureRunning();
        this.post({ type: 'frame', client, frame });
      },
      close: () => {
        this.listeners.delete(client);
        this.post({ type: 'close', client });
      },
    };
  }

  /** Settles once the engine has saved its work and gone. */
  async close(): Promise<void> {
    this.isClosing = true;
    const { child } = this;
    if (!child) return;
    const gone = new Promise((resolve) => child.once('exit', resolve));
    this.post({ type: 'shutdown' });
    await atMost(SHUTDOWN_SECONDS, gone);
    child.kill('SIGKILL');
  }

  private ensureRunning(): void {
    if (this.child || this.isClosing) return;
    const entry = import.meta.url.endsWith('.ts') ? './engine-process.ts' : './engine-process.js';
    const path = fileURLToPath(new URL(entry, import.meta.url));
    const child = fork(path, ['--db', this.databasePath], {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const start = performance.now();
    const bury = (cause: string): void => {
      if (this.child !== child) return;
      this.child = undefined;
      if (!this.isClosing) this.reportDeath(cause);
      if (performance.now() - start > STEADY_MILLISECONDS) this.ensureRunning();
    };
    this.child = child;
    child.on('message', ({ client, frame }: FromEngine) => this.listeners.get(client)?.(frame));
    child.on('error', (error) => bury(error.message));
    child.on('exit', (code, signal) => bury(signal ?? `exit code ${code}`));
    for (const client of this.listeners.keys()) this.post({ type: 'connect', client });
  }

  private reportDeath(cause: string): void {
    const message = `The engine stopped unexpectedly (${cause}). Its saved work can be resumed.`;
    const event: EngineEvent = { type: 'engine-died', message };
    for (const listener of this.listeners.values()) listener(JSON.stringify(event));
  }

  /** If the engine has just died the message is lost, and its exit says so. */
  private post(message: ToEngine): void {
    this.child?.send(message, () => {});
  }
}
