import type { Polynomial } from '../../algebra/polynomial.ts';
import { equalRationals, MINUS_ONE, ONE } from '../../algebra/rational.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { hasInvolution, hermitianSquare } from '../polynomials.ts';
import type { Quotient } from '../quotient.ts';
import { SquareSearch, type Positivity } from '../squares/positive.ts';
import { Solver } from './solver.ts';
import {
  emptySystem,
  instantiate,
  unknownsIn,
  withEquation,
  withUnknown,
  type System,
  type Values,
} from './system.ts';

// Q^* Q = E is both an equation and a claim of positivity, so each search can serve the other.

/** A value for X from a Gram matrix, if some equation is X^* X = E or X X^* = E. */
export function* rootByGramMatrix(
  quotient: Quotient,
  system: System,
  budget: Budget,
): Steps<Values | undefined> {
  const { algebra, knownLetters } = system;
  for (const equation of system.equations) {
    const square = equation.terms.find(({ word }) => word.some((x) => x >= knownLetters));
    const Q = square?.word.length === 2 ? square.word[1] : -1;
    if (!square || Q < knownLetters || algebra.quiver.arrows[Q].adjoint !== square.word[0])
      continue;
    const rest = { ...equation, terms: equation.terms.filter((term) => term !== square) };
    if (unknownsIn(system, [rest]).length > 0) continue;
    const E = algebra.scale(algebra.field.divide(MINUS_ONE, square.coefficient), rest);
    const [root, ...more] = (yield* new SquareSearch(quotient, E).run(budget))?.squares ?? [];
    if (!root || more.length > 0 || !equalRationals(root.coefficient, ONE)) continue;
    if (root.f.to !== algebra.quiver.arrows[Q].to) continue;
    const isPlain = system.unknowns.includes(Q);
    return new Map([isPlain ? [Q, root.f] : [square.word[0], algebra.adjoint(root.f)]]);
  }
  return undefined;
}

/** One square for E by the search for unknowns, which needs no ordered field. */
export function* rootByEquation(
  quotient: Quotient,
  E: Polynomial,
  budget: Budget,
): Steps<Positivity | undefined> {
  if (!hasInvolution(quotient.algebra.quiver)) return undefined;
  const { spaces } = quotient.algebra.quiver;
  let found: Positivity | undefined;
  for (let to = 0; to < spaces.length && !found; to++) {
    const [empty, Q] = withUnknown(emptySystem(quotient.algebra), { from: E.from, to });
    const system = withEquation(empty, E, hermitianSquare(empty.algebra, Q));
    const solver = new Solver(quotient, function* (values) {
      const fact = yield* quotient.establish(instantiate(system, values, system.equations[0]));
      const squares = [...values.values()].map((f) => ({ coefficient: ONE, f }));
      found = fact && { method: 'search among short polynomials', squares, fact };
      return found !== undefined;
    });
    yield* solver.run(system, budget.portion(1 / spaces.length));
  }
  return found;
}
