import type { Field } from '../../algebra/field.ts';
import type { Signature } from '../../algebra/quiver.ts';
import { childrenOf } from '../../language/tree.ts';
import type { Expression, Subspace } from '../../language/worksheet.ts';
import { inverseOf, isPositiveSemidefinite, kernelBasis } from './elimination.ts';
import {
  add,
  diagonalMatrix,
  isZeroMatrix,
  multiply,
  power,
  subtract,
  transpose,
  type Matrix,
  type Shape,
} from './matrix.ts';
import { keyOf, sidesOf, type Atom } from './statement.ts';

type Inheritance = Readonly<{ from: Model; isUnchanged(expression: Expression): boolean }>;

/** Dimensions for the spaces and matrices for some unknowns. The adjoint is the transpose. */
export class Model {
  readonly field: Field;
  readonly dimensions: readonly number[];
  readonly matrices: ReadonlyMap<string, Matrix>;
  private readonly values = new Map<Expression, Matrix | undefined>();
  private inheritance?: Inheritance;

  constructor(
    field: Field,
    dimensions: readonly number[],
    matrices: Model['matrices'] = new Map(),
  ) {
    this.field = field;
    this.dimensions = dimensions;
    this.matrices = matrices;
  }

  /** With more matrices. Values that `isUnchanged` vouches for are taken from this model. */
  with(more: Iterable<readonly [string, Matrix]>, isUnchanged: Inheritance['isUnchanged']): Model {
    const model = new Model(this.field, this.dimensions, new Map([...this.matrices, ...more]));
    model.inheritance = { from: this, isUnchanged };
    return model;
  }

  shapeOf({ from, to }: Signature): Shape {
    return { rows: this.dimensions[to], columns: this.dimensions[from] };
  }

  /** Undefined if it holds an unknown without a matrix, or an inverse that does not exist. */
  valueOf(expression: Expression): Matrix | undefined {
    const { values, inheritance } = this;
    if (inheritance?.isUnchanged(expression)) return inheritance.from.valueOf(expression);
    if (!values.has(expression)) values.set(expression, this.evaluate(expression));
    return values.get(expression);
  }

  /** A matrix that vanishes if the atom holds; and only then, except for `positive`. */
  residual(atom: Atom): Matrix | undefined {
    const { field } = this;
    const sides = sidesOf(atom).map((side) => this.valueOf(side));
    if (sides.includes(undefined)) return undefined;
    const [first, second] = sides as Matrix[];
    switch (atom.kind) {
      case 'equal':
        return subtract(field, first, second);
      case 'inclusion':
        return multiply(
          field,
          this.equationsOf(atom.larger, second),
          this.spanOf(atom.smaller, first),
        );
      case 'right_cancellable':
        return kernelBasis(field, transpose(first));
      case 'positive':
        return subtract(field, first, transpose(first));
    }
  }

  /** Undefined where that cannot be told: over GF(p), whether a symmetric matrix is some Q^* Q. */
  holds(atom: Atom): boolean | undefined {
    const residual = this.residual(atom);
    if (!residual) return undefined;
    if (atom.kind !== 'positive' || !isZeroMatrix(residual)) return isZeroMatrix(residual);
    const matrix = this.valueOf(atom.of)!;
    if (this.field.characteristic === 0) return isPositiveSemidefinite(this.field, matrix);
    return isZeroMatrix(matrix) || undefined;
  }

  /** A matrix whose range is the subspace. */
  private spanOf({ kind }: Subspace, a: Matrix): Matrix {
    return kind === 'range' ? a : kernelBasis(this.field, a);
  }

  /** A matrix whose kernel is the subspace. */
  private equationsOf({ kind }: Subspace, a: Matrix): Matrix {
    return kind === 'kernel' ? a : transpose(kernelBasis(this.field, transpose(a)));
  }

  private evaluate(expression: Expression): Matrix | undefined {
    const { field } = this;
    const values = childrenOf(expression).map((operand) => this.valueOf(operand));
    if (values.includes(undefined)) return undefined;
    const operands = values as Matrix[];
    switch (expression.kind) {
      case 'operator':
      case 'variable':
        return this.matrices.get(keyOf(expression)!);
      case 'scalar':
        return diagonalMatrix(this.shapeOf(expression), field.from(expression.value));
      case 'sum':
        return operands.reduce((a, b) => add(field, a, b));
      case 'product':
        return multiply(field, ...operands);
      case 'power':
        return power(field, operands[0], expression.exponent);
      case 'adjoint':
        return transpose(operands[0]);
      default:
        return inverseOf(field, expression.kind, operands[0]);
    }
  }
}
