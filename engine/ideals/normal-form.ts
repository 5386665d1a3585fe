import { degree, isZeroPolynomial, type Polynomial } from '../algebra/polynomial.ts';
import type { Outcome } from '../groebner/completion.ts';
import type { Steps } from '../groebner/steps.ts';
import { METHODS, publish, type Context, type Generated } from './context.ts';
import { advance, isGraded, openCompletion, rightQuotient } from './quotient.ts';

const UNDECIDED = 'The basis is not complete, so this remainder may still reduce to 0.';

/** Zero is final whatever the basis; any other remainder only if the basis is. */
function* report(context: Context, remainder: Polynomial, basis: Outcome): Steps<Outcome> {
  const member = isZeroPolynomial(remainder);
  const outcome = member ? 'complete' : basis;
  context.findings.describe(
    outcome === 'complete' ? { member, remark: undefined } : { remark: UNDECIDED },
  );
  return yield* publish(context, { elements: [remainder], outcome });
}

export function* normalForm(
  context: Context,
  { side, generators }: Generated,
  p: Polynomial,
): Steps<Outcome> {
  const { ring, findings, maxDegree } = context;
  if (side === 'right') {
    findings.describe({ method: METHODS.reduction });
    const quotient = yield* rightQuotient(context, generators);
    return yield* report(context, yield* quotient.normalForm(p), 'complete');
  }
  findings.describe({ method: METHODS.completion });
  const completion = openCompletion(context, { ...ring, generators });
  // In a graded ideal an element reduces only words that are as long as its ambiguity.
  const endsByGrading = maxDegree === undefined && isGraded(generators);
  const limit = endsByGrading ? Math.max(0, degree(p)) : maxDegree;
  for (let remainder = p; ;) {
    const round = yield* advance(context, completion, limit);
    remainder = yield* completion.normalForm(remainder);
    const isFinal = round === 'complete' || (round === 'truncated' && endsByGrading);
    const outcome = yield* report(context, remainder, isFinal ? 'complete' : 'truncated');
    if (outcome === 'complete' || round === 'truncated') return outcome;
  }
}
