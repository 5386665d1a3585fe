import { describe, expect, it } from 'vitest';
import { finish } from '../groebner/steps.ts';
import { Echelon } from './echelon.ts';
import { fieldOf, type Field } from './field.ts';
import { seededRandom } from './random.ts';
import { isZero, rational, ZERO, type Rational } from './rational.ts';

const COLUMNS = 9;

function randomMatrix(field: Field, seed: number): Rational[][] {
  const random = seededRandom(seed);
  const entry = () => field.from(rational(random(4) === 0 ? random(7) - 3 : 0));
  return Array.from({ length: 12 }, () => Array.from({ length: COLUMNS }, entry));
}

const sparse = (vector: Rational[]) => [...vector.entries()].filter(([, x]) => !isZero(x));

function denseRank(field: Field, matrix: Rational[][]): number {
  const pivotRow = matrix.find((row) => row.some((x) => !isZero(x)));
  if (!pivotRow) return 0;
  const pivot = pivotRow.findIndex((x) => !isZero(x));
  const cleared = matrix.map((row) => {
    const factor = field.divide(row[pivot], pivotRow[pivot]);
    return row.map((x, j) => field.subtract(x, field.multiply(factor, pivotRow[j])));
  });
  return 1 + denseRank(field, cleared);
}

describe.each([0, 2, 32003])('in characteristic %i', (characteristic) => {
  const field = fieldOf(characteristic);

  it('finds the rank of dense elimination, and combinations that give the vector back', () => {
    for (let seed = 0; seed < 40; seed++) {
      const matrix = randomMatrix(field, seed);
      const echelon = new Echelon<number>(field);
      matrix.forEach((vector, label) => {
        const combination = finish(echelon.add(sparse(vector), label));
        if (!combination) return;
        const sum = vector.map((_, j) =>
          [...combination].reduce(
            (x, [i, c]) => field.add(x, field.multiply(c, matrix[i][j])),
            ZERO,
          ),
        );
        expect(sum).toEqual(vector);
      });
      expect(echelon.rows.length).toBe(denseRank(field, matrix));
    }
  });

  it('answers alike after its rows are restored', () => {
    const matrix = randomMatrix(field, 1);
    const [original, copy] = [new Echelon<number>(field), new Echelon<number>(field)];
    matrix.slice(0, 6).forEach((vector, label) => finish(original.add(sparse(vector), label)));
    original.rows.forEach((row) => copy.restore(row));
    const answers = (echelon: Echelon<number>) =>
      matrix.map((vector) => finish(echelon.express(sparse(vector))));
    expect(answers(copy)).toEqual(answers(original));
    expect(answers(copy)).toContain(undefined);
    expect(answers(copy)[0]).toBeDefined();
  });
});
