import { expect, test } from 'vitest';
import { fieldOf, QQ } from './field.ts';
import { seededRandom } from './random.ts';
import { formatRational, gcd, parseRational, rational } from './rational.ts';

const random = seededRandom(1);

function integer(words) {
  let n = BigInt(random(7));
  for (let i = random(words); i > 0; i--) n = (n << BigInt(random(33))) + BigInt(random(2 ** 32));
  return random(2) === 0 ? n : -n;
}

const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));

test('the gcd is that of Euclid’s algorithm', () => {
  for (let trial = 0; trial < 3000; trial++) {
    const common = integer(10);
    const [a, b] = [common * integer(60), common * integer(60)];
    expect(gcd(a, b)).toBe(euclid(a, b));
  }
});

test('sums, products and quotients are those of the schoolbook, in lowest terms', () => {
  const draw = () => rational(integer(4), integer(4) || 1n);
  for (let trial = 0; trial < 3000; trial++) {
    const [a, b] = [draw(), draw()];
    const [p, q, r, s] = [a.numerator, a.denominator, b.numerator, b.denominator];
    expect(QQ.add(a, b)).toEqual(rational(p * s + r * q, q * s));
    expect(QQ.subtract(a, b)).toEqual(rational(p * s - r * q, q * s));
    expect(QQ.multiply(a, b)).toEqual(rational(p * r, q * s));
    if (r !== 0n) expect(QQ.divide(a, b)).toEqual(rational(p * s, q * r));
  }
});

test('a fraction has a residue unless the prime divides its denominator', () => {
  expect(formatRational(fieldOf(7).from(parseRational('-1/2')))).toBe('3');
  expect(() => fieldOf(7).from(parseRational('1/14'))).toThrow(RangeError);
  expect(() => fieldOf(2 ** 31 + 11)).toThrow(RangeError);
  expect(() => fieldOf(91)).toThrow(RangeError);
});
