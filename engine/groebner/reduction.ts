import type { NodeRow } from './columns.ts';
import { newBatchId, sharedArray } from './shift.ts';
import { isOverlap, type Source } from './source.ts';
import { pacer } from './steps.ts';
import type { Tables } from './tables.ts';

/** Helpers are called in once a batch has taken this long. */
const SOLO_MILLISECONDS = 4;

/** The normal form of one source modulo a prime. */
export function* reduceOne(
  tables: Tables,
  source: Source,
  prime: number,
): Generator<undefined, NodeRow, void> {
  for (;;) {
    const row = tables.tryReduce(source, prime);
    if (row) return row;
    yield;
  }
}

function packOverlaps(sources: readonly Source[]): Int32Array {
  const overlaps = sharedArray(3 * sources.length);
  sources.forEach((source, i) => {
    overlaps[3 * i] = isOverlap(source) ? source.left : -1;
    if (!isOverlap(source)) return;
    overlaps[3 * i + 1] = source.right;
    overlaps[3 * i + 2] = source.shared;
  });
  return overlaps;
}

/** Reduces sources modulo a prime on all threads, and reports each once, in any order. */
export function* reduceAll(
  tables: Tables,
  { sources, prime }: Readonly<{ sources: readonly Source[]; prime: number }>,
  report: (index: number, row: NodeRow) => void,
): Generator<undefined, void, void> {
  const { team } = tables;
  const batch = newBatchId();
  const taken = team ? sharedArray(sources.length) : new Int32Array(sources.length);
  const reported = new Uint8Array(sources.length);
  const helpAt = performance.now() + SOLO_MILLISECONDS;
  const due = pacer();
  let overlaps: Int32Array | undefined;

  function accept(index: number, row: NodeRow): void {
    if (reported[index] === 0) report(index, row);
    reported[index] = 1;
  }

  function collect(): void {
    for (const delivery of team?.collect() ?? []) {
      if (delivery.batch !== batch || !('terms' in delivery)) continue;
      const { indices, starts, terms } = delivery;
      indices.forEach((index, i) => {
        const [start, end] = [starts[i], starts[i + 1]];
        accept(index, {
          nodes: terms.nodes.subarray(start, end),
          values: terms.values.subarray(start, end),
        });
      });
    }
  }

  function attempt(index: number): void {
    if (team && performance.now() > helpAt) {
      overlaps ??= packOverlaps(sources);
      tables.beginShift(prime, { id: batch, overlaps, taken });
    }
    const row = tables.tryReduce(sources[index], prime);
    if (row) accept(index, row);
  }

  try {
    // The second pass joins in on what helpers have taken and not delivered.
    for (const pass of ['untaken', 'unreported']) {
      for (let index = 0; index < sources.length; index++) {
        if (pass === 'untaken' && Atomics.exchange(taken, index, 1) !== 0) continue;
        if (pass === 'unreported' && reported[index] === 0) collect();
        while (reported[index] === 0) {
          attempt(index);
          if (!due()) continue;
          collect();
          yield;
        }
      }
    }
  } finally {
    tables.endShift();
  }
}
