import { PathAlgebra, type Polynomial, type Term } from '../../algebra/polynomial.ts';
import { withAdjointPair, type Signature } from '../../algebra/quiver.ts';
import type { Rational } from '../../algebra/rational.ts';
import { wordKey, type Letter, type Word } from '../../algebra/word.ts';
import { Grading } from '../linear/grading.ts';
import { adjointWord, hasInvolution, lettersOf, monomial, type Side } from '../polynomials.ts';
import type { Theory } from '../theory.ts';

/** Equations `… = 0` in the letters of a theory and, from `knownLetters` on, unknown ones. */
export type System = Readonly<{
  algebra: PathAlgebra;
  knownLetters: number;
  /** Without their adjoints. */
  unknowns: readonly Letter[];
  equations: readonly Polynomial[];
}>;

/** By unknown. */
export type Values = ReadonlyMap<Letter, Polynomial>;

/** coefficient · left · X · right in an equation or, if `isMirrored`, in its adjoint. */
export type Occurrence = Readonly<{
  equation: number;
  coefficient: Rational;
  left: Word;
  right: Word;
  isMirrored: boolean;
}>;

/** An empty system with the obligation's unknowns, and the way from its claims into that system. */
export function unknownsOver(theory: Theory): {
  system: System;
  translate(p: Polynomial): Polynomial;
} {
  const { obligation } = theory;
  const { field, quiver } = theory.algebra;
  const knownLetters = quiver.arrows.length;
  const moved = (letter: Letter): Letter =>
    letter < obligation.knownLetters ? letter : letter - obligation.knownLetters + knownLetters;
  const unknownArrows = obligation.quiver.arrows
    .slice(obligation.knownLetters)
    .map((arrow) =>
      arrow.adjoint === undefined ? arrow : { ...arrow, adjoint: moved(arrow.adjoint) },
    );
  const arrows = [...quiver.arrows, ...unknownArrows];
  const algebra = new PathAlgebra(field, { spaces: quiver.spaces, arrows });
  const unknowns = obligation.roles.flatMap(({ kind }, letter) =>
    kind === 'unknown' ? [moved(letter)] : [],
  );
  return {
    system: { algebra, knownLetters, unknowns, equations: [] },
    translate: (p) => ({
      ...p,
      terms: p.terms.map(({ coefficient, word }) => ({ coefficient, word: word.map(moved) })),
    }),
  };
}

/** The unknowns that these polynomials hold, plain or under the adjoint. */
export function unknownsIn(system: System, polynomials: readonly Polynomial[]): Letter[] {
  const letters = lettersOf(polynomials);
  const { arrows } = system.algebra.quiver;
  return system.unknowns.filter((X) => letters.has(X) || letters.has(arrows[X].adjoint ?? X));
}

export function instantiate({ algebra }: System, values: Values, p: Polynomial): Polynomial {
  const images = new Map(values);
  for (const [unknown, value] of values) {
    const { adjoint } = algebra.quiver.arrows[unknown];
    if (adjoint !== undefined) images.set(adjoint, algebra.adjoint(value));
  }
  return values.size === 0 ? p : algebra.substitute(p, images);
}

/** What is left to solve once some unknowns have values. */
export function remaining(system: System, values: Values): System {
  return {
    ...system,
    unknowns: system.unknowns.filter((unknown) => !values.has(unknown)),
    equations: system.equations.map((equation) => instantiate(system, values, equation)),
  };
}

function unknownCount({ knownLetters }: System, { word }: Term): number {
  return word.filter((letter) => letter >= knownLetters).length;
}

export function isLinear(system: System, equation: Polynomial): boolean {
  return equation.terms.every((term) => unknownCount(system, term) <= 1);
}

/** For each equation, its terms without unknowns, taken to the other side. */
export function rightHandSides(system: System): Polynomial[] {
  const { algebra } = system;
  return system.equations.map((equation) => {
    const terms = equation.terms.filter((term) => unknownCount(system, term) === 0);
    return algebra.subtract(algebra.zero(equation), { ...equation, terms });
  });
}

/** In the linear terms of the equations. */
export function occurrencesOf(system: System, unknown: Letter): Occurrence[] {
  const { quiver } = system.algebra;
  return system.equations.flatMap(({ terms }, equation) =>
    terms.flatMap((term): Occurrence[] => {
      if (unknownCount(system, term) !== 1) return [];
      const isMirrored = !term.word.includes(unknown);
      const word = isMirrored ? adjointWord(quiver, term.word) : term.word;
      const at = word.indexOf(unknown);
      if (at < 0) return [];
      const { coefficient } = term;
      const [left, right] = [word.slice(0, at), word.slice(at + 1)];
      return [{ equation, coefficient, left, right, isMirrored }];
    }),
  );
}

