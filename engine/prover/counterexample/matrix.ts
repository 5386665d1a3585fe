import type { Field } from '../../algebra/field.ts';
import { isZero, ONE, ZERO, type Rational } from '../../algebra/rational.ts';

export type Shape = Readonly<{ rows: number; columns: number }>;

/** Entries by rows. Either dimension may be 0. */
export type Matrix = Shape & Readonly<{ entries: readonly Rational[] }>;

export function matrixOf(
  { rows, columns }: Shape,
  entry: (i: number, j: number) => Rational,
): Matrix {
  const entries: Rational[] = [];
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) entries.push(entry(i, j));
  return { rows, columns, entries };
}

export function entryOf({ columns, entries }: Matrix, i: number, j: number): Rational {
  return entries[i * columns + j];
}

export function diagonalMatrix(shape: Shape, value: Rational = ONE): Matrix {
  return matrixOf(shape, (i, j) => (i === j ? value : ZERO));
}

export function identityMatrix(size: number): Matrix {
  return diagonalMatrix({ rows: size, columns: size });
}

export function transpose(a: Matrix): Matrix {
  return matrixOf({ rows: a.columns, columns: a.rows }, (i, j) => entryOf(a, j, i));
}

export function isZeroMatrix(a: Matrix): boolean {
  return a.entries.every(isZero);
}

export function sameShape(a: Shape, b: Shape): boolean {
  return a.rows === b.rows && a.columns === b.columns;
}

export function scale(field: Field, scalar: Rational, a: Matrix): Matrix {
  return { ...a, entries: a.entries.map((x) => (isZero(x) ? x : field.multiply(scalar, x))) };
}

export function add(field: Field, a: Matrix, b: Matrix): Matrix {
  const entries = a.entries.map((x, i) => (isZero(b.entries[i]) ? x : field.add(x, b.entries[i])));
  return { rows: a.rows, columns: a.columns, entries };
}

export function subtract(field: Field, a: Matrix, b: Matrix): Matrix {
  return add(field, a, scale(field, field.negate(ONE), b));
}

function times(field: Field, a: Matrix, b: Matrix): Matrix {
  return matrixOf({ rows: a.rows, columns: b.columns }, (i, j) => {
    let sum = ZERO;
    for (let k = 0; k < a.columns; k++) {
      const x = a.entries[i * a.columns + k];
      const y = b.entries[k * b.columns + j];
      if (isZero(x) || isZero(y)) continue;
      sum = sum === ZERO ? field.multiply(x, y) : field.add(sum, field.multiply(x, y));
    }
    return sum;
  });
}

export function multiply(field: Field, ...factors: readonly Matrix[]): Matrix {
  return factors.reduce((a, b) => times(field, a, b));
}

export function power(field: Field, a: Matrix, exponent: number): Matrix {
  if (exponent <= 1) return exponent === 0 ? identityMatrix(a.rows) : a;
  const half = power(field, times(field, a, a), exponent >> 1);
  return exponent % 2 === 0 ? half : times(field, half, a);
}
