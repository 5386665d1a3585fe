import type { Alphabet } from './alphabet.ts';
import type { Block } from './block.ts';
import type { NodeRow } from './columns.ts';
import type { Notation } from './ms-lines.ts';
import type { Layout } from './table.ts';

/** Overlaps for several threads to reduce through one shared table. */
export type Batch = Readonly<{
  id: number;
  /** Triples (left, right, shared); left is −1 for a source that is no overlap. */
  overlaps: Int32Array;
  /** By overlap: nonzero once a thread has taken it. */
  taken: Int32Array;
}>;

/** A stretch of work on a batch. Any thread may end it, and arrays move only between shifts. */
export type Shift = Batch &
  Readonly<{ flags: Int32Array; /** By helper. */ layouts: readonly Layout[] }>;

/** Indices into `flags`. */
export const ENDED = 0;
export const ACTIVE_HELPERS = 1;
export const STACK_FULL = 2;

/** A helper that has not stopped by now is taken to be dead. */
const PATIENCE_MILLISECONDS = 600_000;

let batches = 0;

/** Tells a batch's deliveries from late ones of an earlier batch. */
export function newBatchId(): number {
  return ++batches;
}

export function sharedArray(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * length));
}

export function newFlags(): Int32Array {
  return sharedArray(3);
}

export function hasEnded({ flags }: Shift): boolean {
  return Atomics.load(flags, ENDED) !== 0;
}

/** Returns once every helper has left the shift. */
export function endShift({ flags }: Shift): void {
  Atomics.store(flags, ENDED, 1);
  for (let active; (active = Atomics.load(flags, ACTIVE_HELPERS)) > 0;) {
    if (Atomics.wait(flags, ACTIVE_HELPERS, active, PATIENCE_MILLISECONDS) === 'timed-out') {
      throw new Error('a helper thread does not answer');
    }
  }
}

/** Elements to write out, by id; −1 for a row that is none. */
export type Printing = Readonly<{
  id: number;
  notation: Notation;
  elements: Int32Array;
  taken: Int32Array;
}>;

export type Assignment = Readonly<{
  /** Present when the helper has not worked on this basis before. */
  start?: Readonly<{ alphabet: Alphabet; module: WebAssembly.Module; memory: WebAssembly.Memory }>;
  /** The rounds that it has not seen. */
  blocks: readonly Block[];
  task: Shift | Printing;
  helper: number;
}>;

/** For item `indices[i]` of a batch: its line, or the terms `starts[i] … starts[i + 1]` of its normal form. */
export type Delivery = Readonly<{ batch: number; indices: readonly number[] }> &
  Readonly<{ lines: readonly string[] } | { starts: Int32Array; terms: NodeRow }>;
