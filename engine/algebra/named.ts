import type { WordComparison } from './order.ts';
import type { Polynomial } from './polynomial.ts';
import type { Quiver } from './quiver.ts';
import { formatRational } from './rational.ts';

/** A coefficient as `n` or `n/d`, and a word as operator names in written order. */
export type NamedTerm = readonly [coefficient: string, word: readonly string[]];

/** A polynomial as results and certificates hold it. */
export type NamedPolynomial = readonly NamedTerm[];

/** With `compare`, the leading term under that order comes first. */
export function toNamed(quiver: Quiver, p: Polynomial, compare?: WordComparison): NamedPolynomial {
  const terms = compare ? p.terms.toSorted((a, b) => compare(b.word, a.word)) : p.terms;
  return terms.map(({ coefficient, word }) => [
    formatRational(coefficient),
    word.map((letter) => quiver.arrows[letter].name),
  ]);
}

/** As a worksheet writes it: `A A^+ A - 1/2 A + I`. */
export function formatNamed(p: NamedPolynomial, identity = 'I'): string {
  const terms = p.map(([coefficient, word], i) => {
    const negative = coefficient.startsWith('-');
    const size = negative ? coefficient.slice(1) : coefficient;
    const factors = word.length > 0 ? word.join(' ') : identity;
    const scaled = factors === '1' ? size : `${size} ${factors}`;
    const sign = negative ? (i === 0 ? '-' : ' - ') : i === 0 ? '' : ' + ';
    return sign + (size === '1' ? factors : scaled);
  });
  return terms.join('') || '0';
}
