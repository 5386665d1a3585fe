import { Store } from '../../db/store.ts';
import { createHandlers, type Handlers } from './calls.ts';
import { JobDesk } from './job-desk.ts';
import { failureOf } from './failure.ts';
import type { Calls, EngineEvent, EngineMessage, Method } from './messages.ts';
import { parseRequest, requestId } from './requests.ts';

/** The engine's end of one port. */
export type Client = Readonly<{ receive(message: unknown): void; close(): void }>;

type Send = (message: EngineMessage) => void;

type Opened = Readonly<{ store: Store; desk: JobDesk; handlers: Handlers }>;

/** Answers the requests of any number of pages, whatever carries their messages. */
export class Engine {
  private readonly databasePath: string;
  private readonly clients = new Set<Send>();
  private readonly pending = new Set<Promise<void>>();
  private opened?: Opened;
  private closing?: Promise<void>;

  constructor(databasePath: string) {
    this.databasePath = databasePath;
  }

  connect(send: Send): Client {
    this.clients.add(send);
    try {
      this.open();
    } catch (error) {
      send({ type: 'storage-failed', message: failureOf(error).message });
    }
    return {
      receive: (message) => {
        const answering = this.answer(message, send).finally(() => this.pending.delete(answering));
        this.pending.add(answering);
      },
      close: () => this.clients.delete(send),
    };
  }

  /** Saves all work. */
  close(): Promise<void> {
    this.closing ??= (async () => {
      await this.opened?.desk.close();
      await Promise.all(this.pending);
      this.opened?.store.close();
    })();
    return this.closing;
  }

  /** A database that was refused is tried again with each request. */
  private open(): Opened {
    if (this.opened) return this.opened;
    const store = new Store(this.databasePath);
    const desk = new JobDesk(store, (event) => this.broadcast(event));
    this.opened = { store, desk, handlers: createHandlers(store, desk) };
    return this.opened;
  }

  private async answer(message: unknown, send: Send): Promise<void> {
    const id = requestId(message);
    if (id === undefined) return;
    try {
      const { method, input } = parseRequest(message);
      send({ type: 'reply', id, output: await this.call(method, input) });
    } catch (error) {
      const failure = failureOf(error);
      if (failure.kind === 'storage') send({ type: 'storage-failed', message: failure.message });
      send({ type: 'refusal', id, message: failure.message });
    }
  }

  private async call<M extends Method>(
    method: M,
    input: Calls[M]['input'],
  ): Promise<Calls[M]['output']> {
    return this.open().handlers[method](input);
  }

  private broadcast(event: EngineEvent): void {
    for (const send of this.clients) send(event);
  }
}
