import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { sumOfSquares } from '../proof/inference.ts';
import type { Quotient } from '../quotient.ts';
import { findSquaresOfPaths } from '../squares/positive.ts';
import {
  contribution,
  gradingOf,
  isLinear,
  occurrencesOf,
  rightHandSides,
  unknownsIn,
  type System,
} from './system.ts';

/** A sum of squares that solves the linear equations in which X is the only unknown. */
export function* findPositiveValue(
  quotient: Quotient,
  sought: Readonly<{ system: System; unknown: Letter }>,
  budget: Budget,
): Steps<Polynomial | undefined> {
  const { system: whole, unknown } = sought;
  const equations = whole.equations.filter(
    (p) => isLinear(whole, p) && unknownsIn(whole, [p]).every((X) => X === unknown),
  );
  const system = { ...whole, unknowns: [unknown], equations };
  const occurrences = occurrencesOf(system, unknown);
  const grading = gradingOf(system, quotient.generators);
  const arrow = system.algebra.quiver.arrows[unknown];
  const squares = yield* findSquaresOfPaths(
    {
      quotient,
      budget,
      image: (p) => contribution(system, occurrences, p),
      target: rightHandSides(system),
    },
    { space: arrow.from, grading, degree: grading.degreeOf([unknown]) },
  );
  return squares && sumOfSquares(quotient.algebra, arrow, squares);
}
