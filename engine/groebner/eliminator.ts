import type { NodeRow } from './columns.ts';
import type { Pool } from './pool.ts';
import type { Kernel } from './table.ts';

export type EliminatorOptions = Readonly<{
  kernel: Kernel;
  pool: Pool;
  prime: number;
  tracing: boolean;
}>;

/** A row's source, and the sources of the pivots that were subtracted from it. */
type Origin = Readonly<{ source: number; reducers: number[] }>;

const COLUMN_MULTIPLE = 512;

/** A matrix modulo a prime in echelon form, in the kernel's memory. Column 0 is the greatest word. */
export class Eliminator {
  private readonly options: EliminatorOptions;
  private readonly width: number;
  /** The kernel's working space, which begins with each column's pivot and the last reducers. */
  private readonly space: Int32Array;
  /** They hold the pivots. */
  private readonly slabs: Int32Array[] = [];
  private slab: Int32Array = new Int32Array(0);
  private used = 0;
  private readonly origins = new Map<number, Origin>();

  constructor(columnCount: number, options: EliminatorOptions) {
    this.options = options;
    this.width = COLUMN_MULTIPLE * Math.ceil(columnCount / COLUMN_MULTIPLE);
    this.space = options.pool.allocate((17 * this.width) / 4);
  }

  /** The leading columns of the pivots, last first. */
  get leads(): number[] {
    return [...this.origins.keys()].sort((a, b) => b - a);
  }

  /** Reduces a row, whose nodes have these columns, and makes what is left of it a pivot. */
  insert(source: number, { nodes, values }: NodeRow, columns: Int32Array): void {
    const address = this.freeAddress();
    const { slab, used } = this;
    const { prime } = this.options;
    slab[used] = 4 + 8 * nodes.length;
    for (let i = 0; i < nodes.length; i++) {
      slab[used + 1 + 2 * i] = columns[nodes[i]];
      slab[used + 2 + 2 * i] = values[i] + (prime & (values[i] >> 31));
    }
    this.eliminate(address, { source, reducers: [] });
  }

  /** Reduces a pivot's tail by the pivots of later columns. */
  backSubstitute(lead: number): void {
    const pivot = this.space[lead];
    if (!this.kernel.isReducible(pivot)) return;
    this.space[lead] = 0;
    this.eliminate(pivot, this.origins.get(lead)!);
  }

  /** The address of a pivot, and where it came from. */
  pivot(lead: number): Origin & Readonly<{ address: number }> {
    const { source, reducers } = this.origins.get(lead)!;
    return { source, reducers, address: this.space[lead] };
  }

  release(): void {
    for (const array of [this.space, ...this.slabs]) this.options.pool.release(array);
  }

  /** Set up anew at each use, as the kernel serves other calls in between. */
  private get kernel(): Kernel {
    const { kernel, prime } = this.options;
    kernel.useMatrix(prime, this.space.byteOffset, this.width);
    return kernel;
  }

  private eliminate(address: number, origin: Origin): void {
    const count = this.kernel.eliminate(address, this.freeAddress());
    const { slab, used, space, width } = this;
    if (slab[used] === 4) return;
    for (let i = 0; this.options.tracing && i < count; i++) {
      origin.reducers.push(this.origins.get(space[width + i])!.source);
    }
    this.origins.set(slab[used + 1], origin);
    this.used += slab[used] / 4;
  }

  /** An address with room for a full row. */
  private freeAddress(): number {
    const row = 1 + 2 * this.width;
    if (this.used + row > this.slab.length) {
      this.slab = this.options.pool.allocateUncleared(
        Math.max(2 * row, Math.min(2 * this.slab.length, 2 ** 24)),
      );
      this.slabs.push(this.slab);
      this.used = 0;
    }
    return this.slab.byteOffset + 4 * this.used;
  }
}
