import type { Alphabet } from './alphabet.ts';
import type { Arena } from './arena.ts';
import type { Automaton } from './automaton.ts';
import type { Block } from './block.ts';
import type { NodeRow } from './columns.ts';
import type { TrieMemory } from './trie.ts';

/**
 * Overlaps that several threads reduce through one shared table. A shift ends when a thread raises
 * its stop flag; the table's arrays are replaced only between shifts.
 */
export type Shift = Readonly<{
  /** The same for all shifts on one list of overlaps. */
  batch: number;
  /** Triples (left, right, shared); left is −1 for a source that is no overlap. */
  overlaps: Int32Array;
  /** By overlap: nonzero once a thread has taken it. */
  taken: Int32Array;
  flags: Int32Array;
  automaton: Automaton;
  memory: TrieMemory;
  arena: Arena;
}>;

/** Indices into `flags`. */
export const STOP = 0;
export const ACTIVE_HELPERS = 1;

/** The rounds that a helper has not seen. With `alphabet`, they begin another basis. */
export type Briefing = Readonly<{ alphabet?: Alphabet; blocks: readonly Block[] }>;

/** A helper begins at this fraction of the list, so that threads mostly need different entries. */
export type Assignment = Briefing & Readonly<{ shift: Shift; offset: number }>;

/** The normal form of overlap `indices[i]` is the terms `starts[i] … starts[i + 1]` of `terms`. */
export type Delivery = Readonly<{
  batch: number;
  indices: readonly number[];
  starts: Int32Array;
  terms: NodeRow;
}>;
