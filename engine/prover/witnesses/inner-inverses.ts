import { degree, type Polynomial } from '../../algebra/polynomial.ts';
import { ONE } from '../../algebra/rational.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { isSquarable } from '../polynomials.ts';
import type { Quotient } from '../quotient.ts';
import { solveLinear } from './solver.ts';
import {
  coefficientsOf,
  emptySystem,
  isLinear,
  occurrencesOf,
  rightHandSides,
  withEquation,
  withUnknown,
  type System,
  type Values,
} from './system.ts';

/** E X F = C */
type Sandwich = Readonly<{ E: Polynomial; F: Polynomial; C: Polynomial }>;

/** The first equation as E X F = C, if X is the only unknown. */
function sandwichOf(whole: System): Sandwich | undefined {
  const system = { ...whole, equations: whole.equations.slice(0, 1) };
  const { algebra, unknowns, equations } = system;
  if (unknowns.length !== 1 || equations.length !== 1) return undefined;
  const [[X], [equation]] = [unknowns, equations];
  const occurrences = occurrencesOf(system, X);
  if (!isLinear(system, equation) || occurrences.length === 0) return undefined;
  if (occurrences.some(({ isMirrored }) => isMirrored)) return undefined;
  // The first coefficient on either side holds the first occurrence.
  const [lefts, rights] = [coefficientsOf(system, X, 'left'), coefficientsOf(system, X, 'right')];
  const F = algebra.scale(algebra.field.divide(ONE, occurrences[0].coefficient), rights[0]);
  const [C] = rightHandSides(system);
  const product = algebra.multiply(algebra.multiply(lefts[0], algebra.letter(X)), F);
  const isExact = algebra.subtract(algebra.subtract(product, C), equation).terms.length === 0;
  return isExact ? { E: lefts[0], F, C } : undefined;
}

/** A G with E G E = E. */
function* innerInverse(
  quotient: Quotient,
  E: Polynomial,
  budget: Budget,
): Steps<Polynomial | undefined> {
  const { algebra } = quotient;
  if (degree(E) === 0) {
    return algebra.scale(
      algebra.field.divide(ONE, E.terms[0].coefficient),
      algebra.identity(E.from),
    );
  }
  if (!isSquarable(E) || E.terms.length ** 2 > budget.allowance) return undefined;
  const [empty, G] = withUnknown(emptySystem(algebra), { from: E.to, to: E.from });
  const system = withEquation(empty, algebra.multiply(algebra.multiply(E, G), E), E);
  return (yield* solveLinear(quotient, system, budget))?.get(system.unknowns[0]);
}

/**
 * For E X F = C with inner inverses G of E and H of F: the value X = G C H, which is a solution if
 * there is any. So the equation comes down to an identity, on which cancellation can work.
 */
export function* canonicalValues(
  quotient: Quotient,
  system: System,
  budget: Budget,
): Steps<Values | undefined> {
  const { algebra } = quotient;
  const sandwich = sandwichOf(system);
  const G = sandwich && (yield* innerInverse(quotient, sandwich.E, budget));
  const H = G && (yield* innerInverse(quotient, sandwich.F, budget));
  return H && new Map([[system.unknowns[0], algebra.multiply(algebra.multiply(G, sandwich.C), H)]]);
}
