import type { Polynomial } from '../../algebra/polynomial.ts';
import { multiplyModulo } from '../../algebra/primes.ts';
import { seededRandom } from '../../algebra/random.ts';
import type { Letter, Word } from '../../algebra/word.ts';
import { Span, vectorOf, type Vector } from './span.ts';

/** Degrees are residues modulo this prime, small enough that a degree and a space make one key. */
const MODULUS = 2 ** 31 - 1;

/** For each letter, how much more often it occurs in each term than in its polynomial's first. */
function excessByLetter(letterCount: number, polynomials: readonly Polynomial[]): Vector[] {
  const excess = Array.from({ length: letterCount }, () => new Map<number, number>());
  let column = 0;
  const count = (word: Word, change: number): void => {
    for (const letter of word) {
      excess[letter].set(column, ((excess[letter].get(column) ?? 0) + change) % MODULUS);
    }
  };
  for (const { terms } of polynomials) {
    for (const { word } of terms.slice(1)) {
      count(word, 1);
      count(terms[0].word, MODULUS - 1);
      column++;
    }
  }
  return excess.map((counts) => vectorOf([...counts].filter(([, value]) => value !== 0)));
}

/**
 * Degrees for the letters that make some polynomials homogeneous. It is a random one among all such
 * gradings, so words of equal degree almost surely have equal degree in every one of them.
 * A homogeneous linear problem that has a solution has a homogeneous one: other words can be skipped.
 */
export class Grading {
  private readonly degrees: number[];

  /** It is trivial unless the degrees of the letters before `firstUnknown` fix those of the rest. */
  constructor(letterCount: number, polynomials: readonly Polynomial[], firstUnknown = letterCount) {
    const excess = excessByLetter(letterCount, polynomials);
    const span = new Span<Letter>(MODULUS);
    const random = seededRandom(1);
    this.degrees = excess.map(() => 0);
    for (let letter = letterCount - 1; letter >= 0; letter--) {
      if (span.insert(excess[letter], letter)) continue;
      if (letter >= firstUnknown) return;
      const weight = 1 + random(MODULUS - 1);
      this.degrees[letter] = weight;
      for (const [other, amount] of span.express(excess[letter]) ?? []) {
        const share = multiplyModulo(weight, amount, MODULUS);
        this.degrees[other] = this.difference(this.degrees[other], share);
      }
    }
  }

  /** Gives every word the degree 0. */
  static trivial(letterCount: number): Grading {
    return new Grading(letterCount, [], 0);
  }

  degreeOf(word: Word): number {
    return word.reduce((sum, letter) => (sum + this.degrees[letter]) % MODULUS, 0);
  }

  difference(a: number, b: number): number {
    return (a - b + MODULUS) % MODULUS;
  }
}
