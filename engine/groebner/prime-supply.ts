import { isPrime } from '../algebra/primes.ts';
import { seededRandom, type Random } from '../algebra/random.ts';
import type { Block, Integers } from './block.ts';
import { Modulus } from './modulus.ts';

/**
 * The primes for a computation over QQ. They are drawn from a hash of its input, so that a run can
 * be repeated and yet no number that people write, such as 2^31 − 1, is more likely to be unlucky.
 */
export class PrimeSupply {
  private readonly random: Random;
  private readonly primes: number[];
  /** A prime that divides one of these is not used. */
  private readonly units: (number | bigint)[] = [];
  /** By prime: how many of `units` it is known not to divide; −1 if it divides one. */
  private readonly checked = new Map<number, number>();

  constructor(input: string, first: readonly number[] = []) {
    let seed = 0;
    for (let i = 0; i < input.length; i++)
      seed = (Math.imul(seed, 16777619) ^ input.charCodeAt(i)) | 0;
    this.random = seededRandom(seed);
    this.primes = [...first];
  }

  /** Rules out the primes that divide any of these integers. */
  avoid(integers: Integers): void {
    for (const n of new Set<number | bigint>(integers)) this.units.push(n);
  }

  /** Rules out the primes that divide a denominator of these rows once they are monic. */
  avoidLeadingCoefficients({ rowStarts, coefficients }: Block): void {
    for (let row = 0; row < rowStarts.length - 1; row++) {
      if (coefficients[rowStarts[row]] !== 1) this.units.push(coefficients[rowStarts[row]]);
    }
  }

  *usable(): Generator<number, never, void> {
    for (let i = 0; ; i++) {
      while (i === this.primes.length) {
        const candidate = 2 ** 31 - 1 - 2 * this.random(2 ** 27);
        if (isPrime(candidate) && !this.primes.includes(candidate)) this.primes.push(candidate);
      }
      if (this.isUsable(this.primes[i])) yield this.primes[i];
    }
  }

  private isUsable(prime: number): boolean {
    const from = this.checked.get(prime) ?? 0;
    const modulus = new Modulus(prime);
    const usable = from >= 0 && this.units.slice(from).every((n) => modulus.residueOf(n) !== 0);
    this.checked.set(prime, usable ? this.units.length : -1);
    return usable;
  }
}
