import type { PathAlgebra, Polynomial, Term } from '../../algebra/polynomial.ts';
import { MINUS_ONE } from '../../algebra/rational.ts';
import { isNegative, written } from '../../certificate/written.ts';
import type { Equation } from '../readable.ts';

export type Sides = Readonly<{ left: Polynomial; right: Polynomial }>;

/** p = left − right, with something on the left, and else with no minus sign on either side. */
export function sidesOf(algebra: PathAlgebra, p: Polynomial): Sides {
  const { field } = algebra;
  const isLeft = (term: Term, i: number): boolean =>
    field.characteristic === 2 ? i === 0 : !isNegative(field, term);
  const left = p.terms.some(isLeft) ? { ...p, terms: p.terms.filter(isLeft) } : p;
  return { left, right: algebra.subtract(left, p) };
}

/** p or −p, whichever has its longest word on the left of `sidesOf`. */
export function longestFirst(algebra: PathAlgebra, p: Polynomial): Polynomial {
  const isReversed = p.terms.length > 0 && isNegative(algebra.field, p.terms[0]);
  return isReversed ? algebra.scale(MINUS_ONE, p) : p;
}

export function equationNames(algebra: PathAlgebra, { left, right }: Sides): Equation {
  return { left: written(algebra, left), right: written(algebra, right) };
}
