import { allocateLike, enlarged, roomFor } from './memory.ts';
import type { Trie } from './trie.ts';

/** The remembered normal forms modulo one prime, in arrays that threads can share. */
export type Arena = {
  readonly prime: number;
  /** The number of integers of `vectors` that have been handed out. */
  readonly used: Int32Array;
  /** Sparse vectors over nodes. */
  vectors: Int32Array;
  /** By edge: its offset in `vectors`, 0 if it has none, or minus the offset of an outdated one. */
  entries: Int32Array;
  /** By edge: nonzero once some thread has begun on it. */
  claims: Int32Array;
};

/** The offset of the zero vector. */
export const ZERO_VECTOR = 1;
const FIRST_FREE = 2;
const MAX_LENGTH = 2 ** 31 - 2 ** 26;

export function emptyArena(trie: Trie, prime: number): Arena {
  const { edgeNodes } = trie.memory;
  const array = (length: number): Int32Array => allocateLike(edgeNodes, length);
  const [entries, claims] = [array(edgeNodes.length), array(edgeNodes.length)];
  return { prime, used: array(1).fill(FIRST_FREE), vectors: array(4096), entries, claims };
}

export function arenaBytes({ used, entries }: Arena): number {
  return 4 * (used[0] + entries.length);
}

/** Only while no other thread is using the arena, as for all that follows. */
export function growArena(arena: Arena, trie: Trie): void {
  if (arena.used[0] > MAX_LENGTH) throw new RangeError('one normal form needs more than 8 GB');
  const length = Math.min(roomFor(arena.used[0], arena.vectors.length), MAX_LENGTH);
  arena.vectors = enlarged(arena.vectors, length);
  arena.entries = enlarged(arena.entries, trie.memory.edgeNodes.length);
  arena.claims = enlarged(arena.claims, trie.memory.edgeNodes.length);
}

/** Marks the entries that may hold a new leading word of this weight. */
export function outdateEntries({ entries }: Arena, trie: Trie, weight: number): void {
  const { edgeWeights } = trie.memory;
  for (let edge = Math.min(trie.edgeCount, entries.length) - 1; edge > 0; edge--) {
    if (edgeWeights[edge] === weight && entries[edge] > ZERO_VECTOR) entries[edge] *= -1;
  }
}

/** Keeps the lightest entries that fit in `bytes`: the others are made from them. */
export function shrinkArena(arena: Arena, trie: Trie, bytes: number): void {
  const { vectors, entries } = arena;
  const { edgeWeights } = trie.memory;
  const sizeOf = (edge: number): number => 1 + 2 * vectors[Math.abs(entries[edge])];
  const edges = entries
    .map((_, edge) => edge)
    .filter((edge) => Math.abs(entries[edge]) > ZERO_VECTOR);
  let room = bytes / 4;
  for (const edge of edges.toSorted((a, b) => edgeWeights[a] - edgeWeights[b])) {
    room -= sizeOf(edge);
    if (room < 0) entries[edge] = 0;
  }
  let used = FIRST_FREE;
  const kept = edges.filter((edge) => entries[edge] !== 0);
  for (const edge of kept.sort((a, b) => Math.abs(entries[a]) - Math.abs(entries[b]))) {
    const [start, size] = [Math.abs(entries[edge]), sizeOf(edge)];
    vectors.copyWithin(used, start, start + size);
    entries[edge] = Math.sign(entries[edge]) * used;
    used += size;
  }
  arena.used[0] = used;
  arena.claims.fill(0);
}
