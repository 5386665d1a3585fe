import { EventEmitter } from 'node:events';
import { MessageChannel, type MessagePort } from 'node:worker_threads';

/** Node's ports cannot cross processes, so what they carry is relayed in these. */
export type Packet = Readonly<{ port?: number; data?: unknown; opens?: number[]; closes?: true }>;

/** A real port behind Electron's interface: events are wrapped, and wait for `start`. */
export class MessagePortMain extends EventEmitter {
  readonly real: MessagePort;

  constructor(real: MessagePort) {
    super();
    this.real = real;
  }

  start(): void {
    this.real.on('message', (data) => this.emit('message', { data, ports: [] }));
    this.real.on('close', () => this.emit('close'));
  }

  postMessage(data: unknown): void {
    this.real.postMessage(data);
  }

  close(): void {
    this.real.close();
  }
}

export class MessageChannelMain {
  readonly #channel = new MessageChannel();
  readonly port1 = new MessagePortMain(this.#channel.port1);
  readonly port2 = new MessagePortMain(this.#channel.port2);
}
