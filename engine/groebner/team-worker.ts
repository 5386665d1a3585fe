import { workerData, type MessagePort } from 'node:worker_threads';
import { Basis } from './basis.ts';
import { startsOf } from './block.ts';
import type { NodeRow } from './columns.ts';
import { ACTIVE_HELPERS, STOP, type Assignment, type Delivery, type Shift } from './shift.ts';
import { pacer } from './steps.ts';
import { Table } from './table.ts';
import { Trie } from './trie.ts';

const port = workerData as MessagePort;
let basis: Basis;
let table: Table;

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

function work({ batch, overlaps, taken, flags }: Shift, offset: number): void {
  const stopped = (): boolean => Atomics.load(flags, STOP) !== 0;
  const due = pacer(2);
  const reduced = new Map<number, NodeRow>();
  for (let step = 0; step < taken.length && !stopped(); step++) {
    const i = (step + Math.floor(offset * taken.length)) % taken.length;
    const [left, right, shared] = [overlaps[3 * i], overlaps[3 * i + 1], overlaps[3 * i + 2]];
    if (left < 0 || Atomics.exchange(taken, i, 1) !== 0) continue;
    const row = table.reduce({ left, right, shared }, stopped);
    if (typeof row === 'string') {
      Atomics.store(taken, i, 0);
      Atomics.store(flags, STOP, 1);
    } else {
      reduced.set(i, row);
      if (due()) deliver(batch, reduced);
    }
  }
  deliver(batch, reduced);
}

port.on('message', ({ alphabet, blocks, shift, offset }: Assignment) => {
  if (alphabet) basis = new Basis(alphabet);
  for (const block of blocks) basis.extend(block);
  const trie = new Trie(basis.alphabet, shift.automaton, shift.memory);
  trie.concurrent = true;
  if (alphabet) table = new Table(trie, basis.elements, shift.arena);
  table.use(trie, shift.arena);
  // The flag is read only after this count is raised, so whoever stops a shift waits for us.
  Atomics.add(shift.flags, ACTIVE_HELPERS, 1);
  try {
    work(shift, offset);
  } finally {
    Atomics.sub(shift.flags, ACTIVE_HELPERS, 1);
    Atomics.notify(shift.flags, ACTIVE_HELPERS);
  }
});
