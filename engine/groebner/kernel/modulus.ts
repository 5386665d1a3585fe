// Arithmetic modulo a prime p below 2^31. A vector is its size in bytes and then pairs (column,
// residue from 1 to p − 1). A sum is a 64-bit number up to p², and is reduced only when it is read.

let modulus: u64 = 0;
let bits: u64 = 0;
/** ⌊4^bits / p⌋, for Barrett's reduction. */
let reciprocal: u64 = 0;
export let primeSquared: i64 = 0;

export function setModulus(p: u32): void {
  if (modulus == p) return;
  modulus = p;
  primeSquared = modulus * modulus;
  bits = 32 - clz<u32>(p);
  reciprocal = ((<u64>1) << (2 * bits)) / modulus;
}

/** n mod p for n ≤ p². The estimated quotient is short by at most 2. */
export function reduce(n: u64): u32 {
  const p = modulus;
  let r = n - (((n >> (bits - 1)) * reciprocal) >> (bits + 1)) * p;
  r = select<u64>(r - p, r, r >= p);
  return <u32>select<u64>(r - p, r, r >= p);
}

/** sum − amount modulo p², in 1 … p², for an amount below p². */
export function difference(sum: i64, amount: i64, square: i64): i64 {
  const after = sum - amount;
  return select<i64>(after, after + square, after > 0);
}

/** By Fermat's little theorem. */
export function invert(residue: u32): u32 {
  let inverse: u64 = 1;
  let power: u64 = residue;
  for (let exponent = modulus - 2; exponent > 0; exponent >>= 1) {
    if (exponent & 1) inverse = reduce(inverse * power);
    power = reduce(power * power);
  }
  return <u32>inverse;
}

export function endOf(vector: u32): u32 {
  return vector + load<u32>(vector);
}
