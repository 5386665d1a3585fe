import { invertModulo } from '../algebra/primes.ts';

/** Adding this before truncating rounds any quotient below 2^30 in size to the nearest integer. */
const ROUNDING_BIAS = 2 ** 30 + 0.5;

/** Adding and subtracting this rounds a double below 2^51 in size to the nearest integer. */
const ROUNDER = 1.5 * 2 ** 52;

/** Arithmetic modulo a prime below 2^31, on residues of size at most about p/2. */
export class Modulus {
  readonly prime: number;
  private readonly reciprocal: number;
  /** 2^30 · p modulo 2^32: undoes ROUNDING_BIAS in a product. */
  private readonly biasCorrection: number;

  constructor(prime: number) {
    this.prime = prime;
    this.reciprocal = 1 / prime;
    this.biasCorrection = Math.imul(2 ** 30, prime);
  }

  /** For an integer below 2^52 in size. Multiples of p give exactly 0. */
  reduce(n: number): number {
    return (n - (n * this.reciprocal + ROUNDER - ROUNDER) * this.prime) | 0;
  }

  /** Shoup's method: the quotient in floating point, the remainder in wrapping 32-bit integers. */
  multiply(a: number, b: number): number {
    const quotient = (a * this.reciprocal * b + ROUNDING_BIAS) | 0;
    return (Math.imul(a, b) - Math.imul(quotient, this.prime) + this.biasCorrection) | 0;
  }

  invert(a: number): number {
    return this.reduce(invertModulo(this.positive(a), this.prime));
  }

  positive(a: number): number {
    return a < 0 ? a + this.prime : a;
  }

  residueOf(n: number | bigint): number {
    return this.reduce(typeof n === 'number' ? n : Number(n % BigInt(this.prime)));
  }
}
