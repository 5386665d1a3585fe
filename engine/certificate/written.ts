import type { Field } from '../algebra/field.ts';
import type { NamedPolynomial } from '../algebra/named.ts';
import type { PathAlgebra, Polynomial, Term } from '../algebra/polynomial.ts';
import { formatRational, rational, type Rational } from '../algebra/rational.ts';
import { compareDeglex, type Word } from '../algebra/word.ts';

/** In GF(p), the residue nearest to 0: readers know p − 1 as −1. */
export function signed({ characteristic }: Field, value: Rational): Rational {
  const modulus = BigInt(characteristic);
  const isHigh = modulus > 0n && 2n * value.numerator > modulus;
  return isHigh ? rational(value.numerator - modulus) : value;
}

export function isNegative(field: Field, { coefficient }: Term): boolean {
  return signed(field, coefficient).numerator < 0n;
}

export function wordNames({ quiver }: PathAlgebra, word: Word): string[] {
  return word.map((letter) => quiver.arrows[letter].name);
}

/** In the given order. */
export function termNames(algebra: PathAlgebra, terms: readonly Term[]): NamedPolynomial {
  return terms.map(({ coefficient, word }) => [
    formatRational(signed(algebra.field, coefficient)),
    wordNames(algebra, word),
  ]);
}

/** As a paper would have it: what is added before what is subtracted, and short terms first. */
export function readingOrder(field: Field, { terms }: Polynomial): Term[] {
  const sign = (term: Term): number => Number(isNegative(field, term));
  return terms.toSorted((a, b) => sign(a) - sign(b) || compareDeglex(a.word, b.word));
}

export function written(algebra: PathAlgebra, p: Polynomial): NamedPolynomial {
  return termNames(algebra, readingOrder(algebra.field, p));
}
