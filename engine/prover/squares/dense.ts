/** A square matrix of floating-point numbers, by rows. */
export type Matrix = Float64Array[];

export function matrixOf(size: number, entry: (i: number, j: number) => number): Matrix {
  return Array.from({ length: size }, (_, i) => {
    const row = new Float64Array(size);
    for (let j = 0; j < size; j++) row[j] = entry(i, j);
    return row;
  });
}

export function product(a: Matrix, b: Matrix): Matrix {
  return a.map((row) => {
    const sum = new Float64Array(row.length);
    row.forEach((factor, k) => {
      if (factor !== 0) for (let j = 0; j < sum.length; j++) sum[j] += factor * b[k][j];
    });
    return sum;
  });
}

/** The lower triangular L with L Lᵀ = A. `root` takes each pivot; if it gives NaN there is no L. */
function cholesky(a: Matrix, root: (pivot: number, i: number) => number): Matrix | undefined {
  const lower = matrixOf(a.length, () => 0);
  for (const [i, row] of lower.entries()) {
    for (let j = 0; j <= i; j++) {
      const other = lower[j];
      let rest = a[i][j];
      for (let k = 0; k < j; k++) rest -= row[k] * other[k];
      row[j] = j < i ? rest / other[j] : root(rest, i);
    }
    if (Number.isNaN(row[i])) return undefined;
  }
  return lower;
}

export function isPositiveDefinite(a: Matrix): boolean {
  return cholesky(a, (pivot) => (pivot > 0 ? Math.sqrt(pivot) : NaN)) !== undefined;
}

/** Solves A x = b for a semidefinite A. An equation that rounding has made dependent is left out. */
export function solveSemidefinite(a: Matrix, b: readonly number[]): number[] {
  const lower = cholesky(a, (pivot, i) => (pivot > 1e-15 * a[i][i] ? Math.sqrt(pivot) : Infinity));
  const x = [...b];
  if (!lower) return x.fill(0);
  for (const [i, row] of lower.entries()) {
    for (let k = 0; k < i; k++) x[i] -= row[k] * x[k];
    x[i] /= row[i];
  }
  for (let i = x.length - 1; i >= 0; i--) {
    x[i] /= lower[i][i];
    for (let k = 0; k < i; k++) x[k] -= lower[i][k] * x[i];
  }
  return x;
}

/**
 * A basis in reduced echelon form of the range of a semidefinite matrix. A pivot below `tolerance`
 * times the first counts as 0.
 */
export function numericalRange(a: Matrix, tolerance: number): Float64Array[] {
  const rest = a.map((row) => row.slice());
  const floor = tolerance * Math.max(...a.map((row, i) => row[i]));
  const basis: Float64Array[] = [];
  for (;;) {
    const pivot = rest.reduce((best, row, i) => (row[i] > rest[best][best] ? i : best), 0);
    const size = rest[pivot][pivot];
    if (!(size > floor)) return basis;
    const vector = rest[pivot].map((entry) => entry / size);
    for (const row of [...rest, ...basis]) {
      const factor = row[pivot];
      for (let j = 0; j < row.length; j++) row[j] -= factor * vector[j];
    }
    basis.push(vector);
  }
}
