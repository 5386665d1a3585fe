import type { Polynomial } from '../algebra/polynomial.ts';
import type { Space } from '../algebra/quiver.ts';
import type { Letter, Word } from '../algebra/word.ts';
import type { Steps } from '../groebner/steps.ts';
import type { Budget } from './budget.ts';
import { Span } from './linear/span.ts';
import { extended, lettersOf, type Side } from './polynomials.ts';
import type { Quotient } from './quotient.ts';

/** `end` is the space at which the path may grow. */
export type Path = Readonly<{ word: Word; end: Space }>;

export type Growth = Readonly<{
  /** `left`: the paths end at `space` and grow to the right. `right`: they start there. */
  side: Side;
  space: Space;
  /** All letters by default. */
  letters?: ReadonlySet<Letter>;
  /** What the paths will be multiplied by, on `side`. */
  coefficients?: readonly Polynomial[];
}>;

/**
 * Normal paths by length. A path w is left out, with all that grow from it, if its products E·w
 * with the coefficients are a combination of those of earlier paths.
 */
export class Paths {
  private readonly quotient: Quotient;
  private readonly growth: Growth;
  private readonly budget: Budget;
  private readonly products: Span<Word>;
  private readonly levels: Path[][] = [];

  constructor(quotient: Quotient, growth: Growth, budget: Budget) {
    this.quotient = quotient;
    this.growth = growth;
    this.budget = budget;
    this.products = new Span(quotient.completion.prime, (work) => budget.spend(work));
  }

  /** Some are missing if the budget is spent. */
  *ofLength(length: number): Steps<readonly Path[]> {
    while (this.levels.length <= length) {
      const level: Path[] = [];
      for (const path of this.candidates()) {
        if (this.budget.isSpent) break;
        if (yield* this.isNew(path)) level.push(path);
      }
      this.levels.push(level);
    }
    return this.levels[length];
  }

  private *candidates(): Iterable<Path> {
    const { side, space, letters } = this.growth;
    const last = this.levels.at(-1);
    if (!last) yield { word: [], end: space };
    for (const { word, end } of last ?? []) {
      for (const [letter, { from, to }] of this.quotient.algebra.quiver.arrows.entries()) {
        if (letters && !letters.has(letter)) continue;
        if (side === 'left' && to === end) yield { word: [...word, letter], end: from };
        if (side === 'right' && from === end) yield { word: [letter, ...word], end: to };
      }
    }
  }

  private *isNew({ word, end }: Path): Steps<boolean> {
    const { quotient } = this;
    const { side, space, coefficients } = this.growth;
    // Where there is one path of each length, the lengths are all that bounds the work.
    yield* quotient.pause(2 + word.length ** 2 / 64);
    if (!quotient.isNormal(word, side === 'left' ? space : end)) return false;
    if (!coefficients) return true;
    const products = coefficients.map((E) => extended(quotient.algebra.quiver, side, [E, word]));
    return this.products.insert(yield* quotient.residues(products), word);
  }
}

/** The letters that a chain of relations ties to those of `seeds`. */
export function connectedLetters(
  relations: readonly Polynomial[],
  seeds: readonly Polynomial[],
): Set<Letter> {
  const connected = lettersOf(seeds);
  const groups = relations.map((relation) => lettersOf([relation]));
  for (const letter of connected) {
    for (const group of groups) {
      if (group.has(letter)) for (const other of group) connected.add(other);
    }
  }
  return connected;
}
