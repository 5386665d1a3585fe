import type { Chores, Order, Outcome } from './chores.ts';

type Waiting = Readonly<{ order: Order; settle(outcome: Outcome): void }>;

/** Does chores one after another on a worker, so that no input can freeze the page. */
export class Thread {
  /** In the order of asking, which is the order of the outcomes. */
  readonly #waiting: Waiting[] = [];
  #worker?: Worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

  constructor() {
    this.#worker?.addEventListener('message', ({ data }) => this.#waiting.shift()?.settle(data));
    this.#worker?.addEventListener('error', () => this.#goOnWithoutWorker());
    this.#worker?.addEventListener('messageerror', () => this.#goOnWithoutWorker());
  }

  async do<Name extends keyof Chores>(
    name: Name,
    ...inputs: Parameters<Chores[Name]>
  ): Promise<ReturnType<Chores[Name]>> {
    const outcome = await new Promise<Outcome>((settle) =>
      this.#start({ order: { name, inputs }, settle }),
    );
    if ('failure' in outcome) throw new Error(outcome.failure);
    return outcome.output as ReturnType<Chores[Name]>;
  }

  #start(waiting: Waiting): void {
    if (this.#worker) {
      this.#worker.postMessage(waiting.order);
      this.#waiting.push(waiting);
    } else {
      void import('./chores.ts').then(({ carryOut }) => waiting.settle(carryOut(waiting.order)));
    }
  }

  #goOnWithoutWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const waiting of this.#waiting.splice(0)) this.#start(waiting);
  }
}
