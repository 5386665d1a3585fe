import type { Polynomial } from '../../algebra/polynomial.ts';
import { MINUS_ONE, ONE } from '../../algebra/rational.ts';
import type { WeightedSquare, Zero } from '../../certificate/checked.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { expressionsAtHand, hasInverse } from '../expressions.ts';
import { Continuations } from '../one-sided.ts';
import { distinct, hermitianSquare, isSquarable } from '../polynomials.ts';
import { between, combination, rootsOf } from '../proof/inference.ts';
import type { Quotient } from '../quotient.ts';
import { SquareSearch } from '../squares/positive.ts';
import { consequencesOf, type Inference } from './annihilators.ts';

/** The basis takes these in before more are sought. */
const MOST_FACTS = 16;

/** The first so many expressions get much the same share; from there it falls off. */
const FAVOURED = 6;

/** S = Σ c q^* q. `fact` is their difference, unless they are equal as they stand. */
type Form = Readonly<{ S: Polynomial; squares: readonly WeightedSquare[]; fact?: Zero }>;

/** From S f = 0 follows f^* S f = 0, a sum of squares, and so each q f = 0. */
function inferenceOf({ algebra }: Quotient, { S, squares, fact }: Form): Inference {
  return {
    if: S,
    thens: squares.map(({ f }) => f),
    conclude: (premise, f) => {
      const adjoint = algebra.adjoint(f);
      const summands = [
        ...between(algebra, [adjoint, premise, algebra.identity(f.from)]),
        ...(fact ? between(algebra, [algebra.scale(MINUS_ONE, adjoint), fact, f]) : []),
      ];
      const roots = squares
        .map(({ coefficient, f: q }) => ({ coefficient, f: algebra.multiply(q, f) }))
        .filter((square) => square.f.terms.length > 0);
      return rootsOf(combination(algebra, { from: f.from, to: f.from }, summands), roots);
    },
  };
}

/** E^* E, and ±E if it is found to be a sum of squares. */
function* formsOf(quotient: Quotient, E: Polynomial, budget: Budget): Steps<Form[]> {
  const { algebra, theory } = quotient;
  const forms: Form[] = [];
  if (!hasInverse(theory, E)) {
    forms.push({ S: hermitianSquare(algebra, E), squares: [{ coefficient: ONE, f: E }] });
  }
  if (E.from !== E.to) return forms;
  if (!(yield* quotient.seemsZero(algebra.subtract(E, algebra.adjoint(E))))) return forms;
  for (const S of [E, algebra.scale(MINUS_ONE, E)]) {
    const positivity = yield* new SquareSearch(quotient, S).run(budget.portion(1 / 2));
    if (positivity) return [{ ...positivity, S }, ...forms];
  }
  return forms;
}

/**
 * New facts by *-cancellation: E^* E f = 0 gives E f = 0. E runs over what is left of the goals and
 * over the expressions at hand, the earlier ones getting more of the budget.
 */
export function* cancel(
  quotient: Quotient,
  remainders: readonly Polynomial[],
  budget: Budget,
): Steps<Zero[]> {
  const { algebra, theory } = quotient;
  const index = yield* Continuations.of(quotient, 'left');
  const expressions = [...remainders, ...expressionsAtHand(theory)].filter(isSquarable);
  const candidates = distinct(
    algebra,
    expressions.flatMap((E) => [E, algebra.adjoint(E)]),
  );
  const weights = candidates.map((_, i) => 1 / (i + FAVOURED));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const facts: Zero[] = [];
  for (const [i, E] of candidates.entries()) {
    if (budget.isSpent || facts.length >= MOST_FACTS) break;
    const share = weights[i] / total;
    if (E.terms.length ** 2 > budget.allowance * share) continue;
    // Sums that are selfadjoint are few, and the likeliest to be sums of squares.
    const forSquares = budget.portion(E.terms.length > 1 ? 1 / FAVOURED : share / 2);
    for (const form of yield* formsOf(quotient, E, forSquares)) {
      const inference = inferenceOf(quotient, form);
      facts.push(...(yield* consequencesOf(inference, index, budget.portion(share))));
    }
  }
  return facts;
}
