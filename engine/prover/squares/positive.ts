import { isZeroPolynomial, type Polynomial } from '../../algebra/polynomial.ts';
import { sameSignature, type Space } from '../../algebra/quiver.ts';
import { equalRationals, ONE } from '../../algebra/rational.ts';
import type { Word } from '../../algebra/word.ts';
import type { WeightedSquare, Zero } from '../../certificate/checked.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Grading } from '../linear/grading.ts';
import { Paths } from '../paths.ts';
import { hermitianSquare, isSquarable, monomial } from '../polynomials.ts';
import { sumOfSquares } from '../proof/inference.ts';
import type { Quotient } from '../quotient.ts';
import { findSquares, type GramProblem, type Square } from './gram.ts';
import { asRoots, lengthened, squareDegree, suffixesOf, type Fan, type Root } from './roots.ts';

/** `fact` is E − Σ c f^* f. */
export type Positivity = Readonly<{
  method: string;
  squares: readonly WeightedSquare[];
  fact: Zero;
}>;

/** Solves a Gram problem with a sum for each entry of `sums`, over normal paths by length. */
export function* findSquaresOfPaths(
  problem: GramProblem,
  grading: Grading,
  sums: readonly Readonly<{ space: Space; degree: number }>[],
): Steps<Square[] | undefined> {
  const { quotient, budget } = problem;
  const paths = sums.map(({ space }) => new Paths(quotient, { side: 'right', space }, budget));
  const roots: Root[] = [];
  for (let length = 0, isGrowing = true; isGrowing && !budget.isSpent; length++) {
    const before = roots.length;
    isGrowing = false;
    for (const [sum, { space, degree }] of sums.entries()) {
      const level = (yield* paths[sum].ofLength(length)).map(({ word }) => word);
      isGrowing ||= level.length > 0;
      const words = level.filter((word) => squareDegree(quotient, grading, word) === degree);
      for (const { f, block } of asRoots(quotient, grading, { space, words })) {
        roots.push({ f, block: `${sum} ${block}`, sum });
      }
    }
    const squares = roots.length > before ? yield* findSquares(problem, roots) : undefined;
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
    const suffixes = yield* suffixesOf(this.quotient, this.E.from, [this.E, remainder]);
    return (
      (yield* this.oneOf('square of a word', suffixes.words)) ??
      (yield* this.byWord(budget.portion(1 / 4))) ??
      (yield* this.asProjection()) ??
      (yield* this.over(suffixes, budget.portion(1 / 2))) ??
      (yield* this.around([this.E, remainder], budget.portion(1 / 3))) ??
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

  private *byWord(budget: Budget): Steps<Positivity | undefined> {
    const paths = new Paths(this.quotient, { side: 'right', space: this.E.from }, budget);
    for (let length = 0; ; length++) {
      const words = (yield* paths.ofLength(length)).map(({ word }) => word);
      const found = yield* this.oneOf('square of a word', words);
      if (found || words.length === 0) return found;
    }
  }

  private *asProjection(): Steps<Positivity | undefined> {
    if (!isSquarable(this.E)) return undefined;
    return yield* this.confirm('a projection', [{ coefficient: ONE, f: this.E }]);
  }

  private *over({ space, words }: Fan, budget: Budget): Steps<Positivity | undefined> {
    const { quotient, grading, problem } = this;
    const roots = asRoots(quotient, grading, { space, words: words.filter((w) => this.fits(w)) });
    const squares = problem && (yield* findSquares({ ...problem, budget }, roots));
    return squares && (yield* this.confirm('Gram matrix', squares));
  }

  /** E may also stand for the other side of a hypothesis, so the words of those are tried next. */
  private *around(own: readonly Polynomial[], budget: Budget): Steps<Positivity | undefined> {
    const { quotient, E } = this;
    const related = quotient.generators.filter((p) => sameSignature(p, E));
    for (const polynomials of [own, [...own, ...related]]) {
      if (budget.isSpent) break;
      const suffixes = yield* suffixesOf(quotient, E.from, polynomials);
      const found = yield* this.over(yield* lengthened(quotient, suffixes), budget);
      if (found) return found;
    }
    return undefined;
  }

  private *overPaths(budget: Budget): Steps<Positivity | undefined> {
    const { grading, degree, problem } = this;
    const wanted = [{ space: this.E.from, degree }];
    const squares = problem && (yield* findSquaresOfPaths({ ...problem, budget }, grading, wanted));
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
