import { rational, type Rational } from '../algebra/rational.ts';
import { compactIntegers, type Integers } from './block.ts';
import type { NodeRow } from './columns.ts';
import type { Modulus } from './modulus.ts';

/** `hopeful` believes one prime if every number in the round is tiny. */
export type Caution = 'hopeful' | 'careful';

/**
 * A lifted number is believed only if the primes' product is this many times larger than it needs
 * to be. A residue that is not yet determined passes with at most about 25 times the inverse chance.
 */
const MARGINS: Readonly<Record<Caution, number>> = { hopeful: 2 ** 20, careful: 2 ** 36 };

/** Σ aᵢ·bᵢ over the length of `a`. Halves of the aᵢ keep 64 products at a time below 2^52. */
function dot(modulus: Modulus, a: Int32Array, b: Int32Array): number {
  let sum = 0;
  for (let start = 0; start < a.length; start += 64) {
    let high = 0;
    let low = 0;
    for (let i = start, end = Math.min(start + 64, a.length); i < end; i++) {
      const factor = +b[i];
      high += (a[i] >> 15) * factor;
      low += (a[i] & 32767) * factor;
    }
    sum = modulus.reduce(sum + low + 32768 * modulus.reduce(high));
  }
  return sum;
}

/** Garner's mixed-radix form of the Chinese remainder theorem. */
class MixedRadix {
  readonly product: bigint = 1n;
  readonly digits: Int32Array;
  readonly moduli: readonly Modulus[];
  private readonly primes: readonly bigint[];
  /** Row i: for j < i, minus (p₀…pⱼ₋₁)/(p₀…pᵢ₋₁), and at i, 1/(p₀…pᵢ₋₁); all modulo pᵢ. */
  private readonly factors: readonly Int32Array[];

  constructor(moduli: readonly Modulus[]) {
    this.moduli = moduli;
    this.primes = moduli.map(({ prime }) => BigInt(prime));
    for (const prime of this.primes) this.product *= prime;
    this.digits = new Int32Array(moduli.length);
    this.factors = moduli.map((modulus, i) => {
      const radices = [1];
      for (let j = 0; j < i; j++) {
        radices.push(modulus.multiply(radices[j], modulus.reduce(moduli[j].prime)));
      }
      const inverse = modulus.invert(radices[i]);
      return Int32Array.from(radices, (radix, j) =>
        j < i ? modulus.multiply(-inverse, radix) : inverse,
      );
    });
  }

  /** Replaces the residues in `digits` by the digits of the integer nearest 0 that has them. */
  solve(): void {
    const { digits, moduli, factors } = this;
    for (let i = 1; i < digits.length; i++) digits[i] = dot(moduli[i], factors[i], digits);
  }

  isSmall(margin: number): boolean {
    const { digits, moduli } = this;
    let room = 1;
    for (let i = digits.length - 1; i >= 0 && room <= margin; i--) {
      room *= moduli[i].prime / (2 * Math.abs(digits[i]) + 1);
      if (digits[i] !== 0) break;
    }
    return room > margin;
  }

  get value(): number | bigint {
    const { digits, primes } = this;
    let top = digits.length - 1;
    while (top > 0 && digits[top] === 0) top--;
    if (top === 0) return digits[0];
    let value = BigInt(digits[top]);
    while (--top >= 0) value = value * primes[top] + BigInt(digits[top]);
    return value;
  }
}

/** The fraction congruent to `residue` that precedes a quotient past the margin in Euclid's algorithm. */
function reconstruct(residue: bigint, modulus: bigint, margin: number): Rational | undefined {
  // A longer expansion has more chances of a large quotient by accident.
  const threshold = BigInt(margin * Math.ceil(modulus.toString(16).length / 8));
  let [r0, r1, t0, t1] = [modulus, residue < 0n ? residue + modulus : residue, 0n, 1n];
  while (r1 !== 0n) {
    const quotient = r0 / r1;
    if (quotient > threshold) return rational(r1, t1);
    const r2 = r0 - quotient * r1;
    const t2 = t0 - quotient * t1;
    r0 = r1;
    r1 = r2;
    t0 = t1;
    t1 = t2;
  }
  return undefined;
}

function sameNodes(a: NodeRow, b: NodeRow): boolean {
  if (a.nodes.length !== b.nodes.length) return false;
  for (let i = 0; i < a.nodes.length; i++) if (a.nodes[i] !== b.nodes[i]) return false;
  return true;
}

/** Lifts the images of one monic row to the primitive integer vector on its line. */
function liftValues(
  images: readonly Int32Array[],
  radix: MixedRadix,
  margin: number,
): Integers | undefined {
  const { moduli } = radix;
  const numerators: (number | bigint)[] = [];
  // Most terms need no reconstruction, since the denominator so far already clears theirs.
  const denominator = new Int32Array(moduli.length).fill(1);
  const growth = new Map<number, bigint>();
  for (let term = 0; term < images[0].length; term++) {
    for (let i = 0; i < moduli.length; i++) {
      radix.digits[i] = moduli[i].multiply(denominator[i], images[i][term]);
    }
    radix.solve();
    if (radix.isSmall(margin)) {
      numerators.push(radix.value);
      continue;
    }
    const fraction = reconstruct(BigInt(radix.value), radix.product, margin);
    if (!fraction) return undefined;
    numerators.push(fraction.numerator);
    growth.set(term, fraction.denominator);
    moduli.forEach((modulus, i) => {
      denominator[i] = modulus.multiply(denominator[i], modulus.residueOf(fraction.denominator));
    });
    if (denominator.includes(0)) return undefined;
  }
  if (growth.size === 0 && numerators.every((n) => typeof n === 'number')) {
    return Int32Array.from(numerators);
  }
  const integers = numerators.map((n) => BigInt(n));
  for (let term = integers.length - 1, scale = 1n; term >= 0; term--) {
    if (scale !== 1n) integers[term] *= scale;
    const factor = growth.get(term);
    if (factor) scale *= factor;
  }
  return compactIntegers(integers);
}

/** Lifts an echelon form to QQ from its images, which have the same leading words. */
export class Lifter {
  /** The first rows, as far as the primes so far determine them. */
  readonly lifted: NodeRow<Integers>[] = [];
  private readonly images: (readonly NodeRow[])[] = [];
  private readonly moduli: Modulus[] = [];
  private radix?: MixedRadix;
  private caution: Caution;

  constructor(caution: Caution) {
    this.caution = caution;
  }

  get done(): boolean {
    return this.lifted.length === this.images[0].length;
  }

  add(modulus: Modulus, rows: readonly NodeRow[]): void {
    if (this.caution === 'hopeful' && this.images.length > 0) {
      this.caution = 'careful';
      this.lifted.length = 0;
    }
    this.moduli.push(modulus);
    this.images.push(rows);
    this.radix = undefined;
  }

  /** False if the next row needs another prime. */
  liftNext(): boolean {
    const all = this.images.map((rows) => rows[this.lifted.length]);
    // A prime that divides a coefficient loses that term; it is left out for this row.
    const longest = all.reduce((a, b) => (b.nodes.length > a.nodes.length ? b : a));
    const usable = all.map((row) => sameNodes(row, longest));
    const moduli = this.moduli.filter((_, i) => usable[i]);
    const radix = usable.includes(false)
      ? new MixedRadix(moduli)
      : (this.radix ??= new MixedRadix(moduli));
    const residues = all.filter((_, i) => usable[i]).map((row) => row.values);
    const values = liftValues(residues, radix, MARGINS[this.caution]);
    if (values) this.lifted.push({ nodes: longest.nodes, values });
    return values !== undefined;
  }
}
