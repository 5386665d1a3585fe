import { Worker } from 'node:worker_threads';
import type { FromWorker, LaneListener, LaneOrder, ToWorker } from './lane-order.ts';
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

/** `ready` gives the worker once its code has loaded, and undefined if it cannot start. */
type Thread = Readonly<{ ready: Promise<Worker | undefined>; end(): Promise<unknown> }>;

/**
 * Threads that run lanes, all for one database. Where the host has no worker threads, lanes take
 * turns on the calling thread.
 */
export class WorkerPool {
  private readonly memoryMegabytes: () => number;
  private readonly idle = new Set<Thread>();
  private readonly all = new Set<Thread>();

  constructor(memoryMegabytes: () => number) {
    this.memoryMegabytes = memoryMegabytes;
  }

  /** Starts threads until this many are idle. */
  warm(count: number): void {
    while (this.idle.size < count) this.idle.add(this.spawn());
  }

  /** The thread is taken before this returns. */
  async run(order: LaneOrder, listener: LaneListener): Promise<Outcome<Finding>> {
    const [thread = this.spawn()] = this.idle;
    this.idle.delete(thread);
    const worker = await thread.ready;
    if (!worker) return runHere(order, listener);
    const start = performance.now();
    const outcome = await supervise(worker, order, listener);
    const isFresh = performance.now() - start < 1000 * REUSE_SECONDS;
    const isHealthy = outcome.result !== undefined && !['memory', 'heap'].includes(outcome.reason);
    if (isFresh && isHealthy && this.all.has(thread)) this.idle.add(thread);
    else await thread.end();
    return outcome;
  }

  /** Ends the idle threads beyond this many. */
  trim(count: number): void {
    for (const thread of [...this.idle].slice(count)) {
      this.idle.delete(thread);
      void thread.end();
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.all].map((thread) => thread.end()));
  }

  private spawn(): Thread {
    const worker = startWorker(this.memoryMegabytes());
    const { promise: ready, resolve } = Promise.withResolvers<Worker | undefined>();
    const thread = { ready, end: async () => worker?.terminate() };
    const forget = (): void => {
      resolve(undefined);
      this.idle.delete(thread);
      this.all.delete(thread);
    };
    this.all.add(thread);
    worker?.once('message', () => resolve(worker));
    worker?.on('error', forget).on('exit', forget);
    if (!worker) forget();
    return thread;
  }
}

function startWorker(memoryMegabytes: number): Worker | undefined {
  const entry = import.meta.url.endsWith('.ts') ? './job-worker.ts' : './job-worker.js';
  // Above the budget, so that a job pauses before its worker runs out.
  const heap = Math.max(SMALLEST_HEAP_MEGABYTES, Math.ceil(1.25 * memoryMegabytes));
  try {
    const resourceLimits = { maxOldGenerationSizeMb: heap };
    return new Worker(new URL(entry, import.meta.url), { resourceLimits });
  } catch {
    return undefined;
  }
}

async function runHere(order: LaneOrder, listener: LaneListener): Promise<Outcome<Finding>> {
  const { OrderRunner } = await import('./run-order.ts');
  const runner = new OrderRunner();
  return runner.run(order, listener).finally(() => runner.close());
}

function supervise(
  worker: Worker,
  order: LaneOrder,
  { signal, onNews }: LaneListener,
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
    else if (message.type !== 'ready') onNews(message);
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
