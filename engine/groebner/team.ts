import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { Basis } from './basis.ts';
import type { Assignment, Delivery, Printing, Shift } from './shift.ts';

/** Helper threads for one completion at a time. They only ever do work that it could do itself. */
export type Team = Readonly<{
  /** With the caller's own. */
  threads: number;
  /** Starts the threads if they are not running. */
  assign(
    work: Readonly<{ basis: Basis; module: WebAssembly.Module; memory: WebAssembly.Memory }>,
    shift: Shift,
  ): void;
  /** Does nothing unless the helpers have worked on this basis. */
  print(basis: Basis, printing: Printing): void;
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

  const knows = (basis: Basis): boolean => briefed?.basis.deref() === basis;

  function post(basis: Basis, message: Pick<Assignment, 'start' | 'task'>): void {
    const blocks = basis.blocks.slice(message.start ? 0 : briefed!.rounds);
    briefed = { basis: new WeakRef(basis), rounds: basis.blocks.length };
    start().forEach(({ port }, helper) =>
      port.postMessage({ ...message, blocks, helper } satisfies Assignment),
    );
  }

  return {
    threads,
    assign({ basis, module, memory }, task) {
      post(basis, {
        task,
        start: knows(basis) ? undefined : { alphabet: basis.alphabet, module, memory },
      });
    },
    print(basis, task) {
      if (knows(basis)) post(basis, { task });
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
