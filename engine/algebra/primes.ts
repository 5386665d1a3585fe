/** Residues are kept in 32-bit integers, so a characteristic stays below this. */
export const PRIME_LIMIT = 2 ** 31;

export function isPrime(n: number): boolean {
  if (!Number.isSafeInteger(n) || n < 2) return false;
  if (n % 2 === 0) return n === 2;
  for (let divisor = 3; divisor * divisor <= n; divisor += 2) if (n % divisor === 0) return false;
  return true;
}

/** a·b mod p for residues 0 ≤ a, b < p < 2^31. Splitting b keeps each product below 2^53. */
export function multiplyModulo(a: number, b: number, p: number): number {
  return (((a * (b >>> 16)) % p) * 65536 + a * (b & 65535)) % p;
}

/** The residue b with a·b ≡ 1 (mod p), for 0 < a < p. */
export function invertModulo(a: number, p: number): number {
  let [r0, r1, t0, t1] = [p, a, 0, 1];
  while (r1 !== 0) {
    const quotient = Math.floor(r0 / r1);
    const r2 = r0 - quotient * r1;
    const t2 = t0 - quotient * t1;
    r0 = r1;
    r1 = r2;
    t0 = t1;
    t1 = t2;
  }
  if (r0 !== 1) throw new RangeError(`${a} has no inverse modulo ${p}`);
  return t0 < 0 ? t0 + p : t0;
}
