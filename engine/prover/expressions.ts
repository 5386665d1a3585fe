import { equalPolynomials, type PathAlgebra, type Polynomial } from '../algebra/polynomial.ts';
import type { Letter } from '../algebra/word.ts';
import type { Claim } from '../language/worksheet.ts';
import { distinct, monomial, sizeOf } from './polynomials.ts';
import type { Theory } from './theory.ts';
import {
  coefficientsOf,
  rightHandSides,
  unknownsIn,
  unknownsOver,
  type System,
} from './witnesses/system.ts';

// The expressions at hand: those that the statement itself suggests cancelling or inverting.

const LONGEST_FACTOR = 4;

export function operandsOf(claim: Claim): Polynomial[] {
  if (claim.kind === 'implication') return [claim.if, claim.then];
  return claim.kind === 'exactness' ? [claim.range, claim.kernel] : [claim.polynomial];
}

function coefficientsIn(system: System): Polynomial[] {
  return system.unknowns.flatMap((X) => [
    ...coefficientsOf(system, X, 'left'),
    ...coefficientsOf(system, X, 'right'),
  ]);
}

function bySize(algebra: PathAlgebra, polynomials: readonly Polynomial[]): Polynomial[] {
  return distinct(algebra, polynomials).sort((a, b) => sizeOf(a) - sizeOf(b));
}

/** E and F of each assumed E = F Y, and likewise for other operators that assumptions bring in. */
function assumedOperands(theory: Theory): Polynomial[] {
  const { algebra, roles, axioms } = theory;
  return roles.flatMap(({ kind }, Y) => {
    if (kind !== 'introduced') return [];
    const holds = ({ word }: { word: readonly Letter[] }): boolean => word.includes(Y);
    return axioms.flatMap(({ polynomial: { from, to, terms } }) => {
      const [linked, rest] = [terms.filter(holds), terms.filter((term) => !holds(term))];
      if (linked.length === 0 || linked.some(({ word }) => word.indexOf(Y) < word.length - 1)) {
        return [];
      }
      const factors = linked.map((term) => ({ ...term, word: term.word.slice(0, -1) }));
      const F = algebra.collect({ from: algebra.quiver.arrows[Y].to, to }, factors);
      return [F, { from, to, terms: rest }];
    });
  });
}

/** What multiplies an unknown, and what stands in a kernel, in these claims or in a rule. */
export function principalExpressions(theory: Theory, claims: readonly Claim[]): Polynomial[] {
  const { system, translate } = unknownsOver(theory);
  const equations = claims.flatMap(operandsOf).map(translate);
  const kernels = [...claims, ...theory.obligation.rules].flatMap((source) => {
    if ('if' in source) return [translate(source.if)];
    return source.kind === 'exactness' ? operandsOf(source).map(translate) : [];
  });
  const known = kernels.filter((E) => unknownsIn(system, [E]).length === 0);
  return bySize(theory.algebra, [...coefficientsIn({ ...system, equations }), ...known]);
}

/** The principal expressions, those that are inverted or in a range, and short factors of the rest. */
export function expressionsAtHand(theory: Theory): Polynomial[] {
  const { algebra, roles, axioms, obligation } = theory;
  const { system, translate } = unknownsOver(theory);
  const equations = obligation.claims.flatMap(operandsOf).map(translate);
  const claimed = rightHandSides({ ...system, equations });
  const factors = [...claimed, ...axioms.map(({ polynomial }) => polynomial)]
    .flatMap(({ terms }) => terms)
    .flatMap(({ word }) =>
      word.flatMap((_, start) => {
        const longest = word.slice(start, start + LONGEST_FACTOR);
        return longest.map((_, last) => monomial(algebra.quiver, longest.slice(0, last + 1), 0));
      }),
    );
  return distinct(algebra, [
    ...roles.flatMap(({ kind }, letter) => (kind === 'declared' ? [algebra.letter(letter)] : [])),
    ...bySize(algebra, [
      ...principalExpressions(theory, obligation.claims),
      ...roles.flatMap((role) => ('of' in role && role.kind !== 'adjoint' ? [role.of] : [])),
      ...assumedOperands(theory),
      ...claimed,
    ]),
    ...bySize(algebra, factors),
  ]);
}

/** Whether E or its adjoint has a Moore–Penrose inverse among the letters, or is one. */
export function hasInverse({ algebra, roles }: Theory, E: Polynomial): boolean {
  const forms = distinct(algebra, [E, algebra.adjoint(E)]);
  const inverted = roles.flatMap((role, letter) =>
    role.kind === 'pinv' || role.kind === 'inverse' ? [role.of, algebra.letter(letter)] : [],
  );
  return distinct(algebra, inverted).some((F) => forms.some((form) => equalPolynomials(F, form)));
}
