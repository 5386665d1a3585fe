import type { Polynomial } from '../../algebra/polynomial.ts';
import { MINUS_ONE, ONE, type Rational } from '../../algebra/rational.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { connectedLetters } from '../paths.ts';
import type { Quotient } from '../quotient.ts';
import { Ansatz, type Selection } from './ansatz.ts';
import {
  gradingOf,
  instantiate,
  isLinear,
  remaining,
  unknownCount,
  unknownsIn,
  type System,
  type Values,
} from './system.ts';

/** Takes or refuses values that seem to solve a system. */
export type Judge = (values: Values) => Steps<boolean>;

/** Among this many of the first variations, pairs are tried too. */
const PAIRED_VARIATIONS = 12;

const LARGEST_ITERATE = 200;

function shifted({ algebra }: System, values: Values, sign: Rational, by: Values): Values {
  return new Map(
    [...values].map(([X, value]) => [
      X,
      algebra.add(value, algebra.scale(sign, by.get(X) ?? algebra.zero(value))),
    ]),
  );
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

    const { generators } = this.quotient;
    const grading = gradingOf(system, generators);
    const near = connectedLetters(generators, system.equations);
    const isAll = this.quotient.theory.roles.every((_, letter) => near.has(letter));
    const stage = { whole, system, given, grading };
    if (isAll) return yield* this.search(stage, undefined, budget);
    return (
      (yield* this.search(stage, near, budget.portion(3 / 4))) ||
      (yield* this.search(stage, undefined, budget))
    );
  }

  private *search(stage: Stage, letters: Selection['letters'], budget: Budget): Steps<boolean> {
    const { system, grading } = stage;
    const linear = linearPart(system);
    const ansatz = new Ansatz(this.quotient, linear, budget.portion(1));
    const first = yield* ansatz.grow({ grading, letters, words: 'spanning' }, () => ansatz.solve());
    if (stage.given.size === 0) this.length = Math.max(this.length, ansatz.length);
    if (!first) return false;
    if (yield* this.follow(stage, first, budget)) return true;

    const wide = new Ansatz(this.quotient, linear, budget);
    const earlier: Values[] = [];
    const tryAround = this.tryAround.bind(this, stage, budget);
    const found = yield* wide.grow({ grading, letters, words: 'all' }, function* (dependent) {
      for (const slot of dependent) {
        if (budget.isSpent) break;
        const variation = yield* wide.variation(slot);
        if (!variation) continue;
        const isPaired = earlier.length < PAIRED_VARIATIONS;
        const neighbours = (isPaired ? earlier : []).flatMap((other) =>
          [ONE, MINUS_ONE].map((sign) => shifted(system, first, sign, other)),
        );
        if (yield* tryAround([first, ...neighbours], variation)) return true;
        if (isPaired) earlier.push(variation);
      }
      return undefined;
    });
    return found ?? false;
  }

  private *tryAround(
    stage: Stage,
    budget: Budget,
    centres: readonly Values[],
    variation: Values,
  ): Steps<boolean> {
    for (const centre of centres) {
      for (const sign of [ONE, MINUS_ONE]) {
        if (budget.isSpent) return false;
        const values = shifted(stage.system, centre, sign, variation);
        if (yield* this.follow(stage, values, budget)) return true;
      }
    }
    return false;
  }

  /** Goes on from a solution of the linear equations, and from its image under each X = N. */
  private *follow(stage: Stage, values: Values, budget: Budget): Steps<boolean> {
    const { whole, system, given } = stage;
    const candidates = [values];
    for (const [X, N] of fixedPointForms(system)) {
      const isDetermined = unknownsIn(system, [N]).every((Y) => values.has(Y));
      if (!isDetermined || expansion(system, values, N) > LARGEST_ITERATE) continue;
      const iterate = yield* this.quotient.normalForm(instantiate(system, values, N));
      candidates.push(new Map([...values, [X, iterate]]));
    }
    for (const candidate of candidates) {
      const work = system.equations.map((p) => 20 * expansion(system, candidate, p));
      const total = work.reduce((sum, part) => sum + part, 0);
      if (total > budget.allowance && !system.equations.every((p) => isLinear(system, p))) continue;
      budget.spend(total);
      const extended = new Map([...given, ...candidate]);
      if (yield* this.run(whole, budget.portion(1 / 8), extended)) return true;
    }
    return false;
  }
}

/** `system` is what `given` leaves of `whole`. */
type Stage = Readonly<{
  whole: System;
  system: System;
  given: Values;
  grading: Selection['grading'];
}>;

/** The linear equations with their unknowns; if there are none, any value of the first will do. */
function linearPart(system: System): System {
  const equations = system.equations.filter((p) => isLinear(system, p));
  if (equations.length === system.equations.length) return system;
  const unknowns = unknownsIn(system, equations);
  return { ...system, equations, unknowns: unknowns.length > 0 ? unknowns : [system.unknowns[0]] };
}

/** A bound on the number of terms that p has once the values are put in. */
export function expansion(system: System, values: Values, p: Polynomial): number {
  const most = Math.max(1, ...[...values.values()].map(({ terms }) => terms.length));
  return p.terms.reduce((count, term) => count + most ** unknownCount(system, term), 0);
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
