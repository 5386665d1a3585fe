import { workerData, type MessagePort } from 'node:worker_threads';
import { Basis } from './basis.ts';
import { startsOf } from './block.ts';
import type { NodeRow } from './columns.ts';
import { lineWriter } from './ms-lines.ts';
import {
  ACTIVE_HELPERS,
  ENDED,
  hasEnded,
  STACK_FULL,
  type Assignment,
  type Delivery,
  type Printing,
  type Shift,
} from './shift.ts';
import { pacer } from './steps.ts';
import { Table } from './table.ts';

const port = workerData as MessagePort;
let basis: Basis;
let table: Table;
let memory: WebAssembly.Memory;
let shift: Shift;

function deliver(batch: number, reduced: Map<number, NodeRow>): void {
  const rows = [...reduced.values()];
  const starts = startsOf(rows.map((row) => row.nodes));
  const [nodes, values] = [0, 0].map(() => new Int32Array(starts[rows.length]));
  rows.forEach((row, i) => {
    nodes.set(row.nodes, starts[i]);
    values.set(row.values, starts[i]);
  });
  const delivery: Delivery = {
    batch,
    indices: [...reduced.keys()],
    starts,
    terms: { nodes, values },
  };
  port.postMessage(delivery, [nodes.buffer, values.buffer]);
  reduced.clear();
}

function work(helper: number): void {
  const { id, overlaps, taken, flags, layouts } = shift;
  const due = pacer(2);
  const reduced = new Map<number, NodeRow>();
  // Each thread begins at its own place in the list, so that they mostly need different entries.
  const first = Math.floor(((helper + 1) / (layouts.length + 1)) * taken.length);
  for (let step = 0; step < taken.length && !hasEnded(shift); step++) {
    const i = (first + step) % taken.length;
    const left = overlaps[3 * i];
    if (left < 0 || taken[i] !== 0 || Atomics.exchange(taken, i, 1) !== 0) continue;
    const row = table.reduce({ left, right: overlaps[3 * i + 1], shared: overlaps[3 * i + 2] });
    if (typeof row === 'string') {
      if (row === 'stack full') Atomics.store(flags, STACK_FULL, 1);
      Atomics.store(taken, i, 0);
      Atomics.store(flags, ENDED, 1);
    } else {
      reduced.set(i, row);
      if (due()) deliver(id, reduced);
    }
  }
  if (reduced.size > 0) deliver(id, reduced);
}

function joinShift(next: Shift, helper: number): void {
  shift = next;
  // Growing by nothing makes this thread see what another has added.
  memory.grow(0);
  table.use(shift.layouts[helper]);
  // The shift's end is read only after this count is raised, so whoever ends it waits for us.
  Atomics.add(shift.flags, ACTIVE_HELPERS, 1);
  try {
    work(helper);
  } finally {
    Atomics.sub(shift.flags, ACTIVE_HELPERS, 1);
    Atomics.notify(shift.flags, ACTIVE_HELPERS);
  }
}

function print({ id, notation, elements, taken }: Printing): void {
  const write = lineWriter(notation);
  const due = pacer(2);
  let delivery = { batch: id, indices: [] as number[], lines: [] as string[] };
  for (let i = elements.length - 1; i >= 0; i--) {
    if (elements[i] < 0 || Atomics.exchange(taken, i, 1) !== 0) continue;
    delivery.indices.push(i);
    delivery.lines.push(write(basis.elements[elements[i]]));
    if (!due()) continue;
    port.postMessage(delivery satisfies Delivery);
    delivery = { batch: id, indices: [], lines: [] };
  }
  port.postMessage(delivery);
}

port.on('message', ({ start, blocks, task, helper }: Assignment) => {
  if (start) {
    basis = new Basis(start.alphabet);
    memory = start.memory;
    table = new Table({ ...start, elements: basis.elements, isLate: () => hasEnded(shift) });
  }
  for (const block of blocks) basis.extend(block);
  if ('notation' in task) print(task);
  else joinShift(task, helper);
});
