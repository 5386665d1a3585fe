import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { Basis } from './basis.ts';
import type { Assignment, Delivery, Shift } from './shift.ts';

/** Helper threads for one completion at a time. They only ever do work that it could do itself. */
export type Team = Readonly<{
  /** With the caller's own. */
  threads: number;
  /** Starts the threads if they are not running. */
  start(): void;
  assign(
    work: Readonly<{ basis: Basis; module: WebAssembly.Module; memory: WebAssembly.Memory }>,
    shift: Shift,
  ): void;
  /** What has arrived since the last call. */
  collect(): Delivery[];
  close(): void;
}>;

const WORKER = import.meta.url.endsWith('.ts') ? './team-worker.ts' : './team-worker.js';

type Helper = Readonly<{ worker: Worker; port: MessagePort }>;

function startHelper(): Helper {
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(new URL(WORKER, import.meta.url), {
    workerData: port2,
    transferList: [port2],
  });
  // Whatever a failed helper leaves undone, the completion does itself.
  worker.on('error', () => undefined);
  worker.unref();
  return { worker, port: port1 };
}

/** Falls back to one thread where there is no shared memory or no thread can be started. */
export function createTeam(wanted: number): Team {
  const threads = typeof SharedArrayBuffer === 'undefined' ? 1 : Math.max(1, wanted);
  let helpers: Helper[] | undefined;
  let briefed: Readonly<{ basis: WeakRef<Basis>; rounds: number }> | undefined;

  function start(): Helper[] {
    try {
      helpers ??= Array.from({ length: threads - 1 }, startHelper);
    } catch {
      helpers = [];
    }
    return helpers;
  }

  return {
    threads,
    start,
    assign({ basis, module, memory }, shift) {
      const known = briefed?.basis.deref() === basis ? briefed.rounds : undefined;
      briefed = { basis: new WeakRef(basis), rounds: basis.blocks.length };
      const news = {
        start: known === undefined ? { alphabet: basis.alphabet, module, memory } : undefined,
        blocks: basis.blocks.slice(known ?? 0),
      };
      start().forEach(({ port }, helper) =>
        port.postMessage({ ...news, shift, helper } satisfies Assignment),
      );
    },
    collect() {
      const deliveries: Delivery[] = [];
      for (const { port } of helpers ?? []) {
        for (let next; (next = receiveMessageOnPort(port));)
          deliveries.push(next.message as Delivery);
      }
      return deliveries;
    },
    close() {
      for (const { worker, port } of helpers ?? []) {
        port.close();
        void worker.terminate();
      }
      helpers = briefed = undefined;
    },
  };
}
