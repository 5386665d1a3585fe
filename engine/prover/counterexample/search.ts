import { seededRandom, type Random } from '../../algebra/random.ts';
import type { Field } from '../../algebra/field.ts';
import { ONE, ZERO, type Rational } from '../../algebra/rational.ts';
import type { Refuted } from '../../certificate/result.ts';
import { decodeJson, encodeJson, journalKey } from '../../groebner/journal.ts';
import type { Resources } from '../../groebner/search.ts';
import { pacer, type Steps } from '../../groebner/steps.ts';
import { fingerprint } from '../../language/fingerprint.ts';
import type { Direction, Goal, Worksheet } from '../../language/worksheet.ts';
import { drawDimensions, lowered } from './dimensions.ts';
import {
  brokenAtoms,
  checkCounterexample,
  meetsAssumptions,
  writeCounterexample,
} from './evaluate.ts';
import { LinearConditions } from './linear-conditions.ts';
import { Model } from './model.ts';
import { RationalPoints } from './numerical/rational-points.ts';
import { Sampler } from './sampler.ts';
import { statementOf, type Statement } from './statement.ts';

/** After a find: how many trials in a row may fail to give a smaller one. */
const SHRINKING_TRIALS = 120;

/** How often the bound names of the assumptions are drawn for operators that have been solved for. */
const COMPLETIONS = 20;

/** Matrices are drawn at random, or come from a numerical solution, which needs the field QQ. */
export type Method = 'drawn' | 'solved';

/** `ceilings` has the first trial with each dimension from 2 on. */
const METHODS = {
  drawn: { journal: 'counterexample-trials/1', trialsPerNote: 2048, ceilings: [8, 48, 256] },
  solved: { journal: 'counterexample-descents/1', trialsPerNote: 64, ceilings: [2, 8, 24] },
};

/** Looks for matrices that break one direction of a goal. */
class Refuter {
  readonly statement: Statement;
  private readonly field: Field;
  private readonly direction: Direction;
  private readonly sampler: Sampler;
  private readonly linear: LinearConditions;
  private points: RationalPoints | undefined;

  constructor(worksheet: Worksheet, direction: Direction) {
    const statement = statementOf(worksheet, direction);
    this.statement = statement;
    this.field = worksheet.field;
    this.direction = direction;
    this.sampler = new Sampler(statement);
    this.linear = new LinearConditions(statement.claimed.variables, statement.claimed.atoms);
  }

  *drawn(dimensions: readonly number[], random: Random): Steps<Model | undefined> {
    return yield* this.complete(new Model(this.field, dimensions), random);
  }

  *solved(dimensions: readonly number[], random: Random): Steps<Model | undefined> {
    this.points ??= new RationalPoints(this.direction.obligation);
    const matrices = yield* this.points.find(dimensions, random);
    yield;
    for (let i = 0; matrices && i < COMPLETIONS; i++) {
      const model = yield* this.complete(new Model(this.field, dimensions, matrices), random);
      if (model) return model;
    }
    return undefined;
  }

  /** Tries smaller spaces, then simpler entries. */
  *shrink(model: Model, random: Random): Steps<Model> {
    for (
      let failures = 0;
      failures < SHRINKING_TRIALS && model.dimensions.some((n) => n > 0);
      failures++
    ) {
      const smaller = yield* this.drawn(lowered(model.dimensions, random), random);
      if (smaller) [model, failures] = [smaller, 0];
    }
    for (const simple of [ZERO, ONE]) {
      for (const [key, { entries }] of model.matrices) {
        for (let i = 0; i < entries.length; i++) {
          model = this.withEntry(model, { key, index: i, value: simple }) ?? model;
          yield;
        }
      }
    }
    return model;
  }

  private *complete(start: Model, random: Random): Steps<Model | undefined> {
    const model = yield* this.sampler.sample(start, random);
    yield;
    return model && this.breaksClaim(model) ? model : undefined;
  }

  private breaksClaim(model: Model): boolean {
    return brokenAtoms(model, this.statement.claimed, this.linear).length > 0;
  }

  private withEntry(
    { field, dimensions, matrices }: Model,
    { key, index, value }: Readonly<{ key: string; index: number; value: Rational }>,
  ): Model | undefined {
    const matrix = matrices.get(key)!;
    if (matrix.entries[index].numerator === 0n) return undefined;
    const changed = { ...matrix, entries: matrix.entries.with(index, value) };
    const model = new Model(field, dimensions, new Map([...matrices, [key, changed]]));
    return meetsAssumptions(model, this.statement) && this.breaksClaim(model) ? model : undefined;
  }
}

function* trials(
  worksheet: Worksheet,
  goal: Goal,
  { archive }: Resources,
  method: Method,
): Steps<Refuted> {
  const { trialsPerNote, ceilings } = METHODS[method];
  const refuters = goal.directions.map((direction) => new Refuter(worksheet, direction));
  const journal = archive.open(journalKey(METHODS[method].journal, fingerprint(goal)));
  const saved = journal.saved.at(-1);
  for (let trial = saved ? (decodeJson(saved) as number) : 0; ; trial++) {
    if (trial % trialsPerNote === trialsPerNote - 1) journal.append(encodeJson(trial));
    const random = seededRandom(Math.imul(trial, 0x2545f491));
    const ceiling = 1 + ceilings.filter((first) => trial >= first).length;
    for (const refuter of refuters) {
      const found = yield* refuter[method](
        drawDimensions(worksheet.quiver, ceiling, random),
        random,
      );
      if (!found) continue;
      const smallest = yield* refuter.shrink(found, random);
      const refuted = checkCounterexample(
        worksheet,
        goal,
        writeCounterexample(worksheet, refuter.statement, smallest),
      );
      if (refuted) return refuted;
    }
  }
}

/** Seeded trials with small exact matrices, for as long as it is run. */
export function* searchCounterexample(
  worksheet: Worksheet,
  goal: Goal,
  resources: Resources,
  method: Method,
): Steps<Refuted> {
  const steps = trials(worksheet, goal, resources, method);
  const due = pacer(1);
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    if (due()) yield;
  }
}
