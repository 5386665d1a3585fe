import { expect, test } from 'vitest';
import { seededRandom } from '../algebra/random.ts';
import { Completion } from './completion.ts';
import { Lifter } from './lifting.ts';
import { Modulus } from './modulus.ts';
import { PrimeSupply } from './prime-supply.ts';
import { finish } from './steps.ts';
import { freePresentation } from './testing/presentations.ts';

const [P, Q] = [2147483647n, 2147483629n];

function basis(polynomials, primes) {
  const completion = new Completion(freePresentation('wxyz', polynomials), {
    primes: primes.map(Number),
  });
  finish(completion.run());
  return finish(completion.reducedLines());
}

test('random rows come back from their residues', () => {
  const random = seededRandom(1);
  const supply = new PrimeSupply('test');
  const integer = (words) =>
    BigInt(`0x1${Array.from({ length: words }, () => random(2 ** 32).toString(16)).join('')}`);
  for (let trial = 0; trial < 50; trial++) {
    const integers = [
      integer(random(70)),
      1n,
      ...Array.from({ length: 3 }, () => -integer(random(70))),
    ];
    const lifter = new Lifter('careful');
    for (const prime of supply.usable()) {
      const modulus = new Modulus(prime);
      const inverse = modulus.invert(modulus.residueOf(integers[0]));
      const values = Int32Array.from(integers, (n) =>
        modulus.multiply(inverse, modulus.residueOf(n)),
      );
      lifter.add(modulus, [{ nodes: Int32Array.of(1, 2, 3, 4, 5), values }]);
      if (lifter.liftNext()) break;
    }
    expect(Array.from(lifter.lifted[0].values, (n) => BigInt(n))).toEqual(integers);
  }
});

test('a row that looked small modulo the first prime is lifted again with the second', () => {
  const c = 3n * P + 5n;
  expect(basis([`x - ${c}w`, 'z - 123456789012345y'], [P, Q])[0]).toBe(`x-${c}*w`);
});

test('with two primes a number needs more room to spare than with one', () => {
  const c = 7n * P * Q + 2n ** 35n + 12345n;
  expect(basis([`x - ${c}w`], [P, Q])).toEqual([`x-${c}*w`]);
});

test('once the basis holds a large number, no round trusts one prime', () => {
  const c = 3n * P + 5n;
  expect(basis(['x - 123456789012345w', `zz - ${c}yy`], [P, Q])[1]).toBe(`z*z-${c}*y*y`);
});
