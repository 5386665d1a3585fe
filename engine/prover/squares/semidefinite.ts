import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { isPositiveDefinite, matrixOf, product, solveSemidefinite, type Matrix } from './dense.ts';

/** Σ coefficient · G[row][column] = value, for a symmetric G. */
export type Constraint = Readonly<{
  entries: readonly Readonly<{ row: number; column: number; coefficient: number }>[];
  value: number;
}>;

const ITERATIONS = 60;
const SHORTEST_STEP = 1e-3;

/** The constraints count as met once this much of their first error is left. */
const ACCURACY = 1e-7;

/** If progress ends earlier, the point may still be good enough to round. */
const ROUGH_ACCURACY = 1e-5;

/** The part of the way to the boundary of the cone that one step may go. */
const REACH = 0.8;

function evaluate({ entries }: Constraint, G: Matrix): number {
  return entries.reduce(
    (sum, { row, column, coefficient }) => sum + coefficient * G[row][column],
    0,
  );
}

/** ⟨A, G B G⟩ for the symmetric matrices A and B of two constraints. */
function coupling(a: Constraint, b: Constraint, G: Matrix): number {
  let sum = 0;
  for (const s of a.entries) {
    const [top, bottom] = [G[s.row], G[s.column]];
    for (const t of b.entries) {
      const paired = top[t.row] * bottom[t.column] + top[t.column] * bottom[t.row];
      sum += (s.coefficient * t.coefficient * paired) / 2;
    }
  }
  return sum;
}

/** Newton's step for trace G − log det G that, taken in full, meets the constraints. */
function newtonStep(constraints: readonly Constraint[], G: Matrix): Matrix {
  const square = product(G, G);
  const free = matrixOf(G.length, (i, j) => G[i][j] - square[i][j]);
  const multipliers = solveSemidefinite(
    matrixOf(constraints.length, (i, j) =>
      j > i ? 0 : coupling(constraints[i], constraints[j], G),
    ),
    constraints.map((c) => c.value - evaluate(c, G) - evaluate(c, free)),
  );
  const dual = matrixOf(G.length, () => 0);
  for (const [k, { entries }] of constraints.entries()) {
    for (const { row, column, coefficient } of entries) {
      dual[row][column] += (multipliers[k] * coefficient) / 2;
      dual[column][row] += (multipliers[k] * coefficient) / 2;
    }
  }
  const forced = product(product(G, dual), G);
  return matrixOf(G.length, (i, j) => free[i][j] + (forced[i][j] + forced[j][i]) / 2);
}

/** The work of one iteration. */
export function iterationWork(size: number, constraints: readonly Constraint[]): number {
  const entries = constraints.reduce((count, { entries }) => count + entries.length, 0);
  return 50 + (3 * entries ** 2 + constraints.length ** 3 / 6 + 5 * size ** 3) / 1000;
}

/**
 * A semidefinite matrix that nearly meets independent constraints, from the relative interior of
 * all that do: its range is the largest possible. It is only a guide to an exact one.
 */
export function* centralSolution(
  size: number,
  constraints: readonly Constraint[],
  budget: Budget,
): Steps<Matrix | undefined> {
  let G = matrixOf(size, (i, j) => (i === j ? 1 : 0));
  let error = 1;
  for (let iteration = 0; iteration < ITERATIONS && error > ACCURACY; iteration++) {
    if (budget.isSpent) return undefined;
    const [start, step] = [G, newtonStep(constraints, G)];
    const moved = (t: number): Matrix => matrixOf(size, (i, j) => start[i][j] + t * step[i][j]);
    let length = 1;
    while (length >= SHORTEST_STEP && !isPositiveDefinite(moved(length / REACH))) length *= 0.6;
    if (length < SHORTEST_STEP) break;
    G = moved(length);
    error *= 1 - length;
    budget.spend(iterationWork(size, constraints));
    yield;
  }
  return error < ROUGH_ACCURACY ? G : undefined;
}
