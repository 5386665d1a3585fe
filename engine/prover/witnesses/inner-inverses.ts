import { degree, type PathAlgebra, type Polynomial } from '../../algebra/polynomial.ts';
import { ONE } from '../../algebra/rational.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { isSquarable } from '../polynomials.ts';
import type { Quotient } from '../quotient.ts';
import { solveLinear } from './solver.ts';
import {
  coefficientsOf,
  emptySystem,
  expansion,
  instantiate,
  isLinear,
  occurrencesOf,
  remaining,
  unknownsIn,
  withEquation,
  withUnknown,
  type System,
  type Values,
} from './system.ts';

/** E X F = C, where C may hold other unknowns. */
type Sandwich = Readonly<{ E: Polynomial; F: Polynomial; C: Polynomial }>;

/** The first equation as E X F = C, if it can be read so. */
function sandwichOf(whole: System, X: Letter): Sandwich | undefined {
  const system = { ...whole, equations: whole.equations.slice(0, 1) };
  const { algebra } = system;
  const occurrences = occurrencesOf(system, X);
  if (occurrences.length === 0 || !isLinear(system, system.equations[0])) return undefined;
  if (occurrences.some(({ isMirrored }) => isMirrored)) return undefined;
  // The first coefficient on either side holds the first occurrence.
  const [[E], [right]] = [coefficientsOf(system, X, 'left'), coefficientsOf(system, X, 'right')];
  const F = algebra.scale(algebra.field.divide(ONE, occurrences[0].coefficient), right);
  const product = algebra.multiply(algebra.multiply(E, algebra.letter(X)), F);
  const C = algebra.subtract(product, system.equations[0]);
  return unknownsIn(system, [C]).includes(X) ? undefined : { E, F, C };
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

/** For E X F = C with inner inverses G of E and H of F: G C H, which is a solution if there is any. */
function* canonicalValue(
  quotient: Quotient,
  { E, F, C }: Sandwich,
  { algebra, budget }: Readonly<{ algebra: PathAlgebra; budget: Budget }>,
): Steps<Polynomial | undefined> {
  const G = yield* innerInverse(quotient, E, budget);
  const H = G && (yield* innerInverse(quotient, F, budget));
  return H && algebra.multiply(algebra.multiply(G, C), H);
}

/**
 * Solves the first equation for one unknown by inner inverses. If that is the only unknown, the
 * equation comes down to an identity, on which cancellation can work. Else it leaves linear
 * equations for the others, whose values are shorter than its own.
 */
export function* canonicalValues(
  quotient: Quotient,
  system: System,
  budget: Budget,
): Steps<Values | undefined> {
  const { algebra, unknowns, equations } = system;
  if (unknowns.length > 1 && !equations.every((p) => isLinear(system, p))) return undefined;
  for (const X of unknowns) {
    const share = budget.portion(1 / unknowns.length);
    const sandwich = sandwichOf(system, X);
    const value =
      sandwich && (yield* canonicalValue(quotient, sandwich, { algebra, budget: share }));
    if (!value) continue;
    const solved = new Map([[X, value]]);
    if (unknowns.length === 1) return solved;
    if (expansion(system, solved, equations) > share.allowance) continue;
    const others = yield* solveLinear(quotient, remaining(system, solved), share);
    if (others) return new Map([...others, [X, instantiate(system, others, value)]]);
  }
  return undefined;
}
