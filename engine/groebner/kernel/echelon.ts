// Gaussian elimination of one sparse row in a dense one. Column 0 is the greatest word.
import { get, set } from './layout';
import { difference, endOf, invert, primeSquared, reduce, setModulus } from './modulus';

// Two levels of flags tell which groups of 8, and of 512, columns hold anything.
const FINE = 3;
const COARSE = 9;

let dense: u32 = 0;
let pivots: u32 = 0;
let reducers: u32 = 0;
let fine: u32 = 0;
let coarse: u32 = 0;
let width: u32 = 0;

/** `columns` is a multiple of 512. The space, 17 bytes a column, is all zero at first. */
export function useMatrix(p: u32, space: u32, columns: u32): void {
  setModulus(p);
  width = columns;
  pivots = space;
  reducers = pivots + 4 * columns;
  dense = reducers + 4 * columns;
  fine = dense + 8 * columns;
  coarse = fine + (columns >> FINE);
}

function subtractTerms(factor: i64, at: u32, end: u32): void {
  const sums = dense;
  const fineFlags = fine;
  const coarseFlags = coarse;
  const square = primeSquared;
  for (; at < end; at += 8) {
    const column = load<u32>(at);
    const sum = sums + (column << 3);
    store<i64>(sum, difference(load<i64>(sum), factor * <i64>load<u32>(at, 4), square));
    store<u8>(fineFlags + (column >> FINE), 1);
    store<u8>(coarseFlags + (column >> COARSE), 1);
  }
}

let out: u32 = 0;
let reducerCount: u32 = 0;

function clearGroup(group: u32): void {
  for (let column = group << FINE; column < (group + 1) << FINE; column++) {
    const sum = load<u64>(dense + (column << 3));
    if (sum == 0) continue;
    store<u64>(dense + (column << 3), 0);
    const value = reduce(sum);
    if (value == 0) continue;
    const pivot = <u32>get(pivots, column);
    if (pivot == 0) {
      store<u32>(out, column);
      store<u32>(out, value, 4);
      out += 8;
    } else {
      subtractTerms(value, pivot + 12, endOf(pivot));
      set(reducers, reducerCount++, column);
    }
  }
  store<u8>(fine + group, 0);
}

function makeMonic(vector: u32): void {
  if (load<u32>(vector, 8) == 1) return;
  const lead = load<u32>(vector, 8);
  const inverse = <u64>(reduce(<u64>lead * lead) == 1 ? lead : invert(lead));
  for (let at = vector + 4, end = endOf(vector); at < end; at += 8) {
    store<u32>(at, reduce(inverse * load<u32>(at, 4)), 4);
  }
}

/**
 * Reduces a row by the pivots and writes it to `result`, monic and in order; unless it vanishes it
 * is then a pivot. Returns how many pivots it took, whose columns are left in `reducers`.
 */
export function eliminate(row: u32, result: u32): u32 {
  subtractTerms(1, row + 4, endOf(row));
  out = result + 4;
  reducerCount = 0;
  for (let chunk: u32 = 0; chunk < width >> COARSE; chunk++) {
    if (load<u8>(coarse + chunk) == 0) continue;
    const first = chunk << (COARSE - FINE);
    for (let group = first; group < first + (1 << (COARSE - FINE)); group++) {
      if (load<u8>(fine + group) != 0) clearGroup(group);
    }
    store<u8>(coarse + chunk, 0);
  }
  store<u32>(result, out - result);
  if (out > result + 4) {
    makeMonic(result);
    set(pivots, load<u32>(result, 4), result);
  }
  return reducerCount;
}

/** Whether a pivot's tail holds the column of another. */
export function isReducible(pivot: u32): bool {
  for (let at = pivot + 12, end = endOf(pivot); at < end; at += 8) {
    if (get(pivots, load<u32>(at)) != 0) return true;
  }
  return false;
}
