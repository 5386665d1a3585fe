import { isZeroPolynomial, type Polynomial } from '../../algebra/polynomial.ts';
import { sameSignature, type Space } from '../../algebra/quiver.ts';
import { equalRationals, ONE } from '../../algebra/rational.ts';
import { wordKey, type Word } from '../../algebra/word.ts';
import type { WeightedSquare, Zero } from '../../certificate/checked.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Grading } from '../linear/grading.ts';
import { Paths } from '../paths.ts';
import { adjointWord, extended, hermitianSquare, monomial } from '../polynomials.ts';
import { sumOfSquares } from '../proof/inference.ts';
import type { Quotient } from '../quotient.ts';
import { findSquares, type GramProblem, type Root } from './gram.ts';

/** `fact` is E − Σ c f^* f. */
export type Positivity = Readonly<{
  method: string;
  squares: readonly WeightedSquare[];
  fact: Zero;
}>;

/** The degree of w^* w. */
export function squareDegree({ algebra }: Quotient, grading: Grading, word: Word): number {
  return grading.degreeOf(adjointWord(algebra.quiver, word).concat(word));
}

/** Paths from `space` as roots. In a homogeneous square they agree in their end and degree. */
export function asRoots(
  { algebra }: Quotient,
  grading: Grading,
  paths: Readonly<{ space: Space; words: readonly Word[] }>,
): Root[] {
  return paths.words.map((word) => {
    const f = monomial(algebra.quiver, word, paths.space);
    return { f, block: `${f.to} ${grading.degreeOf(word)}` };
  });
}

/** Solves a Gram problem over the normal paths from `space` whose squares have this degree. */
export function* findSquaresOfPaths(
  problem: GramProblem,
  wanted: Readonly<{ space: Space; grading: Grading; degree: number }>,
): Steps<WeightedSquare[] | undefined> {
  const { quotient, budget } = problem;
  const { space, grading, degree } = wanted;
  const paths = new Paths(quotient, { side: 'right', space }, budget);
  const words: Word[] = [];
  for (let length = 0; !budget.isSpent; length++) {
    const level = (yield* paths.ofLength(length)).map(({ word }) => word);
    if (level.length === 0) break;
    const fitting = level.filter((word) => squareDegree(quotient, grading, word) === degree);
    if (fitting.length === 0) continue;
    for (const word of fitting) words.push(word);
    const squares = yield* findSquares(problem, asRoots(quotient, grading, { space, words }));
    if (squares) return squares;
  }
  return undefined;
}

/** Looks for E = Σ c Q^* Q, simplest first. In a ring only one plain square will do. */
export class SquareSearch {
  private readonly quotient: Quotient;
  private readonly E: Polynomial;
  private readonly grading: Grading;
  private readonly degree: number;

  constructor(quotient: Quotient, E: Polynomial) {
    const { algebra, generators } = quotient;
    const homogeneous = [...generators, E, algebra.adjoint(E)];
    this.quotient = quotient;
    this.E = E;
    this.grading = new Grading(algebra.quiver.arrows.length, homogeneous);
    this.degree = this.grading.degreeOf(E.terms[0]?.word ?? []);
  }

  *run(budget: Budget): Steps<Positivity | undefined> {
    const remainder = yield* this.quotient.normalForm(this.E);
    if (isZeroPolynomial(remainder)) return yield* this.confirm('reduction to 0', []);
    const suffixes = yield* this.suffixesOf([this.E, remainder]);
    return (
      (yield* this.oneOf('square of a word', suffixes)) ??
      (yield* this.byWord(budget.portion(1 / 4))) ??
      (yield* this.confirm('a projection', [{ coefficient: ONE, f: this.E }])) ??
      (yield* this.over(suffixes, budget.portion(1 / 4))) ??
      (yield* this.around(suffixes, budget.portion(1 / 3))) ??
      (yield* this.overPaths(budget))
    );
  }

  /** Tries the square of each of these paths. */
  *oneOf(method: string, words: readonly Word[]): Steps<Positivity | undefined> {
    const { quotient, E } = this;
    const { algebra } = quotient;
    for (const word of words.filter((word) => this.fits(word))) {
      const f = monomial(algebra.quiver, word, E.from);
      if (!(yield* quotient.seemsZero(algebra.subtract(E, hermitianSquare(algebra, f))))) continue;
      const found = yield* this.confirm(method, [{ coefficient: ONE, f }]);
      if (found) return found;
    }
    return undefined;
  }

