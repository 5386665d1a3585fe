/** An array that other threads can see, if `like` is one. */
export function allocateLike(like: Int32Array, length: number): Int32Array {
  return allocate(length, like.buffer instanceof ArrayBuffer ? 'private' : 'shared');
}

export type Sharing = 'private' | 'shared';

export function allocate(length: number, sharing: Sharing): Int32Array {
  return sharing === 'shared'
    ? new Int32Array(new SharedArrayBuffer(4 * length))
    : new Int32Array(length);
}

/** The array itself if it is long enough, else a longer copy. */
export function enlarged(array: Int32Array, length: number): Int32Array {
  if (array.length >= length) return array;
  const larger = allocateLike(array, length);
  larger.set(array);
  return larger;
}

/** The least doubling of `capacity` that leaves a quarter free. */
export function roomFor(used: number, capacity: number): number {
  while (used > 0.75 * capacity) capacity *= 2;
  return capacity;
}
