import type { Polynomial } from '../../algebra/polynomial.ts';
import { isZero, MINUS_ONE, ONE, rational, type Rational } from '../../algebra/rational.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Grading } from '../linear/grading.ts';
import { connectedLetters } from '../paths.ts';
import type { Quotient } from '../quotient.ts';
import { Ansatz, type Selection, type Slot } from './ansatz.ts';
import {
  expansion,
  gradingOf,
  instantiate,
  isLinear,
  remaining,
  unknownsIn,
  type System,
  type Values,
} from './system.ts';

/** Takes or refuses values that seem to solve a system. */
export type Judge = (values: Values) => Steps<boolean>;

/** `system` is what `given` leaves of `whole`, and `linear` is the part that is solved first. */
type Stage = Readonly<{
  whole: System;
  given: Values;
  system: System;
  linear: System;
  selection: Omit<Selection, 'words'>;
}>;

/** The first variations are also tried in pairs, and the very first with other scalars. */
const PAIRED_VARIATIONS = 12;
const SCALED_VARIATIONS = 3;

const SIGNS = [ONE, MINUS_ONE];
const SCALARS = [2, -2, 3].map((n) => rational(n)).concat(rational(1, 2));

/** In terms. */
const LARGEST_ITERATE = 200;

/** The work of putting values into one term. */
const TERM_WORK = 20;

function shifted({ algebra }: System, values: Values, scalar: Rational, by: Values): Values {
  return new Map(
    [...values].map(([X, value]) => [
      X,
      algebra.add(value, algebra.scale(scalar, by.get(X) ?? algebra.zero(value))),
    ]),
  );
}

/** The solutions that a new variation adds to those from the earlier ones. */
function around(system: System, first: Values, variations: readonly Values[]): Values[] {
  const { field } = system.algebra;
  const earlier = variations.slice(0, -1);
  const newest = variations[earlier.length];
  const scalars = (earlier.length < SCALED_VARIATIONS ? SCALARS : []).filter(
    ({ denominator }) => !isZero(field.from(rational(denominator))),
  );
  const partners = earlier.length < PAIRED_VARIATIONS ? earlier : [];
  const centres = partners.flatMap((other) => SIGNS.map((c) => shifted(system, first, c, other)));
  return [
    ...[first, ...centres].flatMap((centre) =>
      SIGNS.map((c) => shifted(system, centre, c, newest)),
    ),
    ...scalars.map((c) => shifted(system, first, c, newest)),
  ];
}

/** For each nonlinear equation that can be read as X = N, with X in N: that X and N. */
function fixedPointForms(system: System): (readonly [Letter, Polynomial])[] {
  const { algebra, unknowns, equations } = system;
  return equations.flatMap((equation) => {
    if (isLinear(system, equation)) return [];
    const lone = equation.terms.find(({ word }) => word.length === 1 && unknowns.includes(word[0]));
    if (!lone) return [];
    const scaled = algebra.scale(algebra.field.divide(ONE, lone.coefficient), equation);
    return [[lone.word[0], algebra.subtract(algebra.letter(lone.word[0]), scaled)] as const];
  });
}

/** The equations that a chain of shared unknowns ties to the first, with their unknowns. */
function firstComponent(system: System): System {
  const own = system.equations.map((p) => unknownsIn(system, [p]));
  const tied = new Set(own.find((unknowns) => unknowns.length > 0));
  for (const X of tied) for (const Y of own.filter((ys) => ys.includes(X)).flat()) tied.add(Y);
  const equations = system.equations.filter((_, i) => own[i].some((X) => tied.has(X)));
  return { ...system, equations, unknowns: system.unknowns.filter((X) => tied.has(X)) };
}

/**
 * Linear equations with their unknowns. If there are none, an unknown that is free to take any
 * value: one with an equation to itself if possible, since that refuses most values at once.
 */
function linearPart(system: System): System {
  const equations = system.equations.filter((p) => isLinear(system, p));
  if (equations.length === system.equations.length) return system;
  const component = firstComponent({ ...system, equations });
  if (component.unknowns.length > 0) return component;
  const alone = system.equations
    .map((p) => unknownsIn(system, [p]))
    .find((own) => own.length === 1);
  return { ...system, equations, unknowns: alone ?? [system.unknowns[0]] };
}

/** The shortest solution of linear equations. */
export function* solveLinear(
  quotient: Quotient,
  system: System,
  budget: Budget,
): Steps<Values | undefined> {
  const ansatz = new Ansatz(quotient, system, budget);
  const grading = gradingOf(system, quotient.generators);
  return yield* ansatz.grow({ grading, words: 'spanning' }, () => ansatz.solve());
}

