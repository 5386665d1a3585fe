import { isZeroPolynomial, type Polynomial } from '../../algebra/polynomial.ts';
import type { Zero } from '../../certificate/checked.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { sizeOf } from '../polynomials.ts';
import type { Quotient } from '../quotient.ts';
import { SquareSearch } from '../squares/positive.ts';
import { Ansatz } from '../witnesses/ansatz.ts';
import { divide, divisionIn } from '../witnesses/division.ts';
import { canonicalValues } from '../witnesses/inner-inverses.ts';
import { findPositiveValues } from '../witnesses/positive-unknown.ts';
import { Solver, type Judge } from '../witnesses/solver.ts';
import { rootByEquation, rootByGramMatrix } from '../witnesses/square-roots.ts';
import { expansion, instantiate, isLinear, type System, type Values } from '../witnesses/system.ts';
import { PLAIN_METHOD, type Hint, type Target } from './target.ts';

// Each way to attempt a target with the basis as it stands.

/** Offers values to the target if every equation can be proved with them. */
function judgeFor(quotient: Quotient, target: Target, system: System, method: string): Judge {
  return function* (values) {
    const facts: Zero[] = [];
    for (const equation of system.equations) {
      const fact = yield* quotient.establish(instantiate(system, values, equation));
      if (!fact) return false;
      facts.push(fact);
    }
    return target.accept({ method, facts, values });
  };
}

/** Offers values as they stand or in normal form, the shorter first. */
function* offerValues(
  quotient: Quotient,
  target: Target,
  { system, method, values }: Readonly<{ system: System; method: string; values: Values }>,
): Steps<boolean> {
  const judge = judgeFor(quotient, target, system, method);
  const normal = new Map(values);
  for (const [X, value] of values) normal.set(X, yield* quotient.normalForm(value));
  const size = (form: Values): number => [...form.values()].reduce((sum, p) => sum + sizeOf(p), 0);
  for (const form of [normal, values].sort((a, b) => size(a) - size(b))) {
    if (yield* judge(form)) return true;
  }
  return false;
}

/** The normal form of an identity that the target comes down to. The target keeps the shortest. */
function* remainderOf(quotient: Quotient, target: Target, identity: Polynomial): Steps<Polynomial> {
  const remainder = yield* quotient.normalForm(identity);
  const isShorter = sizeOf(remainder) <= sizeOf(target.remainder ?? remainder);
  if (isShorter && !isZeroPolynomial(remainder)) target.remainder = remainder;
  return remainder;
}

/** Gives what is left of an identity that is not proved. */
export function* reduceIdentity(quotient: Quotient, target: Target): Steps<Polynomial | undefined> {
  if (target.problem.kind !== 'identity') return undefined;
  const { polynomial } = target.problem;
  const fact = yield* quotient.establish(polynomial);
  if (fact && target.accept({ method: PLAIN_METHOD, facts: [fact] })) {
    return undefined;
  }
  return yield* remainderOf(quotient, target, polynomial);
}

export function* seekSquares(quotient: Quotient, target: Target, budget: Budget): Steps<void> {
  if (target.problem.kind !== 'positive') return;
  const E = target.problem.polynomial;
  const search = new SquareSearch(quotient, E);
  const isRing = quotient.theory.setting === 'ring';
  let found = yield* search.run(budget.portion(isRing ? 2 / 3 : 1));
  if (isRing) found ??= yield* rootByEquation(quotient, E, budget);
  for (const { method, roots = [] } of target.hints) {
    found ??= yield* search.oneOf(method, roots);
  }
  if (found) target.accept({ method: found.method, facts: [found.fact], squares: found.squares });
}

/** Gives the length up to which all words have been tried. */
export function* seekWitnesses(quotient: Quotient, target: Target, budget: Budget): Steps<number> {
  if (target.problem.kind !== 'equations') return -1;
  const { system, positive } = target.problem;
  const making = (chosen: readonly Polynomial[]) => (part: Budget) =>
    findPositiveValues(quotient, { system, positive: chosen }, part);
  // One condition at a time is the smaller problem, and its solution often meets the others.
  const singles = positive.length > 1 ? positive : [];
  const byGramMatrix = [
    { find: making(positive), share: 1 / 2 },
    ...singles.map((E) => ({ find: making([E]), share: 1 / (5 * singles.length) })),
    { find: (part: Budget) => rootByGramMatrix(quotient, system, part), share: 1 / 3 },
  ];
  for (const { find, share } of byGramMatrix) {
    const values = yield* find(budget.portion(share));
    const hint = values && { method: 'Gram matrix', values };
    if (hint && (yield* followHint(quotient, target, hint, budget.portion(1 / 4)))) return -1;
  }
  const method = system.equations.every((equation) => isLinear(system, equation))
    ? 'linear algebra on normal forms'
    : 'search among the solutions of the linear conditions';
  const solver = new Solver(quotient, judgeFor(quotient, target, system, method));
  yield* solver.run(system, budget);
  return solver.length;
}

export function* seekQuotient(quotient: Quotient, target: Target, budget: Budget): Steps<void> {
  if (target.problem.kind !== 'equations') return;
  const { system } = target.problem;
  const division = divisionIn(system);
  const factor = division && (yield* divide(quotient, division, budget));
  if (!factor) return;
  const values = new Map([[system.unknowns[0], factor]]);
  yield* offerValues(quotient, target, { system, method: 'division by a one-sided basis', values });
}

/** Tries values that solve the first equation if any do. Gives what they leave of each. */
export function* tryCanonicalValues(
  quotient: Quotient,
  target: Target,
  budget: Budget,
): Steps<Polynomial[]> {
  if (target.problem.kind !== 'equations') return [];
  const { system } = target.problem;
  const values = (target.canonical ??= yield* canonicalValues(quotient, system, budget));
  if (!values || expansion(system, values, system.equations) > budget.allowance) return [];
  const method = 'inner inverses of the coefficients';
  if (yield* offerValues(quotient, target, { system, method, values })) return [];
  const [first, ...others] = system.equations.map((p) => instantiate(system, values, p));
  return [yield* remainderOf(quotient, target, first), ...(yield* quotient.normalForms(others))];
}

/** Whether the hint led to values that the target took. */
export function* followHint(
  quotient: Quotient,
  target: Target,
  { method, values, slots }: Hint,
  budget: Budget,
): Steps<boolean> {
  if (target.problem.kind !== 'equations') return false;
  const { system } = target.problem;
  const judge = judgeFor(quotient, target, system, method);
  if (values) return yield* new Solver(quotient, judge).run(system, budget, values);
  const ansatz = new Ansatz(quotient, system, budget);
  for (const slot of slots ?? []) if (!budget.isSpent) yield* ansatz.include(slot);
  const solved = yield* ansatz.solve();
  return solved !== undefined && (yield* judge(solved));
}
