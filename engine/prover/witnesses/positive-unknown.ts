import { Echelon } from '../../algebra/echelon.ts';
import { QQ } from '../../algebra/field.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import { equalRationals, isZero, MINUS_ONE, ONE, ZERO } from '../../algebra/rational.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Grading } from '../linear/grading.ts';
import { coordinates } from '../polynomials.ts';
import { sumOfSquares } from '../proof/inference.ts';
import type { Quotient } from '../quotient.ts';
import type { Coordinates } from '../squares/gram.ts';
import { findSquaresOfPaths } from '../squares/positive.ts';
import { Ansatz, type Slot } from './ansatz.ts';
import {
  contribution,
  gradingOf,
  isLinear,
  occurrencesOf,
  rightHandSides,
  unknownsIn,
  type System,
  type Values,
} from './system.ts';

/** Equations, and expressions in their unknowns that are to be positive. */
type Conditions = Readonly<{ system: System; positive: readonly Polynomial[] }>;

/** X as a sum of squares that solves the equations in which it is the only unknown. */
function* asSumOfSquares(
  quotient: Quotient,
  sought: Readonly<{ linear: System; X: Letter }>,
  budget: Budget,
): Steps<Values | undefined> {
  const { linear, X } = sought;
  const equations = linear.equations.filter((p) => unknownsIn(linear, [p]).every((Y) => Y === X));
  const system = { ...linear, unknowns: [X], equations };
  const occurrences = occurrencesOf(system, X);
  const grading = gradingOf(system, quotient.generators);
  const arrow = system.algebra.quiver.arrows[X];
  const image = (p: Polynomial): Polynomial[] => contribution(system, occurrences, p);
  const squares = yield* findSquaresOfPaths(
    { quotient, budget, image, target: rightHandSides(system) },
    grading,
    [{ space: arrow.from, degree: grading.degreeOf([X]) }],
  );
  return squares && new Map([[X, sumOfSquares(quotient.algebra, arrow, squares)]]);
}

/** The linear map that sends the span to 0 and keeps all coordinates but its pivots. */
function projection(span: Echelon<Slot>, budget: Budget): (vector: Coordinates) => Coordinates {
  return (vector) => {
    const rest = new Map(vector);
    for (const { pivot, entries } of span.rows) {
      const factor = rest.get(`${pivot}`);
      if (!factor || !rest.delete(`${pivot}`)) continue;
      for (const [key, c] of entries) {
        rest.set(`${key}`, QQ.subtract(rest.get(`${key}`) ?? ZERO, QQ.multiply(factor, c)));
      }
    }
    budget.spend(span.rows.length / 16);
    return new Map([...rest].filter(([, c]) => !isZero(c)));
  };
}

/**
 * Solves linear equations, of which the first are the `positive` E, with a sum of squares in place
 * of 0 for each of those. The squares are sought modulo all that the unknowns can contribute.
 */
function* withSumsOfSquares(
  quotient: Quotient,
  { system, positive, grading }: Conditions & Readonly<{ grading: Grading }>,
  budget: Budget,
): Steps<Values | undefined> {
  const { algebra } = system;
  const constants = rightHandSides(system);
  const ansatz = new Ansatz(quotient, system, budget);
  const span = new Echelon<Slot>(QQ);
  let included = 0;
  return yield* ansatz.grow({ grading, words: 'spanning' }, function* () {
    if (included === ansatz.independent.length) return undefined;
    for (; included < ansatz.independent.length && !budget.isSpent; included++) {
      const slot = ansatz.independent[included];
      yield* span.add(coordinates(yield* quotient.normalForms(ansatz.image(slot))), slot);
    }
    const vanishing = yield* ansatz.solve();
    if (vanishing) return vanishing;
    const problem = {
      quotient,
      budget: budget.portion(1 / 6),
      image: (p: Polynomial, sum: number | undefined) =>
        positive.map((E, i) => (i === sum ? algebra.scale(MINUS_ONE, p) : algebra.zero(E))),
      target: constants,
      project: projection(span, budget),
    };
    const sums = positive.map((E) => ({
      space: E.from,
      degree: grading.degreeOf(E.terms[0].word),
    }));
    const squares = yield* findSquaresOfPaths(problem, grading, sums);
    if (!squares) return undefined;
    const targets = constants.map((constant, i) => {
      const own = squares.filter(({ sum }) => sum === i);
      return algebra.add(constant, sumOfSquares(algebra, constant, own));
    });
    return yield* ansatz.preimage(targets);
  });
}

/** Values that solve the linear equations and make sums of squares of those E that are linear. */
export function* findPositiveValues(
  quotient: Quotient,
  { system, positive: all }: Conditions,
  budget: Budget,
): Steps<Values | undefined> {
  const positive = all.filter((E) => isLinear(system, E) && unknownsIn(system, [E]).length > 0);
  if (system.algebra.field.characteristic !== 0 || positive.length === 0) return undefined;
  const linear = { ...system, equations: system.equations.filter((p) => isLinear(system, p)) };
  const [{ coefficient, word }, ...more] = positive.flatMap(({ terms }) => terms);
  const isBare = more.length === 0 && word.length === 1 && equalRationals(coefficient, ONE);
  if (isBare && system.unknowns.includes(word[0])) {
    return yield* asSumOfSquares(quotient, { linear, X: word[0] }, budget);
  }
  const equations = [...positive, ...linear.equations];
  const whole = { ...linear, equations, unknowns: unknownsIn(linear, equations) };
  // A homogeneous problem may have only other solutions: I + A^2 lies above a selfadjoint A and 0.
  for (const grading of [
    gradingOf(whole, quotient.generators),
    Grading.trivial(whole.algebra.quiver.arrows.length),
  ]) {
    const conditions = { system: whole, positive, grading };
    const values = yield* withSumsOfSquares(quotient, conditions, budget.portion(2 / 3));
    if (values) return values;
  }
  return undefined;
}
