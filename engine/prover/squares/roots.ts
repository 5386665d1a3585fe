import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Space } from '../../algebra/quiver.ts';
import { wordKey, type Word } from '../../algebra/word.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Grading } from '../linear/grading.ts';
import { adjointWord, monomial } from '../polynomials.ts';
import type { Quotient } from '../quotient.ts';

/** Only roots of one block are combined in a square. They have one type. */
export type Root = Readonly<{
  f: Polynomial;
  block: string;
  /** Where several sums of squares are sought at once, the one that it belongs to. */
  sum?: number;
}>;

/** Words that are paths from one space. */
export type Fan = Readonly<{ space: Space; words: readonly Word[] }>;

/** The degree of w^* w. */
export function squareDegree({ algebra }: Quotient, grading: Grading, word: Word): number {
  return grading.degreeOf(adjointWord(algebra.quiver, word).concat(word));
}

/** The paths of a homogeneous square agree in their end and in their degree. */
export function asRoots({ algebra }: Quotient, grading: Grading, { space, words }: Fan): Root[] {
  return words.map((word) => {
    const f = monomial(algebra.quiver, word, space);
    return { f, block: `${f.to} ${grading.degreeOf(word)}` };
  });
}

/** The roots with a block each, for a diagonal Gram matrix. */
export function uncombined(roots: readonly Root[]): Root[] {
  return roots.map(({ f }, i) => ({ f, block: `${i}` }));
}

/** The words in the normal forms of the paths, shortest first. */
function* normalised(quotient: Quotient, { space, words }: Fan): Steps<Fan> {
  const byKey = (all: readonly Word[]): Word[] => [
    ...new Map(all.map((w) => [wordKey(w), w])).values(),
  ];
  const paths = byKey(words).map((word) => monomial(quotient.algebra.quiver, word, space));
  const terms = (yield* quotient.normalForms(paths)).flatMap((p) => p.terms);
  return { space, words: byKey(terms.map(({ word }) => word)).sort((a, b) => a.length - b.length) };
}

/** If operators from `space` are written as sums of squares, their roots are made of these paths. */
export function suffixesOf(
  quotient: Quotient,
  space: Space,
  polynomials: readonly Polynomial[],
): Steps<Fan> {
  const words = polynomials
    .flatMap(({ terms }) => terms)
    .flatMap(({ word }) => [[], ...word.map((_, start) => word.slice(start))]);
  return normalised(quotient, { space, words });
}

/** With each letter in front as well: a word may hold P where a root starts with a root of P. */
export function lengthened(quotient: Quotient, { space, words }: Fan): Steps<Fan> {
  const { quiver } = quotient.algebra;
  const longer = words.flatMap((word) => {
    const { to } = monomial(quiver, word, space);
    return quiver.arrows.flatMap(({ from }, letter) => (from === to ? [[letter, ...word]] : []));
  });
  return normalised(quotient, { space, words: [...words, ...longer] });
}
