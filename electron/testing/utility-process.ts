import { fork, type ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { constants } from 'node:os';
import type { MessagePortMain, Packet } from './ports.ts';

/** A real process that runs the given module, with `process.parentPort` as Electron has it. */
export class UtilityProcess extends EventEmitter {
  readonly child: ChildProcess;
  readonly #ports: MessagePortMain[] = [];

  constructor(modulePath: string, args: string[], env: NodeJS.ProcessEnv) {
    super();
    this.child = fork(modulePath, args, {
      env,
      execArgv: ['--import', new URL('./parent-port.ts', import.meta.url).href],
      serialization: 'advanced',
    });
    this.child.on('message', ({ port, data }: Packet) => this.#ports[port!].postMessage(data));
    this.child.on('exit', (code, signal) => {
      for (const port of this.#ports) port.close();
      this.emit('exit', code ?? constants.signals[signal!]);
    });
  }

  get isRunning(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  postMessage(data: unknown, transfer: MessagePortMain[] = []): void {
    this.#send({ data, opens: transfer.map((port) => this.#relay(port)) });
  }

  kill(): boolean {
    return this.child.kill();
  }

  #relay(port: MessagePortMain): number {
    const id = this.#ports.push(port) - 1;
    port.on('message', ({ data }) => this.#send({ port: id, data }));
    port.on('close', () => this.#send({ port: id, closes: true }));
    port.start();
    return id;
  }

  /** What is sent to a dead process is lost, as in Electron. */
  #send(packet: Packet): void {
    this.child.send(packet, () => undefined);
  }
}