  private get problem(): Omit<GramProblem, 'budget'> | undefined {
    if (this.quotient.algebra.field.characteristic !== 0) return undefined;
    return { quotient: this.quotient, image: (p) => [p], target: [this.E] };
  }

  private fits(word: Word): boolean {
    return squareDegree(this.quotient, this.grading, word) === this.degree;
  }

  /** If E is written as a sum of squares, the words of its roots are among these. */
  private *suffixesOf(polynomials: readonly Polynomial[]): Steps<Word[]> {
    const { quiver } = this.quotient.algebra;
    const suffixes = polynomials
      .flatMap(({ terms }) => terms)
      .flatMap(({ word }) => [[], ...word.map((_, start) => word.slice(start))]);
    return yield* this.wordsOf(suffixes.map((word) => monomial(quiver, word, this.E.from)));
  }

  /** The words in the normal forms, shortest first. */
  private *wordsOf(polynomials: readonly Polynomial[]): Steps<Word[]> {
    const terms = (yield* this.quotient.normalForms(polynomials)).flatMap((p) => p.terms);
    const words = new Map(terms.map(({ word }) => [wordKey(word), word]));
    return [...words.values()].sort((a, b) => a.length - b.length);
  }

  private *byWord(budget: Budget): Steps<Positivity | undefined> {
    const paths = new Paths(this.quotient, { side: 'right', space: this.E.from }, budget);
    for (let length = 0; ; length++) {
      const words = (yield* paths.ofLength(length)).map(({ word }) => word);
      const found = yield* this.oneOf('square of a word', words);
      if (found || words.length === 0) return found;
    }
  }

  private *over(words: readonly Word[], budget: Budget): Steps<Positivity | undefined> {
    const { quotient, grading, problem } = this;
    const paths = { space: this.E.from, words: words.filter((word) => this.fits(word)) };
    const roots = asRoots(quotient, grading, paths);
    const squares = problem && (yield* findSquares({ ...problem, budget }, roots));
    return squares && (yield* this.confirm('Gram matrix', squares));
  }

  /**
   * Roots often start with the root of a positive operator that the words of E hold whole, and E
   * may stand for the other side of a hypothesis: tries those words with one more letter in front.
   */
  private *around(suffixes: readonly Word[], budget: Budget): Steps<Positivity | undefined> {
    const { quotient, E } = this;
    const related = quotient.generators.filter((p) => sameSignature(p, E));
    for (const polynomials of [[], related]) {
      const words = [...suffixes, ...(yield* this.suffixesOf(polynomials))];
      const longer = words.flatMap((word) => {
        const path = monomial(quotient.algebra.quiver, word, E.from);
        return quotient.algebra.quiver.arrows.flatMap(({ from }, letter) =>
          from === path.to ? [extended(quotient.algebra.quiver, 'right', [path, [letter]])] : [],
        );
      });
      if (budget.isSpent) break;
      const all = [
        ...words.map((word) => monomial(quotient.algebra.quiver, word, E.from)),
        ...longer,
      ];
      const found = yield* this.over(yield* this.wordsOf(all), budget);
      if (found) return found;
    }
    return undefined;
  }

  private *overPaths(budget: Budget): Steps<Positivity | undefined> {
    const { grading, degree, problem } = this;
    const wanted = { space: this.E.from, grading, degree };
    const squares = problem && (yield* findSquaresOfPaths({ ...problem, budget }, wanted));
    return squares && (yield* this.confirm('Gram matrix', squares));
  }

  private *confirm(method: string, squares: WeightedSquare[]): Steps<Positivity | undefined> {
    const { quotient, E } = this;
    const { algebra, theory } = quotient;
    const isPlain = squares.every(({ coefficient }) => equalRationals(coefficient, ONE));
    if (theory.setting === 'ring' && (squares.length > 1 || !isPlain)) return undefined;
    const fact = yield* quotient.establish(algebra.subtract(E, sumOfSquares(algebra, E, squares)));
    return fact && { method, squares, fact };
  }
}
