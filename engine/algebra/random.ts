/** Gives an integer from 0 to `bound` − 1, for a bound up to 2^32. */
export type Random = (bound: number) => number;

/** A Weyl sequence through a 32-bit mixer. Searches are seeded so that they can be repeated. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * bound);
  };
}
