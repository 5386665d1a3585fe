import type { Field } from '../../algebra/field.ts';
import type { Random } from '../../algebra/random.ts';
import { isZero } from '../../algebra/rational.ts';
import type { Expression } from '../../language/worksheet.ts';
import { inverseOf } from './elimination.ts';
import { Families } from './families.ts';
import { LinearConditions, type AffineSpace } from './linear-conditions.ts';
import {
  add,
  identityMatrix,
  multiply,
  power,
  sameShape,
  scale,
  subtract,
  transpose,
  type Matrix,
} from './matrix.ts';
import type { Model } from './model.ts';
import {
  keysIn,
  sidesOf,
  subexpressions,
  type Atom,
  type Statement,
  type Unknown,
} from './statement.ts';

/** A condition, or an inverse that has to exist, with the unknowns in it. */
type Constraint = Readonly<{ keys: ReadonlySet<string> }> &
  Readonly<{ atom: Atom } | { inverse: Expression }>;

/** The constraints that can be decided once an unknown is chosen, and not before. */
type Stage = Readonly<{
  unknown: Unknown;
  constraints: readonly Constraint[];
  linear: LinearConditions;
  /** What the constraints are made of: the unknown may well be some inverse of one. */
  parts: readonly Expression[];
}>;

const TRIES_PER_UNKNOWN = 12;

function isMet(model: Model, constraint: Constraint): boolean {
  if ('atom' in constraint) return model.holds(constraint.atom) === true;
  return model.valueOf(constraint.inverse) !== undefined;
}

/** Draws models of what a statement assumes, an unknown at a time: solving where it can, else guessing. */
export class Sampler {
  private readonly unknowns: readonly Unknown[];
  private readonly constraints: readonly Constraint[];
  private readonly stages = new Map<string, Stage>();

  constructor({ operators, given, inverses }: Statement) {
    this.unknowns = [...operators, ...given.variables];
    this.constraints = [
      ...inverses.map((inverse) => ({ inverse, keys: keysIn([inverse]) })),
      ...given.atoms.map((atom) => ({ atom, keys: keysIn(sidesOf(atom)) })),
    ];
  }

  /** Chooses the matrices that `start` lacks, and yields after each. Undefined if it gets stuck. */
  *sample(start: Model, random: Random): Generator<undefined, Model | undefined, void> {
    const families = new Families(start.field, random);
    const isDecided = ({ keys }: Constraint): boolean =>
      [...keys].every((key) => start.matrices.has(key));
    if (!this.constraints.filter(isDecided).every((c) => isMet(start, c))) return undefined;
    const missing = this.unknowns.filter(({ key }) => !start.matrices.has(key));
    let model: Model | undefined = start;
    for (const stage of this.plan(missing, random)) {
      model = choose(model, stage, { families, random });
      if (!model) return undefined;
      yield;
    }
    return model;
  }

  /** An order for the unknowns, built from the end: mostly, what can be solved for comes last. */
  private plan(unknowns: readonly Unknown[], random: Random): Stage[] {
    const stages: Stage[] = [];
    const left = [...unknowns];
    let open = [...this.constraints.keys()];
    while (left.length > 0) {
      const rivals = Array.from({ length: 1 + random(4) }, () =>
        this.stage(left[random(left.length)], open),
      );
      const last = rivals.reduce((a, b) => (difficulty(b) < difficulty(a) ? b : a));
      left.splice(left.indexOf(last.unknown), 1);
      open = open.filter((index) => !this.constraints[index].keys.has(last.unknown.key));
      stages.push(last);
    }
    return stages.reverse();
  }

  private stage(unknown: Unknown, open: readonly number[]): Stage {
    const indices = open.filter((index) => this.constraints[index].keys.has(unknown.key));
    const name = `${unknown.key} ${indices.join()}`;
    let stage = this.stages.get(name);
    if (!stage) {
      const constraints = indices.map((index) => this.constraints[index]);
      const atoms = constraints.flatMap((constraint) =>
        'atom' in constraint ? [constraint.atom] : [],
      );
      const parts = subexpressions(atoms.flatMap(sidesOf)).filter(
        (part) => !keysIn([part]).has(unknown.key),
      );
      stage = { unknown, constraints, linear: new LinearConditions([unknown], atoms), parts };
      this.stages.set(name, stage);
    }
    return stage;
  }
}

