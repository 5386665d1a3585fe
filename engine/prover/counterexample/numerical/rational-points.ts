import type { Random } from '../../../algebra/random.ts';
import { rational, ZERO, type Rational } from '../../../algebra/rational.ts';
import type { Steps } from '../../../groebner/steps.ts';
import type { Obligation } from '../../../language/worksheet.ts';
import { simplestNear, toNumber } from '../../squares/rounding.ts';
import type { System } from '../../witnesses/system.ts';
import { matrixOf, type Matrix } from '../matrix.ts';
import { Descent } from './descent.ts';
import { EntrywiseSystem, type Placement } from './entrywise.ts';
import { negationsOf } from './negation.ts';

/** In iterations: from a random start, and after one entry has been moved. */
const PATIENCE = { start: 15, moved: 5 };

/** These keep one iteration, which cannot yield, within some milliseconds. */
const MOST_VARIABLES = 250;
const MOST_EQUATIONS = 1500;
const MOST_LETTERS = 5000;

/** Fifths give the rational points of a circle. */
const DENOMINATORS = [1, 2, 5];

/** Where the equations fix an entry, it is within this of its true value. */
const ACCURACY = 1e-4;

/** The nonzero fractions to try in place of x, the simplest first. */
function fractionsNear(x: number): Rational[] {
  const rounded = DENOMINATORS.map((d) => rational(Math.round(x * d) || (x < 0 ? -1 : 1), d));
  const fractions = [...rounded, simplestNear(x, ACCURACY) ?? rounded[0]];
  return [...new Map(fractions.map((fraction) => [toNumber(fraction), fraction])).values()];
}

/** Moves a real solution to one at which the `wanted` variables are rational, one at a time. */
function* rationalise(
  descent: Descent,
  solution: Float64Array,
  wanted: readonly number[],
): Steps<Map<number, Rational> | undefined> {
  const fixed = new Map<number, Rational>();
  let point = solution;
  function* fix(variable: number, values: readonly Rational[]): Steps<boolean> {
    const free = [...point.keys()].filter((other) => other !== variable && !fixed.has(other));
    for (const value of values) {
      const moved = yield* descent.solve(
        point.with(variable, toNumber(value)),
        free,
        PATIENCE.moved,
      );
      if (!moved) continue;
      point = moved;
      fixed.set(variable, value);
      return true;
    }
    return false;
  }
  for (const waiting = new Set(wanted); waiting.size > 0;) {
    const least = [...waiting].reduce((a, b) => (Math.abs(point[b]) < Math.abs(point[a]) ? b : a));
    waiting.delete(least);
    yield* fix(least, [ZERO]);
  }
  for (const variable of wanted.filter((other) => !fixed.has(other))) {
    if (!(yield* fix(variable, fractionsNear(point[variable])))) return undefined;
  }
  return fixed;
}

function isSmall({ equations }: System): boolean {
  const terms = equations.flatMap(({ terms }) => terms);
  return terms.reduce((count, { word }) => count + word.length, 0) <= MOST_LETTERS;
}

/** Suggests counterexamples where the hypotheses are too special to be met by chance. */
export class RationalPoints {
  private readonly obligation: Obligation;
  private readonly systems: readonly System[];

  constructor(obligation: Obligation) {
    this.obligation = obligation;
    this.systems = negationsOf(obligation).filter(isSmall);
  }

  /** Matrices for the declared operators that the equations hold, by name. Nothing is exact yet. */
  *find(dimensions: readonly number[], random: Random): Steps<Map<string, Matrix> | undefined> {
    const { systems, obligation } = this;
    if (systems.length === 0) return undefined;
    const system = new EntrywiseSystem(systems[random(systems.length)], [...dimensions, 1]);
    const { variableCount, equationCount, placements } = system;
    if (variableCount > MOST_VARIABLES || equationCount > MOST_EQUATIONS) return undefined;

    // Small and sparse starts lead to matrices of lower rank.
    const [size, density] = [[0.4, 1, 1, 2][random(4)], 2 + random(3)];
    const start = Float64Array.from({ length: variableCount }, () => {
      return (random(4) < density ? size : size / 20) * (random(2001) / 1000 - 1);
    });
    const descent = new Descent(system);
    const solution = yield* descent.solve(start, [...start.keys()], PATIENCE.start);

    const declared = [...placements].filter(([x]) => obligation.roles[x]?.kind === 'declared');
    const wanted = declared.flatMap(([, { offset, rows, columns }]) =>
      Array.from({ length: rows * columns }, (_, i) => offset + i),
    );
    const values = solution && (yield* rationalise(descent, solution, wanted));
    if (!values) return undefined;
    const matrixAt = (at: Placement): Matrix =>
      matrixOf(at, (i, j) => values.get(at.offset + i * at.down + j * at.across)!);
    return new Map(declared.map(([x, at]) => [obligation.quiver.arrows[x].name, matrixAt(at)]));
  }
}
