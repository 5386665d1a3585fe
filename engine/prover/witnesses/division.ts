import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Continuations, Multiples } from '../one-sided.ts';
import type { Side } from '../polynomials.ts';
import type { Quotient } from '../quotient.ts';
import { coefficientsOf, isLinear, occurrencesOf, rightHandSides, type System } from './system.ts';

/** E X = dividend for side `left`, X E = dividend for side `right`. */
type Division = Readonly<{ side: Side; E: Polynomial; dividend: Polynomial }>;

/** The first equation that is a division, in a system with one unknown. */
export function divisionIn(whole: System): Division | undefined {
  if (whole.unknowns.length !== 1) return undefined;
  const [X] = whole.unknowns;
  for (const equation of whole.equations.filter((p) => isLinear(whole, p))) {
    const system = { ...whole, equations: [equation] };
    const occurrences = occurrencesOf(system, X);
    const [constant] = rightHandSides(system);
    for (const [side, opposite] of [['left', 'right'] as const, ['right', 'left'] as const]) {
      const coefficients = coefficientsOf(system, X, side);
      if (coefficients.length !== 1 || occurrences[0][opposite].length > 0) continue;
      const dividend = occurrences[0].isMirrored ? whole.algebra.adjoint(constant) : constant;
      return { side, E: coefficients[0], dividend };
    }
  }
  return undefined;
}

/** Solves a division with a one-sided basis. The quotient is found however long it is. */
export function* divide(
  quotient: Quotient,
  { side, E, dividend }: Division,
  budget: Budget,
): Steps<Polynomial | undefined> {
  const multiples = new Multiples(yield* Continuations.of(quotient, side), E);
  for (let steps = 1; ; steps *= 1.5) {
    for (let i = 0; i < steps && !multiples.isComplete && !budget.isSpent; i++) {
      yield* multiples.step(budget);
    }
    const factor = yield* multiples.divide(dividend, budget);
    if (factor || multiples.isComplete || budget.isSpent) return factor;
  }
}
