import type { Polynomial } from '../algebra/polynomial.ts';
import type { Path } from '../algebra/ring.ts';
import type { Outcome } from '../groebner/completion.ts';
import type { Steps } from '../groebner/steps.ts';

import {
  confusesIdentities,
  deepen,
  METHODS,
  untyped,
  withoutQuiver,
  type Context,
} from './context.ts';
import { idealPart, twoSidedQuotients, type Quotient } from './quotient.ts';
import { sift, type Verdict } from './sieve.ts';

const ONE_IDENTITY =
  'Without the quiver all spaces share one identity, so an element may fit the quiver and yet ' +
  'not follow from the typed generators.';

/** ρ: the elements w − NF(w) for the reducible words w whose proper prefixes are normal. */
export function siftRho(context: Context, within: Quotient, limit: number): Steps<Outcome> {
  function* test(w: Path): Steps<Verdict<never>> {
    return { kind: 'leading', element: yield* idealPart(within, context.ring.path(w.word, w)) };
  }
  return sift(context, { question: 'rho', side: 'right', within, test }, limit);
}

/** ρ_Q: the reduced basis of the ideal as a right ideal of the path algebra. */
export function rightBasis(context: Context, generators: readonly Polynomial[]): Steps<Outcome> {
  context.findings.describe({ method: METHODS.enumeration });
  const quotients = twoSidedQuotients(context, generators);
  return deepen(context, function* (limit) {
    return yield* siftRho(context, yield* quotients(limit), limit);
  });
}

/** ρ: the same in the free algebra. */
export function freeRightBasis(
  context: Context,
  generators: readonly Polynomial[],
): Steps<Outcome> {
  if (confusesIdentities(context.ring, generators)) {
    context.findings.describe({ remark: ONE_IDENTITY });
  }
  return rightBasis(withoutQuiver(context), generators.map(untyped));
}
