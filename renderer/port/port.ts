import type {
  Calls,
  EngineEvent,
  EngineMessage,
  Method,
  Request,
} from '../../engine/service/messages.ts';
import type { Link } from './link.ts';

export type PortEvent = EngineEvent | Readonly<{ type: 'connected' } | { type: 'disconnected' }>;

type Pending = Readonly<{ resolve(output: unknown): void; reject(error: Error): void }>;

const NO_CONNECTION = 'There is no connection to the engine.';

/** The page's one way to the engine. Every call settles, whatever becomes of the engine. */
export class Port {
  readonly #pending = new Map<number, Pending>();
  readonly #listeners: ((event: PortEvent) => void)[] = [];
  /** Requests made before the first connection. */
  readonly #early: Request[] = [];
  #send?: (request: Request) => void = (request) => this.#early.push(request);
  #nextId = 1;

  constructor(link: Link) {
    link({
      opened: (send) => this.#opened(send),
      received: (message) => this.#received(message),
      lost: () => this.#lost(),
    });
  }

  call<M extends Method>(method: M, input: Calls[M]['input']): Promise<Calls[M]['output']> {
    return new Promise((resolve, reject) => {
      if (!this.#send) throw new Error(NO_CONNECTION);
      const id = this.#nextId++;
      this.#pending.set(id, { resolve, reject } as Pending);
      this.#send({ id, method, input } as Request);
    });
  }

  listen(listener: (event: PortEvent) => void): void {
    this.#listeners.push(listener);
  }

  #opened(send: (request: Request) => void): void {
    this.#send = send;
    for (const request of this.#early.splice(0)) send(request);
    this.#emit({ type: 'connected' });
  }

  #lost(): void {
    if (!this.#send) return;
    this.#send = undefined;
    this.#early.length = 0;
    this.#rejectPending(NO_CONNECTION);
    this.#emit({ type: 'disconnected' });
  }

  #received(message: EngineMessage): void {
    if (message.type === 'reply' || message.type === 'refusal') {
      const pending = this.#pending.get(message.id);
      this.#pending.delete(message.id);
      if (message.type === 'reply') pending?.resolve(message.output);
      else pending?.reject(new Error(message.message));
      return;
    }
    if (message.type === 'engine-died') this.#rejectPending(message.message);
    this.#emit(message);
  }

  #rejectPending(reason: string): void {
    for (const { reject } of this.#pending.values()) reject(new Error(reason));
    this.#pending.clear();
  }

  #emit(event: PortEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}
