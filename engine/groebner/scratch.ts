import type { Pool } from './pool.ts';
import type { Layout } from './table.ts';

/** One thread's working memory in the kernel: a dense accumulator and a stack of vectors. */
export class Scratch {
  private readonly pool: Pool;
  /** A 64-bit sum for each node; all 0 between calls. */
  private sums: Int32Array;
  private touched: Int32Array;
  private stack: Int32Array;

  constructor(pool: Pool) {
    this.pool = pool;
    this.sums = pool.allocate(0);
    this.touched = pool.allocate(0);
    this.stack = pool.allocate(0);
  }

  get layout(): Layout {
    const { sums, touched, stack } = this;
    return {
      sums: sums.byteOffset,
      touched: touched.byteOffset,
      stack: stack.byteOffset,
      stackEnd: stack.byteOffset + stack.byteLength,
    };
  }

  fit(nodeCapacity: number, stackLength: number): void {
    const { pool } = this;
    if (this.touched.length <= nodeCapacity) {
      for (const array of [this.sums, this.touched]) pool.release(array);
      this.sums = pool.allocate(2 * nodeCapacity);
      this.touched = pool.allocateUncleared(nodeCapacity + 1);
    }
    if (this.stack.length < stackLength) {
      pool.release(this.stack);
      this.stack = pool.allocateUncleared(stackLength);
    }
  }
}
