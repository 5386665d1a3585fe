import { expect, test } from 'vitest';
import { fieldOf, QQ } from '../../algebra/field.ts';
import { seededRandom } from '../../algebra/random.ts';
import { worksheetOf } from '../../language/testing/worksheet.ts';
import { inverseOf, isPositiveSemidefinite } from './elimination.ts';
import { checkCounterexample } from './evaluate.ts';
import { Families } from './families.ts';
import { multiply, scale, transpose, isZeroMatrix } from './matrix.ts';

/** Matrices on one space H, as `0 1; 0 0`. Gives what fails, if the counterexample is accepted. */
function fails(lines, matrices, introduced = {}) {
  const worksheet = worksheetOf(`${Object.keys(matrices).join(', ')} : H -> H\n${lines}`);
  const read = (texts) =>
    Object.fromEntries(
      Object.entries(texts).map(([name, text]) => [
        name,
        text.split('; ').map((row) => row.split(' ')),
      ]),
    );
  const dimensions = { H: Object.values(read(matrices))[0].length };
  const counterexample = { dimensions, matrices: read(matrices), introduced: read(introduced) };
  return checkCounterexample(worksheet, worksheet.tasks[0], counterexample)?.fails;
}

const SHIFT = '0 1; 0 0';

test('it names the conjunct that is broken', () => {
  expect(fails('prove A^2 = 0 and normal(A)', { A: SHIFT })).toBe('normal(A)');
  expect(fails('prove A^2 = 0', { A: SHIFT })).toBeUndefined();
});

test('matrices that break an assumption or a premise refute nothing', () => {
  expect(fails('assume normal(A)\nprove A = 0', { A: SHIFT })).toBeUndefined();
  expect(fails('prove normal(A) implies A = 0', { A: SHIFT })).toBeUndefined();
  expect(fails('prove A = 0 iff A^2 = 0', { A: SHIFT })).toBe('A = 0');
});

test('an inverse that is written must exist, in the goal too', () => {
  expect(fails('prove A = 0 and A^# = A^#', { A: SHIFT })).toBeUndefined();
  expect(fails('prove A = 0 and 0 A^-1 = 0', { A: SHIFT })).toBeUndefined();
  expect(fails('field GF(2)\nprove A = 0 and A^+ = A^+', { A: '1 1; 0 0' })).toBeUndefined();
});

test('what an assumption says exists has to be shown', () => {
  const lines = 'assume exists X with X^2 = A\nprove A = 0';
  expect(fails(lines, { A: '4' }, { X: '2' })).toBe('A = 0');
  expect(fails(lines, { A: '4' }, { X: '1' })).toBeUndefined();
  expect(fails(lines, { A: '4' })).toBeUndefined();
});

test('an exists is broken only by its linear conditions', () => {
  expect(fails('prove exists X with X^2 = A', { A: '-1' })).toBeUndefined();
  expect(fails('prove exists X with X^* X = A', { A: '2' })).toBeUndefined();
  expect(fails('prove exists X with X - X^* = A', { A: '1' })).toBe('exists X with X - X^* = A');
  expect(
    fails('prove exists X with range(A) <= range(X) and injective(X)', { A: SHIFT }),
  ).toBeUndefined();
});

test('positive is read over the complex numbers, and left undecided over GF(p)', () => {
  expect(fails('prove positive(A)', { A: '2' })).toBeUndefined();
  expect(fails('prove positive(A)', { A: '0 1; 1 5' })).toBe('positive(A)');
  expect(fails('field GF(5)\nprove positive(A)', { A: '2' })).toBeUndefined();
  expect(fails('field GF(5)\nassume positive(A)\nprove A = 0', { A: '2' })).toBeUndefined();
});

test.each([
  ['range(A) <= kernel(A)', true],
  ['kernel(A) <= range(A)', true],
  ['kernel(A) <= kernel(A^*)', false],
  ['range(A^*) <= range(A)', false],
  ['right_cancellable(A + A^*)', true],
  ['right_cancellable(A)', false],
])('for the shift, %s is %s', (formula, holds) => {
  expect(fails(`prove ${formula}`, { A: SHIFT })).toBe(holds ? undefined : formula);
});

test.each([
  null,
  {},
  { dimensions: { H: 1e9 } },
  { dimensions: { H: 1 }, matrices: { A: [['x']] } },
])('the damaged record %j is rejected', (record) => {
  const worksheet = worksheetOf('A : H -> H\nprove A = 0');
  expect(checkCounterexample(worksheet, worksheet.tasks[0], record)).toBeUndefined();
});

test.each([0, 3])('inverses of random matrices meet their equations in characteristic %i', (p) => {
  const field = fieldOf(p);
  const random = seededRandom(p);
  let found = 0;
  for (let trial = 0; trial < 300; trial++) {
    const a = new Families(field, random).draw({ rows: random(4), columns: random(4) });
    for (const kind of a.rows === a.columns ? ['pinv', 'group'] : ['pinv']) {
      const x = inverseOf(field, kind, a);
      if (!x) continue;
      found++;
      const [ax, xa] = [multiply(field, a, x), multiply(field, x, a)];
      expect([multiply(field, ax, a), multiply(field, xa, x)]).toEqual([a, x]);
      expect([ax, xa]).toEqual(kind === 'pinv' ? [transpose(ax), transpose(xa)] : [xa, ax]);
    }
  }
  expect(found).toBeGreaterThan(300);
});

test('a Gram matrix is positive, and its negative only if it is 0', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 200; trial++) {
    const q = new Families(QQ, random).draw({ rows: random(5), columns: random(5) });
    const gram = multiply(QQ, transpose(q), q);
    expect(isPositiveSemidefinite(QQ, gram)).toBe(true);
    expect(isPositiveSemidefinite(QQ, scale(QQ, { numerator: -1n, denominator: 1n }, gram))).toBe(
      isZeroMatrix(gram),
    );
  }
});
