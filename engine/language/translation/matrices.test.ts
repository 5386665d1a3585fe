import { expect, it } from 'vitest';
import { seededRandom, type Random } from '../../algebra/random.ts';
import { invertModulo } from '../../algebra/primes.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Rational } from '../../algebra/rational.ts';
import { worksheetOf } from '../testing/worksheet.ts';
import type { Expression, Goal } from '../worksheet.ts';

/* Random text is made together with its value on random matrices, without the parser. */

const P = 10007;
const DIMENSIONS = [2, 3];
const ARROWS = { A: [0, 0], B: [0, 1], C: [1, 0], D: [1, 1] };

type Matrix = number[][];
type Values = Record<string, Matrix>;
/** `level` is 0 for a sum, 1 for a product and 2 for what can take a mark. */
type Sample = { text: string; value: Matrix; level: number };

const matrix = (from: number, to: number, entry: (i: number, j: number) => number): Matrix =>
  Array.from({ length: DIMENSIONS[to] }, (_, i) =>
    Array.from({ length: DIMENSIONS[from] }, (_, j) => entry(i, j)),
  );
const scalar = (from: number, to: number, c: number) =>
  matrix(from, to, (i, j) => (i === j ? c : 0));
const scale = (c: number, a: Matrix) => a.map((row) => row.map((x) => (x * c) % P));
const add = (a: Matrix, b: Matrix) => a.map((row, i) => row.map((x, j) => (x + b[i][j]) % P));
const transpose = (a: Matrix) => a[0].map((_, j) => a.map((row) => row[j]));
const multiply = (a: Matrix, b: Matrix) =>
  a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => (sum + x * b[k][j]) % P, 0)));
const power = (a: Matrix, space: number, n: number) =>
  new Array<Matrix>(n).fill(a).reduce(multiply, scalar(space, space, 1));
const residue = ({ numerator, denominator }: Rational) =>
  (((Number(numerator % BigInt(P)) + P) % P) * invertModulo(Number(denominator % BigInt(P)), P)) %
  P;

function sample(
  from: number,
  to: number,
  depth: number,
  world: { values: Values; random: Random },
): Sample {
  const { values, random } = world;
  const part = (a: number, b: number, level: number): Sample => {
    const inner = sample(a, b, depth - 1, world);
    return inner.level < level ? { ...inner, text: `(${inner.text})` } : inner;
  };
  const choice = depth === 0 ? 0 : random(from === to ? 10 : 7);
  if (choice === 0) {
    const name = 'ABCD'[2 * from + to];
    return { text: name, value: values[name], level: 2 };
  }
  if (choice <= 2) {
    const middle = random(2);
    const [a, b] = [part(middle, to, 1), part(from, middle, 1)];
    const glue = ['', ' ', ' * ', '·'][/^\d/.test(b.text) ? 2 : random(4)];
    return { text: a.text + glue + b.text, value: multiply(a.value, b.value), level: 1 };
  }
  if (choice === 3) {
    const a = part(to, from, 2);
    return { text: a.text + ['^*', '^{*}', '^H'][random(3)], value: transpose(a.value), level: 2 };
  }
  const [a, b] = [part(from, to, choice === 7 ? 2 : 1), part(from, to, 1)];
  const n = random(3);
  const commutator = () =>
    add(multiply(a.value, b.value), scale(P - 1, multiply(b.value, a.value)));
  const makers: (() => Sample)[] = [
    () => ({ text: `${a.text} - ${b.text}`, value: add(a.value, scale(P - 1, b.value)), level: 0 }),
    () => ({
      text: `-${a.text} + ${b.text}`,
      value: add(b.value, scale(P - 1, a.value)),
      level: 0,
    }),
    () => ({
      text: `3 * ${a.text} /2`,
      value: scale((3 * invertModulo(2, P)) % P, a.value),
      level: 1,
    }),
    () => ({ text: `${a.text}^${n}`, value: power(a.value, from, n), level: 2 }),
    () => ({ text: `[${a.text}, ${b.text}]`, value: commutator(), level: 2 }),
    () => ({ text: `${n} + ${a.text}`, value: add(scalar(from, to, n), a.value), level: 0 }),
  ];
  return makers[choice - 4]();
}

function valueOfTree(e: Expression, values: Values): Matrix {
  const value = (child: Expression) => valueOfTree(child, values);
  if (e.kind === 'operator') return values[e.name];
  if (e.kind === 'scalar') return scalar(e.from, e.to, residue(e.value));
  if (e.kind === 'sum') return e.terms.map(value).reduce(add);
  if (e.kind === 'product') return e.factors.map(value).reduce(multiply);
  if (e.kind === 'power') return power(value(e.base), e.from, e.exponent);
  if (e.kind === 'adjoint') return transpose(value(e.of));
  throw new Error(`${e.kind} was not generated`);
}

function valueOfPolynomial({ from, to, terms }: Polynomial, letters: readonly Matrix[]): Matrix {
  const summands = terms.map(({ coefficient, word }) =>
    word.map((letter) => letters[letter]).reduce(multiply, scalar(to, to, residue(coefficient))),
  );
  return summands.reduce(add, scalar(from, to, 0));
}

it('gives random text a tree and a polynomial that both have its value on random matrices', () => {
  const random = seededRandom(2);
  const arrows = Object.entries(ARROWS);
  const quiver = arrows.map(([name, [from, to]]) => `${name} : S${from} -> S${to}`).join('\n');
  for (let round = 0; round < 500; round++) {
    const values = Object.fromEntries(
      arrows.map(([name, [from, to]]) => [name, matrix(from, to, () => random(P))]),
    );
    const { text, value } = sample(random(2), random(2), 4, { values, random });
    const goal =
      round % 2
        ? `prove ${text} = 0`
        : `field GF(${P})\nlet M = ${text}\ndefine p(A) := A = 0\nprove p(M)`;
    const [{ conclusion, obligation }] = (worksheetOf(`${quiver}\n${goal}`).tasks[0] as Goal)
      .directions;
    const [claim] = obligation.claims;
    const letters = obligation.quiver.arrows.map(
      ({ name }) => values[name] ?? transpose(values[name[0]]),
    );
    expect(conclusion.kind === 'equal' && valueOfTree(conclusion.left, values), text).toEqual(
      value,
    );
    expect(claim.kind === 'zero' && valueOfPolynomial(claim.polynomial, letters), text).toEqual(
      value,
    );
  }
});
