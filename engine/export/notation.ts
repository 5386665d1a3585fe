import type { Field } from '../algebra/field.ts';
import type { NamedPolynomial } from '../algebra/named.ts';
import type { PathAlgebra, Polynomial, Term } from '../algebra/polynomial.ts';
import { formatRational, MINUS_ONE, rational, type Rational } from '../algebra/rational.ts';
import type { Word } from '../algebra/word.ts';
import type { Equation } from './readable.ts';

export type Sides = Readonly<{ left: Polynomial; right: Polynomial }>;

/** In GF(p), the residue nearest to 0: readers know p − 1 as −1. */
export function signed({ characteristic }: Field, value: Rational): Rational {
  const modulus = BigInt(characteristic);
  const isHigh = modulus > 0n && 2n * value.numerator > modulus;
  return isHigh ? rational(value.numerator - modulus) : value;
}

export function wordNames({ quiver }: PathAlgebra, word: Word): string[] {
  return word.map((letter) => quiver.arrows[letter].name);
}

export function termNames(algebra: PathAlgebra, terms: readonly Term[]): NamedPolynomial {
  return terms.map(({ coefficient, word }) => [
    formatRational(signed(algebra.field, coefficient)),
    wordNames(algebra, word),
  ]);
}

/** p = left − right, with no minus sign on either side and something on the left. */
export function sidesOf(algebra: PathAlgebra, p: Polynomial): Sides {
  const { field } = algebra;
  const isLeft = ({ coefficient }: Term, i: number): boolean =>
    field.characteristic === 2 ? i === 0 : signed(field, coefficient).numerator > 0n;
  const left = p.terms.some(isLeft) ? { ...p, terms: p.terms.filter(isLeft) } : p;
  return { left, right: algebra.subtract(left, p) };
}

/** p or −p, whichever has its longest word on the left of `sidesOf`. */
export function longestFirst(algebra: PathAlgebra, p: Polynomial): Polynomial {
  const isNegative =
    p.terms.length > 0 && signed(algebra.field, p.terms[0].coefficient).numerator < 0n;
  return isNegative ? algebra.scale(MINUS_ONE, p) : p;
}

export function equationNames(algebra: PathAlgebra, { left, right }: Sides): Equation {
  return { left: termNames(algebra, left.terms), right: termNames(algebra, right.terms) };
}
