import { invertModulo, isPrime, PRIME_LIMIT } from './primes.ts';
import { rational, type Rational } from './rational.ts';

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

export const QQ: Field = {
  characteristic: 0,
  from: (value) => value,
  add: (a, b) =>
    a.denominator === b.denominator
      ? rational(a.numerator + b.numerator, a.denominator)
      : rational(
          a.numerator * b.denominator + b.numerator * a.denominator,
          a.denominator * b.denominator,
        ),
  subtract: (a, b) => QQ.add(a, QQ.negate(b)),
  multiply: (a, b) => rational(a.numerator * b.numerator, a.denominator * b.denominator),
  divide: (a, b) => rational(a.numerator * b.denominator, a.denominator * b.numerator),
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