/**
 * Values for unknowns, shortest first. The linear equations are solved for the unknowns in them.
 * If there are others, or the judge refuses, the search goes on among the solutions.
 */
export class Solver {
  /** The length of the words that the first equations were tried with in full. */
  length = -1;
  private readonly quotient: Quotient;
  private readonly judge: Judge;

  constructor(quotient: Quotient, judge: Judge) {
    this.quotient = quotient;
    this.judge = judge;
  }

  /** Whether the judge took some values. They extend `given`. */
  *run(whole: System, budget: Budget, given: Values = new Map()): Steps<boolean> {
    const system = remaining(whole, given);
    const closed = system.equations.filter((p) => unknownsIn(system, [p]).length === 0);
    for (const equation of closed) if (!(yield* this.quotient.seemsZero(equation))) return false;
    if (system.unknowns.length === 0) return yield* this.judge(given);

    const { generators, theory } = this.quotient;
    const grading = gradingOf(system, generators);
    const stage = { whole, given, system, linear: linearPart(system), selection: { grading } };
    const letters = connectedLetters(generators, system.equations);
    budget.spend(10 * (generators.length + theory.roles.length));
    if (theory.roles.every((_, letter) => letters.has(letter)))
      return yield* this.search(stage, budget);
    const near = { ...stage, selection: { grading, letters } };
    return (yield* this.search(near, budget.portion(3 / 4))) || (yield* this.search(stage, budget));
  }

  private *search(stage: Stage, budget: Budget): Steps<boolean> {
    const { linear, selection } = stage;
    const ansatz = new Ansatz(this.quotient, linear, budget);
    const first = yield* ansatz.grow({ ...selection, words: 'spanning' }, () => ansatz.solve());
    if (stage.given.size === 0) this.length = Math.max(this.length, ansatz.length);
    if (!first) return false;
    if (yield* this.follow(stage, first, budget.portion(1 / 4))) return true;
    // Nonlinear equations may have solutions and no homogeneous one.
    const grading = Grading.trivial(linear.algebra.quiver.arrows.length);
    const ungraded = { ...stage, selection: { ...selection, grading } };
    return (
      (yield* this.vary(ungraded, first, budget.portion(1 / 2))) ||
      (yield* this.vary(stage, first, budget))
    );
  }

  /** Adds solutions of the homogeneous equations to the first. Each dead end lessens later shares. */
  private *vary(stage: Stage, first: Values, budget: Budget): Steps<boolean> {
    const ansatz = new Ansatz(this.quotient, stage.linear, budget);
    const variations: Values[] = [];
    const least = (500 + 4 * Math.sqrt(budget.allowance)) / budget.allowance;
    let exhausted = 0;
    const follow = (values: Values, share: Budget): Steps<boolean> =>
      this.follow(stage, values, share);
    function* visit(dependent: readonly Slot[]): Steps<true | undefined> {
      for (const slot of dependent) {
        if (budget.isSpent) break;
        const variation = yield* ansatz.variation(slot);
        if (!variation) continue;
        variations.push(variation);
        for (const values of around(stage.system, first, variations)) {
          const share = budget.portion(Math.max(least, (1 + exhausted) ** -1.5 / 8));
          if (!budget.isSpent && (yield* follow(values, share))) return true;
          if (share.isSpent) exhausted++;
        }
        variations.length = Math.min(variations.length, PAIRED_VARIATIONS);
      }
      return undefined;
    }
    return (yield* ansatz.grow({ ...stage.selection, words: 'all' }, visit)) ?? false;
  }

  /** Goes on from a solution of the linear equations, and from its image under each X = N. */
  private *follow({ whole, system, given }: Stage, values: Values, budget: Budget): Steps<boolean> {
    const candidates = [values];
    for (const [X, N] of fixedPointForms(system)) {
      const isDetermined = unknownsIn(system, [N]).every((Y) => values.has(Y));
      if (!isDetermined || expansion(system, values, [N]) > LARGEST_ITERATE) continue;
      const iterate = yield* this.quotient.normalForm(instantiate(system, values, N));
      candidates.push(new Map([...values, [X, iterate]]));
    }
    const nonlinear = system.equations.filter((p) => !isLinear(system, p));
    for (const candidate of candidates) {
      if (expansion(system, candidate, nonlinear) > budget.allowance / TERM_WORK) continue;
      yield* this.quotient.pause(TERM_WORK * expansion(system, candidate, system.equations));
      if (yield* this.run(whole, budget, new Map([...given, ...candidate]))) return true;
    }
    return false;
  }
}
