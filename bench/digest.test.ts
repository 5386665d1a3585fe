import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { digestOf } from './digest.ts';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');

test('the digest is that of monic polynomials in a fixed order', () => {
  expect(digestOf('y - x,\n\n1-3*x^2+2*x*y\n', ['x', 'y'], 0)).toBe(
    `2 ${sha256('1:0.1 -3/2:0.0 1/2:\n1:1 -1:0\n')}`,
  );
  expect(digestOf('2*y-x', ['x', 'y'], 7)).toBe(`1 ${sha256('1:1 3:0\n')}`);
});
