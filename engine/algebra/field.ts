import { invertModulo, isPrime, PRIME_LIMIT } from './primes.ts';
import { gcd, rational, type Rational } from './rational.ts';

/** QQ or GF(p). An element of GF(p) is an integer from 0 to p − 1. */
export type Field = Readonly<{
  characteristic: number;
  /** The image of a rational number. Throws a RangeError if p divides its denominator. */
  from(value: Rational): Rational;
  add(a: Rational, b: Rational): Rational;
  subtract(a: Rational, b: Rational): Rational;
  multiply(a: Rational, b: Rational): Rational;
  divide(a: Rational, b: Rational): Rational;
  negate(a: Rational): Rational;
}>;

// These two cancel before they multiply, so that a gcd has short operands.

function addRationals(a: Rational, b: Rational): Rational {
  if (a.denominator === b.denominator) return rational(a.numerator + b.numerator, a.denominator);
  const common = gcd(a.denominator, b.denominator);
  const [aRest, bRest] = [a.denominator / common, b.denominator / common];
  const sum = rational(a.numerator * bRest + b.numerator * aRest, common);
  return { numerator: sum.numerator, denominator: sum.denominator * aRest * bRest };
}

function multiplyRationals(a: Rational, b: Rational): Rational {
  if (a.denominator === 1n && b.denominator === 1n) {
    return { numerator: a.numerator * b.numerator, denominator: 1n };
  }
  const [x, y] = [rational(a.numerator, b.denominator), rational(b.numerator, a.denominator)];
  return { numerator: x.numerator * y.numerator, denominator: x.denominator * y.denominator };
}

export const QQ: Field = {
  characteristic: 0,
  from: (value) => value,
  add: addRationals,
  subtract: (a, b) => addRationals(a, QQ.negate(b)),
  multiply: multiplyRationals,
  divide: (a, b) => multiplyRationals(a, rational(b.denominator, b.numerator)),
  negate: (a) => ({ numerator: -a.numerator, denominator: a.denominator }),
};

function primeField(p: number): Field {
  const modulus = BigInt(p);
  const reduce = (n: bigint): Rational => rational(((n % modulus) + modulus) % modulus);
  const inverse = (n: bigint): bigint => BigInt(invertModulo(Number(reduce(n).numerator), p));
  return {
    characteristic: p,
    from: ({ numerator, denominator }) => reduce(numerator * inverse(denominator)),
    add: (a, b) => reduce(a.numerator + b.numerator),
    subtract: (a, b) => reduce(a.numerator - b.numerator),
    multiply: (a, b) => reduce(a.numerator * b.numerator),
    divide: (a, b) => reduce(a.numerator * inverse(b.numerator)),
    negate: (a) => reduce(-a.numerator),
  };
}

export function isCharacteristic(n: number): boolean {
  return n === 0 || (n < PRIME_LIMIT && isPrime(n));
}

export function fieldOf(characteristic: number): Field {
  if (!isCharacteristic(characteristic)) {
    throw new RangeError(`${characteristic} is neither 0 nor a prime below 2^31`);
  }
  return characteristic === 0 ? QQ : primeField(characteristic);
}

export function fieldName({ characteristic }: Field): string {
  return characteristic === 0 ? 'QQ' : `GF(${characteristic})`;
}
