// A dense sum of sparse vectors over nodes. A sum that has been added to is never 0, so 0 marks a
// node that is not yet in the `touched` list.
import { children, entries, get, prime, stride, sums, touched } from './layout';
import { difference, endOf, primeSquared, reduce, setModulus } from './modulus';

let touchedEnd: u32 = 0;

export function resetAccumulator(): void {
  touchedEnd = touched;
  setModulus(prime);
}

/** An upper bound for the size of the drained sum. */
export function accumulatedBytes(): u32 {
  return 4 + 2 * (touchedEnd - touched);
}

/** Subtracts `amount` ≤ p² from a node's sum, and returns the new end of the list. */
function subtract(sum: u32, node: u32, amount: i64, square: i64, listEnd: u32): u32 {
  const before = load<i64>(sum);
  store<i64>(sum, difference(before, amount, square));
  store<u32>(listEnd, node);
  return listEnd + ((<u32>(before == 0)) << 2);
}

function subtractVector(factor: u32, vector: u32, listEnd: u32): u32 {
  const base = sums;
  const square = primeSquared;
  for (let at = vector + 4, end = endOf(vector); at < end; at += 8) {
    const node = load<u32>(at);
    listEnd = subtract(
      base + (node << 3),
      node,
      <i64>factor * <i64>load<u32>(at, 4),
      square,
      listEnd,
    );
  }
  return listEnd;
}

export function addTerm(node: u32, value: u32): void {
  touchedEnd = subtract(sums + (node << 3), node, prime - value, primeSquared, touchedEnd);
}

export function addMultiple(factor: u32, vector: u32): void {
  touchedEnd = subtractVector(prime - factor, vector, touchedEnd);
}

/** Adds factor · vector · letter, where the letter has this slot. All its entries exist. */
export function addProduct(factor: u32, vector: u32, slot: u32): void {
  const column = children + (slot << 2);
  const negated = <u64>(prime - factor);
  let listEnd = touchedEnd;
  for (let at = vector + 4, end = endOf(vector); at < end; at += 8) {
    const child = get(column, load<u32>(at) * stride);
    const value = load<u32>(at, 4);
    if (child > 0) {
      listEnd = subtract(sums + (child << 3), child, negated * value, primeSquared, listEnd);
    } else {
      const multiple = factor == 1 ? prime - value : reduce(negated * value);
      listEnd = subtractVector(multiple, get(entries, -child) << 2, listEnd);
    }
  }
  touchedEnd = listEnd;
}

/** Writes the sum as a vector and empties the accumulator. */
export function drain(vector: u32): void {
  const base = sums;
  let out = vector + 4;
  for (let at = touched, end = touchedEnd; at < end; at += 4) {
    const node = load<u32>(at);
    const value = reduce(load<u64>(base + (node << 3)));
    store<u64>(base + (node << 3), 0);
    store<u32>(out, node);
    store<u32>(out, value, 4);
    out += (<u32>(value != 0)) << 3;
  }
  store<u32>(vector, out - vector);
  touchedEnd = touched;
}

export function discard(): void {
  for (; touchedEnd > touched; touchedEnd -= 4)
    store<u64>(sums + (load<u32>(touchedEnd - 4) << 3), 0);
}
