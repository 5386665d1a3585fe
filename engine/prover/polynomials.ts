import { degree, type PathAlgebra, type Polynomial } from '../algebra/polynomial.ts';
import type { Quiver, Space } from '../algebra/quiver.ts';
import { ONE, type Rational } from '../algebra/rational.ts';
import { compareDeglex, wordKey, type Letter, type Word } from '../algebra/word.ts';
import { keyOf } from '../certificate/facts.ts';

/** Where a coefficient stands: `left` in E·f, `right` in f·E. */
export type Side = 'left' | 'right';

export function hasInvolution({ arrows }: Quiver): boolean {
  return arrows.length > 0 && arrows.every(({ adjoint }) => adjoint !== undefined);
}

export function adjointWord({ arrows }: Quiver, word: Word): Word {
  return word.map((letter) => arrows[letter].adjoint ?? letter).reverse();
}

/** A path as a polynomial. `space` is where it lies if it is empty. */
export function monomial({ arrows }: Quiver, word: Word, space: Space): Polynomial {
  const terms = [{ coefficient: ONE, word }];
  if (word.length === 0) return { from: space, to: space, terms };
  return { from: arrows[word[word.length - 1]].from, to: arrows[word[0]].to, terms };
}

/** p·word for side `left`, word·p for side `right`. The terms keep their order. */
export function extended(quiver: Quiver, side: Side, [p, word]: [Polynomial, Word]): Polynomial {
  const { from, to } = monomial(quiver, word, side === 'left' ? p.from : p.to);
  const terms = p.terms.map((term) => ({
    coefficient: term.coefficient,
    word: side === 'left' ? term.word.concat(word) : word.concat(term.word),
  }));
  return side === 'left' ? { from, to: p.to, terms } : { from: p.from, to, terms };
}

/** Whether the search may form p^* p: that is done in one go, so it has to be quick. */
export function isSquarable({ terms }: Polynomial): boolean {
  return terms.length <= 100;
}

/** p^* p */
export function hermitianSquare(algebra: PathAlgebra, p: Polynomial): Polynomial {
  return algebra.multiply(algebra.adjoint(p), p);
}

export function lettersOf(polynomials: readonly Polynomial[]): Set<Letter> {
  return new Set(polynomials.flatMap(({ terms }) => terms.flatMap(({ word }) => word)));
}

/** The number of symbols that it takes to write p. */
export function sizeOf(p: Polynomial): number {
  return p.terms.reduce((size, { word }) => size + word.length + 1, 0);
}

/** The polynomials made monic, each once, leaving out the scalars. */
export function distinct(algebra: PathAlgebra, polynomials: readonly Polynomial[]): Polynomial[] {
  const classes = new Map<string, Polynomial>();
  for (const p of polynomials.filter((p) => degree(p) > 0)) {
    const monic = algebra.monic(p, compareDeglex);
    classes.set(keyOf(monic), monic);
  }
  return [...classes.values()];
}

/** One of each polynomial and its adjoint, up to scalars. None may be 0. */
export function distinctUpToAdjoint(
  algebra: PathAlgebra,
  polynomials: readonly Polynomial[],
): Polynomial[] {
  const classOf = (p: Polynomial): string => keyOf(algebra.monic(p, compareDeglex));
  const kept = new Map<string, Polynomial>();
  for (const p of polynomials) {
    const mirror = hasInvolution(algebra.quiver) ? algebra.adjoint(p) : p;
    if (!kept.has(classOf(mirror))) kept.set(classOf(p), p);
  }
  return [...kept.values()];
}

/** The coefficients of a tuple of polynomials, by place and word. */
export function coordinates(tuple: readonly Polynomial[]): Map<string, Rational> {
  return new Map(
    tuple.flatMap(({ terms }, i) =>
      terms.map(({ coefficient, word }) => [`${i} ${wordKey(word)}`, coefficient] as const),
    ),
  );
}
