import type { Field } from '../../algebra/field.ts';
import { formatRational, parseRational } from '../../algebra/rational.ts';
import type { Counterexample } from '../../certificate/format.ts';
import type { Refuted } from '../../certificate/result.ts';
import type { Goal, Worksheet } from '../../language/worksheet.ts';
import { LinearConditions } from './linear-conditions.ts';
import { entryOf, type Matrix, type Shape } from './matrix.ts';
import { Model } from './model.ts';
import {
  statementOf,
  type Atom,
  type Conjunction,
  type Statement,
  type Unknown,
} from './statement.ts';

/** Far above what the search tries; it bounds the work on a damaged record. */
const MAX_DIMENSION = 12;

type Written = Counterexample['matrices'];

export function meetsAssumptions(model: Model, { given, inverses }: Statement): boolean {
  return (
    inverses.every((inverse) => model.valueOf(inverse)) &&
    given.atoms.every((atom) => model.holds(atom) === true)
  );
}

/**
 * The conjuncts that no choice of the bound names can meet; none if that is not established. A
 * nonlinear condition is never held against the goal, since it might have complex solutions.
 */
export function brokenAtoms(
  model: Model,
  claimed: Conjunction,
  linear: LinearConditions,
): readonly Atom[] {
  const plain = claimed.atoms.find((atom) => model.holds(atom) === false);
  if (plain) return [plain];
  const open = linear.atoms.filter((atom) => model.residual(atom) === undefined);
  return open.length > 0 && !linear.solve(model) ? open : [];
}

/** The bound names of the assumptions, told apart by a number where they repeat. */
function labelsOf(variables: readonly Unknown[]): string[] {
  const counts = new Map<string, number>();
  return variables.map(({ name }) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}

function writeMatrix(matrix: Matrix): string[][] {
  return Array.from({ length: matrix.rows }, (_, i) =>
    Array.from({ length: matrix.columns }, (_, j) => formatRational(entryOf(matrix, i, j))),
  );
}

export function writeCounterexample(
  worksheet: Worksheet,
  { operators, given }: Statement,
  model: Model,
): Counterexample {
  const write = (unknowns: readonly Unknown[]): Written =>
    Object.fromEntries(
      labelsOf(unknowns).map((label, i) => [
        label,
        writeMatrix(model.matrices.get(unknowns[i].key)!),
      ]),
    );
  return {
    dimensions: Object.fromEntries(
      worksheet.quiver.spaces.map((name, space) => [name, model.dimensions[space]]),
    ),
    matrices: write(operators),
    ...(given.variables.length > 0 && { introduced: write(given.variables) }),
  };
}

/** These readers throw on data of any other form. */
function readMatrix(field: Field, shape: Shape, rows: Written[string]): Matrix {
  if (rows.length !== shape.rows || rows.some((row) => row.length !== shape.columns)) {
    throw new RangeError('a matrix has the wrong size');
  }
  const entries = rows.flat().map((text) => {
    const value = parseRational(text);
    if (!value) throw new RangeError(`${text} is not a number`);
    return field.from(value);
  });
  return { ...shape, entries };
}

function readModel(
  { field, quiver }: Worksheet,
  { operators, given }: Statement,
  data: Counterexample,
): Model {
  const dimensions = quiver.spaces.map((name) => data.dimensions[name]);
  if (!dimensions.every((n) => Number.isInteger(n) && n >= 0 && n <= MAX_DIMENSION)) {
    throw new RangeError('a dimension is out of range');
  }
  const bare = new Model(field, dimensions);
  const read = (unknowns: readonly Unknown[], written: Written = {}): [string, Matrix][] =>
    labelsOf(unknowns).map((label, i) => [
      unknowns[i].key,
      readMatrix(field, bare.shapeOf(unknowns[i]), written[label]),
    ]);
  return new Model(
    field,
    dimensions,
    new Map([...read(operators, data.matrices), ...read(given.variables, data.introduced)]),
  );
}

function failureIn(
  worksheet: Worksheet,
  statement: Statement,
  data: Counterexample,
): string | undefined {
  const { claimed } = statement;
  let model: Model;
  try {
    model = readModel(worksheet, statement, data);
  } catch {
    return undefined;
  }
  if (!meetsAssumptions(model, statement)) return undefined;
  const broken = brokenAtoms(
    model,
    claimed,
    new LinearConditions(claimed.variables, claimed.atoms),
  );
  const texts = new Set(broken.map(({ span }) => worksheet.source.slice(span.start, span.end)));
  if (texts.size === 0) return undefined;
  const isBound = model.residual(broken[0]) === undefined;
  const names = claimed.variables.filter((variable) => !variable.implicit).map(({ name }) => name);
  const binder = isBound && names.length > 0 ? `exists ${names.join(', ')} with ` : '';
  return (binder + [...texts].join(' and ')).replace(/\s+/g, ' ');
}

/**
 * The only source of a refuted verdict. It evaluates the worksheet's formulas as they are written,
 * in exact arithmetic, and uses neither the search nor the translation to polynomials.
 */
export function checkCounterexample(
  worksheet: Worksheet,
  goal: Goal,
  counterexample: Counterexample,
): Refuted | undefined {
  for (const direction of goal.directions) {
    const fails = failureIn(worksheet, statementOf(worksheet, direction), counterexample);
    if (fails !== undefined) return { status: 'refuted', counterexample, fails };
  }
  return undefined;
}
