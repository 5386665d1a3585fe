import { addTerm } from './exact-vector.ts';
import type { Field } from './field.ts';
import { Heap } from './heap.ts';
import { ONE, type Rational } from './rational.ts';

/** Names a coordinate: a word's key, say, with a prefix where there are several equations. */
export type Column = string | number;

/** Distinct columns with nonzero entries. Fill-in is least with the rarest column first. */
export type SparseVector = Iterable<readonly [Column, Rational]>;

/** Nonzero coefficients by the labels of independent vectors. */
export type Combination<Label> = Map<Label, Rational>;

/**
 * What an independent vector leaves: vector = scale · (pivot + entries) + Σ multiplier · row, over
 * earlier rows by index. No entry lies in the pivot column of an earlier row.
 */
export type Row<Label> = Readonly<{
  label: Label;
  pivot: Column;
  scale: Rational;
  entries: readonly (readonly [Column, Rational])[];
  multipliers: readonly (readonly [row: number, Rational])[];
}>;

/** Yields now and then, so that its caller can be paused. */
type Work<Result> = Generator<undefined, Result, void>;

type Reduction = Readonly<{ remainder: Map<Column, Rational>; multipliers: [number, Rational][] }>;

const OPERATIONS_PER_YIELD = 2000;

/** Exact sparse Gaussian elimination, one vector at a time, kept as an LU factorisation. */
export class Echelon<Label> {
  private readonly field: Field;
  private readonly factors: Row<Label>[] = [];
  private readonly rowOfPivot = new Map<Column, number>();
  private operations = 0;

  constructor(field: Field) {
    this.field = field;
  }

  /** One for each independent vector, in the order in which they came. */
  get rows(): readonly Row<Label>[] {
    return this.factors;
  }

  /** The vector in terms of those kept so far; if there is no such way, keeps it under `label`. */
  *add(vector: SparseVector, label: Label): Work<Combination<Label> | undefined> {
    const { remainder, multipliers } = yield* this.reduce(vector);
    if (remainder.size === 0) return yield* this.substituteBack(multipliers);
    const [[pivot, scale], ...rest] = remainder;
    const inverse = this.field.divide(ONE, scale);
    const entries = rest.map(
      ([column, value]) => [column, this.field.multiply(inverse, value)] as const,
    );
    this.restore({ label, pivot, scale, entries, multipliers });
    return undefined;
  }

  /** The vector in terms of those kept so far, if it lies in their span. */
  *express(vector: SparseVector): Work<Combination<Label> | undefined> {
    const { remainder, multipliers } = yield* this.reduce(vector);
    return remainder.size === 0 ? yield* this.substituteBack(multipliers) : undefined;
  }

  /** Takes back a saved row. Rows must return in their order. */
  restore(row: Row<Label>): void {
    this.rowOfPivot.set(row.pivot, this.factors.length);
    this.factors.push(row);
  }

  /** A row brings in pivots of later rows only, so each is used once, earliest first. */
  private *reduce(vector: SparseVector): Work<Reduction> {
    const remainder = new Map(vector);
    const multipliers: [number, Rational][] = [];
    const waiting = new Heap<number>((a, b) => a - b);
    const schedule = (column: Column): void => {
      const index = this.rowOfPivot.get(column);
      if (index !== undefined) waiting.push(index);
    };
    for (const column of remainder.keys()) schedule(column);
    for (let index = waiting.pop(); index !== undefined; index = waiting.pop()) {
      const { pivot, entries } = this.factors[index];
      const multiplier = remainder.get(pivot);
      if (!multiplier) continue;
      remainder.delete(pivot);
      multipliers.push([index, multiplier]);
      this.subtractMultiple(remainder, multiplier, entries, schedule);
      if (this.isDue()) yield;
    }
    return { remainder, multipliers };
  }

  /** Turns a combination of rows into one of vectors, latest row first. */
  private *substituteBack(multipliers: Reduction['multipliers']): Work<Combination<Label>> {
    const ofRows = new Map(multipliers);
    const combination: Combination<Label> = new Map();
    const waiting = new Heap<number>((a, b) => b - a);
    const schedule = (index: number): void => waiting.push(index);
    for (const index of ofRows.keys()) schedule(index);
    for (let index = waiting.pop(); index !== undefined; index = waiting.pop()) {
      const multiplier = ofRows.get(index);
      if (!multiplier) continue;
      ofRows.delete(index);
      const row = this.factors[index];
      const coefficient = this.field.divide(multiplier, row.scale);
      combination.set(row.label, coefficient);
      this.subtractMultiple(ofRows, coefficient, row.multipliers, schedule);
      if (this.isDue()) yield;
    }
    return combination;
  }

  private subtractMultiple<Key>(
    target: Map<Key, Rational>,
    factor: Rational,
    entries: readonly (readonly [Key, Rational])[],
    onFill: (key: Key) => void,
  ): void {
    const { field } = this;
    const negated = field.negate(factor);
    for (const [key, value] of entries) {
      if (!target.has(key)) onFill(key);
      addTerm(field, target, key, field.multiply(negated, value));
    }
    this.operations += entries.length + 1;
  }

  private isDue(): boolean {
    if (this.operations < OPERATIONS_PER_YIELD) return false;
    this.operations = 0;
    return true;
  }
}