/** The E_j in Σ E_j X w_j, for distinct words w_j in each equation (side `right`: Σ w_j X E_j). */
export function coefficientsOf(system: System, unknown: Letter, side: Side): Polynomial[] {
  const { algebra } = system;
  const { from, to } = algebra.quiver.arrows[unknown];
  const groups = Map.groupBy(occurrencesOf(system, unknown), (occurrence) => {
    const opposite = occurrence[side === 'left' ? 'right' : 'left'];
    return `${occurrence.equation} ${occurrence.isMirrored} ${wordKey(opposite)}`;
  });
  return [...groups.values()].map((group) =>
    algebra.collect(
      monomial(algebra.quiver, group[0][side], side === 'left' ? to : from),
      group.map((occurrence) => ({ coefficient: occurrence.coefficient, word: occurrence[side] })),
    ),
  );
}

/** What a value for one unknown adds to each linear equation. */
export function contribution(
  { algebra, equations }: System,
  occurrences: readonly Occurrence[],
  value: Polynomial,
): Polynomial[] {
  const terms = equations.map((): Term[] => []);
  for (const { equation, coefficient, left, right, isMirrored } of occurrences) {
    for (const term of value.terms) {
      const word = left.concat(term.word, right);
      terms[equation].push({
        coefficient: algebra.field.multiply(coefficient, term.coefficient),
        word: isMirrored ? adjointWord(algebra.quiver, word) : word,
      });
    }
  }
  return equations.map((equation, i) => algebra.collect(equation, terms[i]));
}

/** The equations and, where there is an involution, their adjoints. */
export function withAdjoints({ algebra, equations }: System): Polynomial[] {
  const adjoints = hasInvolution(algebra.quiver) ? equations.map((p) => algebra.adjoint(p)) : [];
  return [...equations, ...adjoints];
}

/** A grading for which the relations and the equations are homogeneous. */
export function gradingOf(system: System, relations: readonly Polynomial[]): Grading {
  const { algebra, knownLetters, unknowns } = system;
  const { arrows } = algebra.quiver;
  const sought = new Set(unknowns.flatMap((X) => [X, arrows[X].adjoint]));
  // Letter = 1 fixes the degree of an unknown of another system, which would otherwise be free.
  const absent = [...arrows.keys()].filter((x) => x >= knownLetters && !sought.has(x));
  const fixed = absent.map((x) => {
    const [term] = algebra.letter(x).terms;
    return { ...arrows[x], terms: [term, { ...term, word: [] }] };
  });
  const polynomials = [...relations, ...withAdjoints(system), ...fixed];
  return new Grading(arrows.length, polynomials, knownLetters);
}

/** A bound on the number of terms that the polynomials have once the values are put in. */
export function expansion(
  system: System,
  values: Values,
  polynomials: readonly Polynomial[],
): number {
  const { arrows } = system.algebra.quiver;
  const sizeOf = (letter: Letter): number =>
    (values.get(letter) ?? values.get(arrows[letter].adjoint ?? letter))?.terms.length ?? 1;
  return polynomials
    .flatMap(({ terms }) => terms)
    .reduce((count, { word }) => count + word.reduce((size, x) => size * sizeOf(x), 1), 0);
}

/** No equations and no unknowns. */
export function emptySystem(algebra: PathAlgebra): System {
  return { algebra, knownLetters: algebra.quiver.arrows.length, unknowns: [], equations: [] };
}

/** The system with one more unknown, which no certificate names, and that unknown. */
export function withUnknown(system: System, { from, to }: Signature): [System, Polynomial] {
  const { field, quiver } = system.algebra;
  const unknown = quiver.arrows.length;
  const larger = hasInvolution(quiver)
    ? withAdjointPair(quiver, '?', { from, to })
    : { ...quiver, arrows: [...quiver.arrows, { name: '?', from, to }] };
  const algebra = new PathAlgebra(field, larger);
  return [{ ...system, algebra, unknowns: [...system.unknowns, unknown] }, algebra.letter(unknown)];
}

/** The system with the equation left = right. */
export function withEquation(system: System, left: Polynomial, right: Polynomial): System {
  return { ...system, equations: [...system.equations, system.algebra.subtract(left, right)] };
}
