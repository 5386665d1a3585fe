import type { Field } from '../../algebra/field.ts';
import { isZero, ONE, ZERO, type Rational } from '../../algebra/rational.ts';
import type { InverseKind } from '../../language/worksheet.ts';
import {
  entryOf,
  isZeroMatrix,
  matrixOf,
  multiply,
  subtract,
  transpose,
  type Matrix,
} from './matrix.ts';

/** The nonzero rows of a reduced row echelon form, and the column of each one's leading 1. */
type EchelonForm = Readonly<{ rows: readonly (readonly Rational[])[]; pivots: readonly number[] }>;

function rowsOf({ rows, columns, entries }: Matrix): Rational[][] {
  return Array.from({ length: rows }, (_, i) => entries.slice(i * columns, (i + 1) * columns));
}

/** target −= factor · row */
function subtractRow(
  field: Field,
  target: Rational[],
  factor: Rational,
  row: readonly Rational[],
): void {
  if (isZero(factor)) return;
  row.forEach((x, j) => {
    if (!isZero(x)) target[j] = field.subtract(target[j], field.multiply(factor, x));
  });
}

function echelonForm(field: Field, a: Matrix): EchelonForm {
  const rows = rowsOf(a);
  const pivots: number[] = [];
  for (let column = 0; column < a.columns; column++) {
    const rank = pivots.length;
    const found = rows.findIndex((row, i) => i >= rank && !isZero(row[column]));
    if (found === -1) continue;
    const lead = rows[found][column];
    const pivot = rows[found].map((x) => (isZero(x) ? x : field.divide(x, lead)));
    rows[found] = rows[rank];
    rows[rank] = pivot;
    for (const row of rows) if (row !== pivot) subtractRow(field, row, row[column], pivot);
    pivots.push(column);
  }
  return { rows: rows.slice(0, pivots.length), pivots };
}

/** Its columns are a basis of the kernel: one for each free column, where it has its last entry, 1. */
export function kernelBasis(field: Field, a: Matrix): Matrix {
  const { rows, pivots } = echelonForm(field, a);
  const free = Array.from({ length: a.columns }, (_, j) => j).filter((j) => !pivots.includes(j));
  return matrixOf({ rows: a.columns, columns: free.length }, (i, j) => {
    if (i === free[j]) return ONE;
    const row = pivots.indexOf(i);
    return row === -1 ? ZERO : field.negate(rows[row][free[j]]);
  });
}

function inverse(field: Field, a: Matrix): Matrix | undefined {
  const n = a.rows;
  if (a.columns !== n) return undefined;
  const beside = matrixOf({ rows: n, columns: 2 * n }, (i, j) =>
    j < n ? entryOf(a, i, j) : j - n === i ? ONE : ZERO,
  );
  const { rows, pivots } = echelonForm(field, beside);
  return pivots.every((column) => column < n) ? matrixOf(a, (i, j) => rows[i][n + j]) : undefined;
}

/** With a full-rank factorisation A = F G: G^T (F^T A G^T)^-1 F^T, or F (G A F)^-1 G. */
export function inverseOf(field: Field, kind: InverseKind, a: Matrix): Matrix | undefined {
  if (kind === 'inverse') return inverse(field, a);
  const { rows, pivots } = echelonForm(field, a);
  const f = matrixOf({ rows: a.rows, columns: pivots.length }, (i, j) => entryOf(a, i, pivots[j]));
  const g = matrixOf({ rows: pivots.length, columns: a.columns }, (i, j) => rows[i][j]);
  const [left, right] = kind === 'pinv' ? [transpose(g), transpose(f)] : [f, g];
  const middle = inverse(field, multiply(field, right, a, left));
  return middle && multiply(field, left, middle, right);
}

/** Over QQ. Each diagonal entry met is positive, or else 0 with the rest of its row. */
export function isPositiveSemidefinite(field: Field, a: Matrix): boolean {
  if (!isZeroMatrix(subtract(field, a, transpose(a)))) return false;
  const rows = rowsOf(a);
  return rows.every((row, i) => {
    if (isZero(row[i])) return row.every(isZero);
    for (const later of rows.slice(i + 1))
      subtractRow(field, later, field.divide(later[i], row[i]), row);
    return row[i].numerator > 0n;
  });
}
