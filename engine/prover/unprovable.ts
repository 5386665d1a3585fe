import { isZeroPolynomial, type Polynomial } from '../algebra/polynomial.ts';
import { Completion } from '../groebner/completion.ts';
import type { Resources } from '../groebner/search.ts';
import type { Steps } from '../groebner/steps.ts';
import type { Strategy } from './quotient.ts';
import type { Theory } from './theory.ts';

/**
 * Whether an identity lies outside the ideal of the hypotheses. It completes their basis in exact
 * arithmetic, so it ends only if that basis is finite.
 */
export function* liesOutside(
  theory: Theory,
  attempt: Readonly<{ identities: readonly Polynomial[]; strategy: Strategy }>,
  { archive, memoryBytes }: Resources,
): Steps<boolean> {
  const { field, quiver } = theory.algebra;
  const { order, degrees } = attempt.strategy;
  const generators = theory.axioms.map(({ polynomial }) => polynomial);
  const presentation = { field, quiver, order, degrees, generators };
  const completion = new Completion(presentation, { archive, memoryBytes, exact: true });
  if ((yield* completion.run()) !== 'complete' || !completion.isExact) return false;
  for (const identity of attempt.identities) {
    if (!isZeroPolynomial(yield* completion.normalForm(identity))) return true;
  }
  return false;
}
