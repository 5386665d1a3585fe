import { Worker } from 'node:worker_threads';
import type { FromWorker, LaneOrder, ToWorker } from './lane-order.ts';
import { failureOf } from './failure.ts';
import type { Outcome } from './lane.ts';
import type { Finding } from './problem.ts';
import { afterSeconds } from './timers.ts';

/** A worker that has not heard a stop after this long is ended; its last checkpoint stands. */
const DEAF_SECONDS = 5;

/** The same for one that is past its time limit, which may be loading or saving a great deal. */
const OVERRUN_SECONDS = 30;

/** After a longer run a worker is replaced, which gives its memory back at once. */
const REUSE_SECONDS = 3;

const SMALLEST_HEAP_MEGABYTES = 1024;

export type LaneListener = Readonly<{ signal: AbortSignal; onMessage(message: FromWorker): void }>;

/** Threads that run lanes. They all serve one database. */
export class WorkerPool {
  private readonly memoryMegabytes: () => number;
  private readonly idle = new Set<Worker>();
  private readonly all = new Set<Worker>();

  constructor(memoryMegabytes: () => number) {
    this.memoryMegabytes = memoryMegabytes;
  }

  /** Starts workers until this many are idle. */
  warm(count: number): void {
    while (this.idle.size < count) this.idle.add(this.spawn());
  }

  /** Never rejects. The worker is taken before this returns. */
  async run(order: LaneOrder, listener: LaneListener): Promise<Outcome<Finding>> {
    const [worker = this.spawn()] = this.idle;
    this.idle.delete(worker);
    const start = performance.now();
    const outcome = await supervise(worker, order, listener);
    const isFresh = performance.now() - start < 1000 * REUSE_SECONDS;
    const isHealthy = outcome.result !== undefined && !['memory', 'heap'].includes(outcome.reason);
    if (isFresh && isHealthy && this.all.has(worker)) this.idle.add(worker);
    else await worker.terminate();
    return outcome;
  }

  /** Ends the idle workers beyond this many. */
  trim(count: number): void {
    for (const worker of [...this.idle].slice(count)) {
      this.idle.delete(worker);
      void worker.terminate();
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.all].map((worker) => worker.terminate()));
  }

  private spawn(): Worker {
    const entry = import.meta.url.endsWith('.ts') ? './job-worker.ts' : './job-worker.js';
    // Above the budget, so that a job pauses before its worker runs out.
    const heap = Math.max(SMALLEST_HEAP_MEGABYTES, 1.25 * this.memoryMegabytes());
    const resourceLimits = { maxOldGenerationSizeMb: Math.ceil(heap) };
    const worker = new Worker(new URL(entry, import.meta.url), { resourceLimits });
    const forget = (): void => {
      this.idle.delete(worker);
      this.all.delete(worker);
    };
    this.all.add(worker);
    return worker.on('error', forget).on('exit', forget);
  }
}

function supervise(
  worker: Worker,
  order: LaneOrder,
  { signal, onMessage }: LaneListener,
): Promise<Outcome<Finding>> {
  const { promise, resolve } = Promise.withResolvers<Outcome<Finding>>();
  const send = (message: ToWorker): void => worker.postMessage(message);
  const journals = new Map<string, boolean>();
  const giveUp = (reason: 'time' | 'signal') => (): void => resolve({ reason, journals });
  let cancelDeadline = afterSeconds(order.seconds + OVERRUN_SECONDS, giveUp('time'));
  const stop = (): void => {
    cancelDeadline();
    cancelDeadline = afterSeconds(DEAF_SECONDS, giveUp('signal'));
    send({ type: 'stop' });
  };
  const hear = (message: FromWorker): void => {
    if (message.type === 'outcome') resolve(message.outcome);
    else if (message.type === 'stopping') cancelDeadline();
    else onMessage(message);
  };
  const fail = (error: Error & { code?: string }): void => {
    if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') resolve({ reason: 'heap', journals });
    else resolve({ reason: 'failed', failure: failureOf(error), journals });
  };
  const exit = (): void => fail(new Error('a worker thread ended without an answer'));
  worker.on('message', hear).on('error', fail).on('exit', exit);
  signal.addEventListener('abort', stop);
  send({ type: 'run', order });
  if (signal.aborted) stop();
  return promise.finally(() => {
    cancelDeadline();
    worker.off('message', hear).off('error', fail).off('exit', exit);
    signal.removeEventListener('abort', stop);
  });
}
