import { roomFor, type Pool } from './pool.ts';
import type { Layout } from './table.ts';
import type { Trie } from './trie.ts';

/** In `entries`: some thread has begun on it. */
const CLAIMED = -1;

const FIRST_SLAB_LENGTH = 1 << 14;

/** The remembered normal forms modulo one prime. Only while no thread uses it may it be changed. */
export class Arena {
  readonly prime: number;
  private readonly pool: Pool;
  private readonly trie: Trie;
  /** By edge: a quarter of its vector's address, minus that if it is outdated, CLAIMED or 0. */
  private entries: Int32Array;
  /** By element: the address of its program with this prime's coefficients, or 0. */
  private programs: Int32Array;
  /** They hold the vectors and programs, each of which begins with its size in bytes. */
  private slabs: Int32Array[] = [];
  /** How much of the last slab has been asked for. */
  private readonly slabCounter: Int32Array;

  constructor(pool: Pool, trie: Trie, prime: number) {
    this.pool = pool;
    this.trie = trie;
    this.prime = prime;
    this.entries = pool.allocate(0);
    this.programs = pool.allocate(64);
    this.slabCounter = pool.allocate(1);
    this.addSlab(FIRST_SLAB_LENGTH);
  }

  get bytes(): number {
    return this.slabs.reduce((sum, slab) => sum + slab.byteLength, this.entries.byteLength);
  }

  get layout(): Layout {
    const { prime, slab } = this;
    return {
      prime,
      entries: this.entries.byteOffset,
      programs: this.programs.byteOffset,
      slab: slab.byteOffset,
      slabLength: slab.length,
      slabCounter: this.slabCounter.byteOffset,
    };
  }

  /** Makes room for the trie's edges, for these elements, and for more vectors if it has run out. */
  fit(elementCount: number): void {
    const { pool } = this;
    this.entries = pool.enlarged(this.entries, this.trie.memory.edgeNodes.length);
    this.programs = pool.enlarged(this.programs, roomFor(elementCount, this.programs.length));
    const overshoot = this.slabCounter[0] - this.slab.length;
    // Running out unwinds unfinished entries, so slabs grow: fast while that costs little memory.
    const growth = Math.ceil(Math.max(Math.min(3 * this.bytes, 2 ** 25), this.bytes / 4) / 4);
    if (overshoot > 0) this.addSlab(Math.max(2 * overshoot, growth));
  }

  /** Marks the entries that may hold a new leading word of this weight. */
  outdate(weight: number): void {
    const { entries } = this;
    const { edgeWeights } = this.trie.memory;
    for (let edge = Math.min(this.trie.edgeCount, entries.length) - 1; edge > 0; edge--) {
      if (edgeWeights[edge] === weight && entries[edge] > 0) entries[edge] *= -1;
    }
  }

  /** Keeps the entries of the lowest weights that fit in `bytes`: the others are made from them. */
  shrink(bytes: number): void {
    const { entries, slabs } = this;
    const { edgeWeights } = this.trie.memory;
    const memory = new Int32Array(this.pool.memory!.buffer);
    const lengthOf = (edge: number): number =>
      Math.abs(entries[edge]) > -CLAIMED ? memory[Math.abs(entries[edge])] / 4 : 0;
    const lengths: number[] = [];
    entries.forEach(
      (_, edge) =>
        (lengths[edgeWeights[edge]] = (lengths[edgeWeights[edge]] ?? 0) + lengthOf(edge)),
    );
    let [kept, total, heaviest] = [0, 0, -1];
    lengths.forEach((length, weight) => {
      total += length;
      if (4 * total <= bytes) [kept, heaviest] = [total, weight];
    });
    this.slabs = [];
    this.addSlab(kept + FIRST_SLAB_LENGTH);
    const { slab, slabCounter } = this;
    entries.forEach((entry, edge) => {
      const length = edgeWeights[edge] <= heaviest ? lengthOf(edge) : 0;
      slab.set(memory.subarray(Math.abs(entry), Math.abs(entry) + length), slabCounter[0]);
      entries[edge] = length === 0 ? 0 : Math.sign(entry) * (slab.byteOffset / 4 + slabCounter[0]);
      slabCounter[0] += length;
    });
    this.programs.fill(0);
    for (const old of slabs) this.pool.release(old);
  }

  release(): void {
    for (const array of [this.entries, this.programs, this.slabCounter, ...this.slabs]) {
      this.pool.release(array);
    }
  }

  private get slab(): Int32Array {
    return this.slabs[this.slabs.length - 1];
  }

  private addSlab(length: number): void {
    this.slabs.push(this.pool.allocateUncleared(length));
    this.slabCounter[0] = 0;
  }
}
