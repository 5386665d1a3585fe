import { deglex } from '../../algebra/order.ts';
import { isZeroPolynomial, PathAlgebra, type Polynomial } from '../../algebra/polynomial.ts';
import { isPath, type Quiver } from '../../algebra/quiver.ts';
import { wordKey, type Word } from '../../algebra/word.ts';
import type { Resources } from '../../groebner/search.ts';
import type { Steps } from '../../groebner/steps.ts';
import { homogeneousElements, intersectOneSided } from '../../ideals/witnesses.ts';
import { adjointWord } from '../polynomials.ts';
import type { Theory } from '../theory.ts';
import type { Slot } from './ansatz.ts';
import {
  coefficientsOf,
  occurrencesOf,
  rightHandSides,
  type Occurrence,
  type System,
} from './system.ts';

// The two methods of Hofstadler, Raab and Regensburger. Each suggests words for a witness.

/** The least elements of an intersection come first, and are enough to go by. */
const MOST_WORDS = 2000;

export type Reach = Readonly<{ theory: Theory; maxDegree: number; resources: Resources }>;

/**
 * Words for X from a word that starts as the occurrence does: all that follows, that without the
 * occurrence's end, and that with one more letter, as a basis leaves out right multiples.
 */
function guessesFrom(quiver: Quiver, written: Word, occurrence: Occurrence): Word[] {
  const { left, right, isMirrored } = occurrence;
  const word = isMirrored ? adjointWord(quiver, written) : written;
  if (!wordKey(word).startsWith(wordKey(left))) return [];
  const rest = word.slice(left.length);
  const middle = wordKey(rest).endsWith(wordKey(right))
    ? [rest.slice(0, rest.length - right.length)]
    : [];
  return [...middle, rest, ...quiver.arrows.map((_, letter) => [...rest, letter])];
}

/**
 * If E X F = C has a solution, E X F − C lies in the ideal and in the right ideal (E, C). Gives what
 * stands in the place of an unknown in the elements of that intersection.
 */
export function* wordsFromIntersection(system: System, reach: Reach): Steps<Slot[]> {
  const { theory, maxDegree, resources } = reach;
  const { field, quiver } = theory.algebra;
  const relations = theory.axioms.map(({ polynomial }) => polynomial);
  const generators = [
    ...system.unknowns.flatMap((X) => coefficientsOf(system, X, 'left')),
    ...rightHandSides(system),
  ].filter((p) => !isZeroPolynomial(p));
  const elements = yield* intersectOneSided(
    { field, quiver, order: deglex(quiver.arrows.length), generators: relations },
    { kind: 'right', generators, maxDegree },
    resources,
  );
  const words = elements.flatMap(({ terms }) => terms.map(({ word }) => word)).slice(0, MOST_WORDS);
  return system.unknowns.flatMap((unknown) => {
    const arrow = system.algebra.quiver.arrows[unknown];
    const paths = occurrencesOf(system, unknown)
      .flatMap((occurrence) => words.flatMap((word) => guessesFrom(quiver, word, occurrence)))
      .filter((word) => isPath(quiver, word, arrow))
      .sort((a, b) => a.length - b.length);
    return [...new Map(paths.map((word) => [wordKey(word), { unknown, word }])).values()];
  });
}

/**
 * Names E by a new letter v of degree 0, where x has degree e_x and x^* has −e_x. Then v − q^* q is
 * homogeneous for any word q. Gives the second halves of the words that v is found to equal.
 */
export function* rootsFromHomogeneousPart(E: Polynomial, reach: Reach): Steps<Word[]> {
  const { theory, maxDegree, resources } = reach;
  const { field, quiver: known } = theory.algebra;
  const v = known.arrows.length;
  const quiver = { ...known, arrows: [...known.arrows, { name: 'v', from: E.from, to: E.to }] };
  const algebra = new PathAlgebra(field, quiver);
  const generators = [
    ...theory.axioms.map(({ polynomial }) => polynomial),
    algebra.subtract(algebra.letter(v), E),
  ];
  const primaries = [...known.arrows.keys()].filter((x) => x < (known.arrows[x].adjoint ?? x));
  const degrees = quiver.arrows.map(({ adjoint }, letter) =>
    primaries.map((x) => Number(x === letter) - Number(x === adjoint)),
  );
  const order = { ...deglex(v + 1), blocks: quiver.arrows.map((_, x) => Number(x === v)) };
  const presentation = { field, quiver, order, generators };
  const elements = yield* homogeneousElements(presentation, { degrees, maxDegree }, resources);
  const equalToV = elements.filter(({ terms }) => terms.some(({ word }) => `${word}` === `${v}`));
  return equalToV
    .flatMap(({ terms }) => terms.map(({ word }) => word))
    .filter((word) => word.length % 2 === 0 && !word.includes(v) && isPath(known, word, E))
    .map((word) => word.slice(word.length / 2));
}
