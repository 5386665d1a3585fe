import { expect, it } from 'vitest';
import { formatNamed } from '../../engine/algebra/named.ts';
import { tidy } from './notation.ts';

const polynomial = [
  ['3', ['x', 'x', 'x', 'y', 'y', 'x']],
  ['6', ['y^*', 'y^*', 'y^*', 'y^*']],
] as const;

it('runs of a letter show as powers, and residues nearest to zero', () => {
  expect(formatNamed(tidy(polynomial, 0))).toBe('3 x^3 y^2 x + 6 y^*^4');
  expect(formatNamed(tidy(polynomial, 7))).toBe('3 x^3 y^2 x - y^*^4');
  expect(formatNamed(tidy([['1', ['x']]], 2))).toBe('x');
});
