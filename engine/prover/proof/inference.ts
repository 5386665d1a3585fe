import type { PathAlgebra, Polynomial } from '../../algebra/polynomial.ts';
import type { Signature } from '../../algebra/quiver.ts';
import { ONE } from '../../algebra/rational.ts';
import type { Summand, WeightedSquare, Zero } from '../../certificate/checked.ts';
import { hermitianSquare } from '../polynomials.ts';

// Proofs are built in the shape that the checker reads them into. Nothing here is trusted.

export function once(of: Zero): Summand {
  return { coefficient: ONE, left: [], of, right: [] };
}

/** The summands of left · fact · right. */
export function between(
  { field }: PathAlgebra,
  [left, of, right]: readonly [Polynomial, Zero, Polynomial],
): Summand[] {
  return left.terms.flatMap((l) =>
    right.terms.map((r) => ({
      coefficient: field.multiply(l.coefficient, r.coefficient),
      left: l.word,
      of,
      right: r.word,
    })),
  );
}

export function combination(
  algebra: PathAlgebra,
  signature: Signature,
  summands: readonly Summand[],
): Zero {
  const terms = summands.flatMap(({ coefficient, left, of, right }) =>
    of.polynomial.terms.map((term) => ({
      coefficient: algebra.field.multiply(coefficient, term.coefficient),
      word: left.concat(term.word, right),
    })),
  );
  return { polynomial: algebra.collect(signature, terms), reason: { by: 'combination', summands } };
}

export function adjointOf(algebra: PathAlgebra, of: Zero): Zero {
  return { polynomial: algebra.adjoint(of.polynomial), reason: { by: 'adjoint', of } };
}

/** Σ c f^* f on the space of `signature`. */
export function sumOfSquares(
  algebra: PathAlgebra,
  signature: Signature,
  squares: readonly WeightedSquare[],
): Polynomial {
  return algebra.sum(
    signature,
    squares.map(({ coefficient, f }) => algebra.scale(coefficient, hermitianSquare(algebra, f))),
  );
}

/** From Σ c f^* f = 0, each f = 0. */
export function rootsOf(of: Zero, squares: readonly WeightedSquare[]): Zero[] {
  return squares.map(({ f }) => ({ polynomial: f, reason: { by: 'squares', of, squares } }));
}
