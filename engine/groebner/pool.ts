const PAGE_BYTES = 65536;
const MAX_PAGES = 65536;

/** Allocations are whole cache lines, so that threads' counters do not share one. */
const LINE_BYTES = 64;

type Gap = { start: number; end: number };

/** Undefined where WebAssembly or its shared memory is not to be had. */
function sharedMemory(): WebAssembly.Memory | undefined {
  try {
    return new WebAssembly.Memory({ initial: 64, maximum: MAX_PAGES, shared: true });
  } catch {
    return undefined;
  }
}

/**
 * Integer arrays inside one WebAssembly memory of up to 4 GB, where the kernel and other threads
 * can see them: an array's `byteOffset` is its address. Without such a memory they are plain arrays.
 */
export class Pool {
  readonly memory = sharedMemory();
  /** The free ranges, in order and apart. Address 0 is kept as a null. */
  private readonly gaps: Gap[] = [{ start: LINE_BYTES, end: MAX_PAGES * PAGE_BYTES - LINE_BYTES }];
  /** Memory from here on has never been handed out, so it holds zeros and takes no room. */
  private fresh = 0;

  /** Filled with zeros. */
  allocate(length: number): Int32Array {
    const { fresh } = this;
    const array = this.allocateUncleared(length);
    return array.fill(0, 0, Math.max(0, fresh - array.byteOffset) / 4);
  }

  allocateUncleared(length: number): Int32Array {
    const { memory, gaps } = this;
    if (!memory) return new Int32Array(length);
    const bytes = bytesFor(length);
    const gap = gaps.find(({ start, end }) => end - start >= bytes);
    if (!gap) throw new RangeError('the multiplication table needs more than its 4 GB of memory');
    gap.start += bytes;
    this.fresh = Math.max(this.fresh, gap.start);
    const pages = memory.buffer.byteLength / PAGE_BYTES;
    // Growing takes time for every shared memory of the thread, and untouched pages cost nothing.
    if (gap.start > pages * PAGE_BYTES) {
      memory.grow(Math.min(2 * Math.ceil(gap.start / PAGE_BYTES), MAX_PAGES) - pages);
    }
    return new Int32Array(memory.buffer, gap.start - bytes, length);
  }

  copyOf(array: Int32Array): Int32Array {
    const copy = this.allocateUncleared(array.length);
    copy.set(array);
    return copy;
  }

  /** The array itself if it is long enough; else a longer copy, and the array is released. */
  enlarged(array: Int32Array, length: number): Int32Array {
    if (array.length >= length) return array;
    const larger = this.allocate(length);
    larger.set(array);
    this.release(array);
    return larger;
  }

  release(array: Int32Array): void {
    if (!this.memory) return;
    const { gaps } = this;
    const freed = { start: array.byteOffset, end: array.byteOffset + bytesFor(array.length) };
    let at = gaps.findIndex(({ start }) => start >= freed.end);
    if (gaps[at].start === freed.end) freed.end = gaps.splice(at, 1)[0].end;
    if (gaps[at - 1]?.end === freed.start) freed.start = gaps.splice(--at, 1)[0].start;
    gaps.splice(at, 0, freed);
  }
}

function bytesFor(length: number): number {
  return LINE_BYTES * Math.max(1, Math.ceil((4 * length) / LINE_BYTES));
}

/** The least doubling of `capacity` that leaves an eighth free. */
export function roomFor(used: number, capacity: number): number {
  while (used > 0.875 * capacity) capacity *= 2;
  return capacity;
}