/** Conditions on other unknowns as well that have to be met by luck. */
function difficulty({ constraints, linear }: Stage): number {
  return constraints.filter((c) => 'atom' in c && c.keys.size > 1 && !linear.atoms.includes(c.atom))
    .length;
}

type Dice = Readonly<{ families: Families; random: Random }>;

function choose(model: Model, stage: Stage, dice: Dice): Model | undefined {
  const { linear, constraints } = stage;
  const solutions = linear.atoms.length > 0 ? linear.solve(model) : undefined;
  if (linear.atoms.length > 0 && !solutions) return undefined;
  const tries = solutions?.directions.length === 0 ? 1 : TRIES_PER_UNKNOWN;
  for (let i = 0; i < tries; i++) {
    const proposal = propose(model, stage, { ...dice, solutions, isLast: i === tries - 1 });
    const extended = linear.at(model, proposal.entries);
    if (constraints.every((constraint) => isMet(extended, constraint))) return extended;
  }
  return undefined;
}

function propose(
  model: Model,
  { unknown, parts, constraints }: Stage,
  {
    families,
    random,
    solutions,
    isLast,
  }: Dice & Readonly<{ solutions?: AffineSpace; isLast: boolean }>,
): Matrix {
  const { field } = model;
  const shape = model.shapeOf(unknown);
  if (!solutions && random(constraints.length > 0 ? 4 : 2) === 0) return families.draw(shape, 2);
  const part = parts.length > 0 ? model.valueOf(parts[random(parts.length)]) : undefined;
  const guess = families.draw(shape);
  const kind = isLast ? 0 : random(4);
  if (kind === 1) return guess;
  const base = solutions ? pointIn(field, solutions, families, guess) : guess;
  const derived = kind > 1 && part && derive(field, base, part, random);
  return derived && sameShape(derived, shape) ? derived : base;
}

function pointIn(
  field: Field,
  { origin, directions }: AffineSpace,
  families: Families,
  like: Matrix,
): Matrix {
  return directions.reduce<Matrix>(
    (sum, entries) => {
      const scalar = families.scalar();
      return isZero(scalar) ? sum : add(field, sum, scale(field, scalar, { ...like, entries }));
    },
    { ...like, entries: origin },
  );
}

/** X made to fit a known matrix E, in the ways that nonlinear conditions usually ask for. */
function derive(field: Field, x: Matrix, e: Matrix, random: Random): Matrix | undefined {
  const fitsAfter = e.columns === x.rows;
  const fitsBefore = x.columns === e.rows;
  switch (random(5)) {
    case 0:
    case 1:
      // From a solution of E X E = E, this gives one with X E X = X too.
      return fitsAfter && fitsBefore ? multiply(field, x, e, x) : undefined;
    case 2:
      return e.rows === e.columns ? drazinInverse(field, e) : inverseOf(field, 'pinv', e);
    case 3:
      return random(2) === 0 ? inverseOf(field, 'pinv', e) : transpose(e);
    default:
      return compress(field, x, e, random);
  }
}

function drazinInverse(field: Field, e: Matrix): Matrix | undefined {
  const group = inverseOf(field, 'group', power(field, e, e.rows + 1));
  return group && multiply(field, power(field, e, e.rows), group);
}

/** X with its range or its kernel put inside, or orthogonal to, that of E. */
function compress(field: Field, x: Matrix, e: Matrix, random: Random): Matrix | undefined {
  const oriented = random(2) === 0 ? e : transpose(e);
  const pinv = inverseOf(field, 'pinv', oriented);
  if (!pinv) return undefined;
  const onto = multiply(field, oriented, pinv);
  const p = random(2) === 0 ? onto : subtract(field, identityMatrix(onto.rows), onto);
  const left = p.rows === x.rows && random(4) > 0 ? multiply(field, p, x) : x;
  return p.rows === x.columns && random(2) > 0 ? multiply(field, left, p) : left;
}
