// Where this thread finds things in the shared memory. Arrays are byte addresses, and are described
// in ../trie.ts and ../arena.ts. The host sets these between calls.
/* eslint-disable prefer-const */

// The alphabet and the automaton.
export let stride: u32 = 0;
export let slots: u32 = 0;
export let letterWeights: u32 = 0;
export let transitions: u32 = 0;
export let matches: u32 = 0;

// The trie.
export let nodeCounter: u32 = 0;
export let nodeCapacity: u32 = 0;
export let children: u32 = 0;
export let parents: u32 = 0;
export let lastLetters: u32 = 0;
export let weights: u32 = 0;
export let states: u32 = 0;
export let edgeCounter: u32 = 0;
export let edgeCapacity: u32 = 0;
export let edgeNodes: u32 = 0;
export let edgeElements: u32 = 0;
export let edgeWeights: u32 = 0;

// The arena.
export let prime: u32 = 0;
export let entries: u32 = 0;
export let programs: u32 = 0;
export let slab: u32 = 0;
export let slabLength: u32 = 0;
export let slabCounter: u32 = 0;

// This thread's scratch.
export let sums: u32 = 0;
export let touched: u32 = 0;
export let stack: u32 = 0;
export let stackEnd: u32 = 0;

export function get(array: u32, index: u32): i32 {
  return load<i32>(array + (index << 2));
}

export function set(array: u32, index: u32, value: i32): void {
  store<i32>(array + (index << 2), value);
}
