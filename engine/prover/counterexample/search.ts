import { seededRandom, type Random } from '../../algebra/random.ts';
import { ONE, ZERO, type Rational } from '../../algebra/rational.ts';
import type { Refuted } from '../../certificate/result.ts';
import { decodeJson, encodeJson, journalKey } from '../../groebner/journal.ts';
import type { Resources } from '../../groebner/search.ts';
import { pacer, type Steps } from '../../groebner/steps.ts';
import { fingerprint } from '../../language/fingerprint.ts';
import type { Goal, Worksheet } from '../../language/worksheet.ts';
import {
  brokenAtoms,
  checkCounterexample,
  meetsAssumptions,
  writeCounterexample,
} from './evaluate.ts';
import { LinearConditions } from './linear-conditions.ts';
import { Model } from './model.ts';
import { Sampler } from './sampler.ts';
import { statementOf, type Statement } from './statement.ts';

const MAX_DIMENSION = 4;

/** After a find: how many trials in a row may fail to give a smaller one. */
const SHRINKING_TRIALS = 120;

/** Trials between two notes in the journal. */
const TRIALS_PER_NOTE = 2048;

/** Looks for matrices that break one direction of a goal. */
class Refuter {
  readonly statement: Statement;
  private readonly sampler: Sampler;
  private readonly linear: LinearConditions;

  constructor(worksheet: Worksheet, statement: Statement) {
    this.statement = statement;
    this.sampler = new Sampler(worksheet.field, statement);
    this.linear = new LinearConditions(statement.claimed.variables, statement.claimed.atoms);
  }

  *trial(dimensions: readonly number[], random: Random): Steps<Model | undefined> {
    const model = yield* this.sampler.sample(dimensions, random);
    yield;
    return model && this.breaksClaim(model) ? model : undefined;
  }

  /** Tries smaller spaces, then simpler entries. */
  *shrink(model: Model, random: Random): Steps<Model> {
    for (
      let failures = 0;
      failures < SHRINKING_TRIALS && model.dimensions.some((n) => n > 0);
      failures++
    ) {
      const smaller = yield* this.trial(lowered(model.dimensions, random), random);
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

/** One positive dimension less by 1, or now and then made 0. */
function lowered(dimensions: readonly number[], random: Random): number[] {
  const positive = [...dimensions.keys()].filter((space) => dimensions[space] > 0);
  const space = positive[random(positive.length)];
  return dimensions.with(space, random(4) === 0 ? 0 : dimensions[space] - 1);
}

/** The bound rises with the trial's number. Half the time all spaces are alike. */
function drawDimensions(spaceCount: number, trial: number, random: Random): number[] {
  const ceiling = trial < 8 ? 1 : trial < 48 ? 2 : trial < 256 ? 3 : MAX_DIMENSION;
  const bound = Math.min(ceiling, [1, 2, 2, 2, 2, 3, 3, 3, 3, 4][random(10)]);
  const alike = random(2) === 0;
  return Array.from({ length: spaceCount }, () => {
    if (alike || random(3) === 0) return bound;
    return random(6) === 0 ? 0 : Math.max(1 + random(bound), random(bound));
  });
}

function* trials(worksheet: Worksheet, goal: Goal, { archive }: Resources): Steps<Refuted> {
  const refuters = goal.directions.map(
    (direction) => new Refuter(worksheet, statementOf(worksheet, direction)),
  );
  const journal = archive.open(journalKey('counterexample-trials/1', fingerprint(goal)));
  const saved = journal.saved.at(-1);
  for (let trial = saved ? (decodeJson(saved) as number) : 0; ; trial++) {
    if (trial % TRIALS_PER_NOTE === TRIALS_PER_NOTE - 1) journal.append(encodeJson(trial));
    const random = seededRandom(Math.imul(trial, 0x2545f491));
    for (const refuter of refuters) {
      const found = yield* refuter.trial(
        drawDimensions(worksheet.quiver.spaces.length, trial, random),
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
): Steps<Refuted> {
  const steps = trials(worksheet, goal, resources);
  const due = pacer(1);
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    if (due()) yield;
  }
}
