import type { Polynomial } from '../../../algebra/polynomial.ts';
import type { Letter, Word } from '../../../algebra/word.ts';
import { lettersOf } from '../../polynomials.ts';
import { toNumber } from '../../squares/rounding.ts';
import type { System } from '../../witnesses/system.ts';
import type { Shape } from '../matrix.ts';

/** Entry (i, j) of a letter's matrix is the variable `offset + i·down + j·across`. */
export type Placement = Shape & Readonly<{ offset: number; down: number; across: number }>;

/** The equations at a point: their values, and by rows their derivatives. */
export type Linearisation = Readonly<{ values: Float64Array; jacobian: Float64Array }>;

type Equation = Shape &
  Readonly<{ firstRow: number; terms: readonly Readonly<{ coefficient: number; word: Word }>[] }>;

/** A system of matrix equations as real equations in the entries. The adjoint is the transpose. */
export class EntrywiseSystem {
  readonly placements = new Map<Letter, Placement>();
  variableCount = 0;
  equationCount = 0;
  private readonly equations: Equation[];
  /** The row length of the matrices in `heads` and `tails`. */
  private readonly stride: number;
  /** For the word in hand, the products of its letters before each place, and from each place on. */
  private readonly heads: Float64Array[];
  private readonly tails: Float64Array[];

  constructor({ algebra, equations }: System, dimensions: readonly number[]) {
    for (const letter of lettersOf(equations)) {
      if (this.placements.has(letter)) continue;
      const { from, to, adjoint } = algebra.quiver.arrows[letter];
      this.place(letter, { rows: dimensions[to], columns: dimensions[from] }, adjoint);
    }
    this.equations = equations.map((p) => this.compile(p, dimensions));
    this.stride = Math.max(...dimensions);
    const longest = equations
      .flatMap(({ terms }) => terms)
      .reduce((most, { word }) => Math.max(most, word.length), 0);
    [this.heads, this.tails] = [0, 1].map(() =>
      Array.from({ length: longest + 1 }, () => new Float64Array(this.stride ** 2)),
    );
  }

  /** Overwrites `into`. */
  linearise(point: Float64Array, into: Linearisation): void {
    into.values.fill(0);
    into.jacobian.fill(0);
    for (const equation of this.equations) {
      const { rows, columns, firstRow } = equation;
      for (const { coefficient, word } of equation.terms) {
        const factors = word.map((letter) => this.placements.get(letter)!);
        this.setDiagonal(this.heads[0], rows, coefficient);
        this.setDiagonal(this.tails[word.length], columns, 1);
        this.multiplyOut(point, equation, factors);
        const product = this.heads[word.length];
        for (let i = 0; i < rows; i++) {
          for (let j = 0; j < columns; j++) {
            into.values[firstRow + i * columns + j] += product[i * this.stride + j];
          }
        }
        factors.forEach((factor, k) => this.addDerivative(into, equation, factor, k));
      }
    }
  }

  private place(letter: Letter, { rows, columns }: Shape, adjoint: Letter | undefined): void {
    const offset = this.variableCount;
    this.variableCount += rows * columns;
    this.placements.set(letter, { rows, columns, offset, down: columns, across: 1 });
    if (adjoint === undefined) return;
    this.placements.set(adjoint, {
      rows: columns,
      columns: rows,
      offset,
      down: 1,
      across: columns,
    });
  }

  private compile({ from, to, terms }: Polynomial, dimensions: readonly number[]): Equation {
    const [rows, columns, firstRow] = [dimensions[to], dimensions[from], this.equationCount];
    this.equationCount += rows * columns;
    const real = terms.map(({ coefficient, word }) => ({
      coefficient: toNumber(coefficient),
      word,
    }));
    return { rows, columns, firstRow, terms: real };
  }

  private setDiagonal(matrix: Float64Array, size: number, value: number): void {
    matrix.fill(0);
    for (let i = 0; i < size; i++) matrix[i * this.stride + i] = value;
  }

  private multiplyOut(point: Float64Array, shape: Shape, factors: readonly Placement[]): void {
    const { heads, tails, stride } = this;
    for (let k = 0; k < factors.length; k++) {
      const { rows, columns, offset, down, across } = factors[k];
      const before = heads[k];
      for (let i = 0; i < shape.rows; i++) {
        for (let b = 0; b < columns; b++) {
          let sum = 0;
          for (let a = 0; a < rows; a++) {
            sum += before[i * stride + a] * point[offset + a * down + b * across];
          }
          heads[k + 1][i * stride + b] = sum;
        }
      }
    }
    for (let k = factors.length - 1; k > 0; k--) {
      const { rows, columns, offset, down, across } = factors[k];
      const after = tails[k + 1];
      for (let a = 0; a < rows; a++) {
        for (let j = 0; j < shape.columns; j++) {
          let sum = 0;
          for (let b = 0; b < columns; b++) {
            sum += point[offset + a * down + b * across] * after[b * stride + j];
          }
          tails[k][a * stride + j] = sum;
        }
      }
    }
  }

  /** For the factor X at place k of L X R: entry (i, j) changes with X[a][b] by L[i][a]·R[b][j]. */
  private addDerivative(
    { jacobian }: Linearisation,
    equation: Equation,
    { rows, columns, offset, down, across }: Placement,
    k: number,
  ): void {
    const { stride, variableCount } = this;
    const left = this.heads[k];
    const right = this.tails[k + 1];
    for (let i = 0; i < equation.rows; i++) {
      for (let a = 0; a < rows; a++) {
        const factor = left[i * stride + a];
        if (factor === 0) continue;
        for (let j = 0; j < equation.columns; j++) {
          const row = equation.firstRow + i * equation.columns + j;
          const start = row * variableCount + offset + a * down;
          for (let b = 0; b < columns; b++) {
            jacobian[start + b * across] += factor * right[b * stride + j];
          }
        }
      }
    }
  }
}
