import { equalPolynomials, type PathAlgebra, type Polynomial } from '../algebra/polynomial.ts';
import type { Letter } from '../algebra/word.ts';
import type { Claim } from '../language/worksheet.ts';
import {
  distinct,
  hermitianSquare,
  isSquarable,
  lettersOf,
  monomial,
  sizeOf,
  type Side,
} from './polynomials.ts';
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

/** What multiplies an unknown in the claims. */
export function claimedCoefficients(theory: Theory): Polynomial[] {
  const { system, translate } = unknownsOver(theory);
  const equations = theory.obligation.claims.flatMap(operandsOf).map(translate);
  return bySize(theory.algebra, coefficientsIn({ ...system, equations }));
}

/** What multiplies an unknown, and what stands in a kernel, in the claims or in a rule. */
export function principalExpressions(theory: Theory): Polynomial[] {
  const { system, translate } = unknownsOver(theory);
  const { claims, rules } = theory.obligation;
  const kernels = [...claims, ...rules].flatMap((source) => {
    if ('if' in source) return [translate(source.if)];
    return source.kind === 'exactness' ? operandsOf(source).map(translate) : [];
  });
  const known = kernels.filter((E) => unknownsIn(system, [E]).length === 0);
  return bySize(theory.algebra, [...claimedCoefficients(theory), ...known]);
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
      ...principalExpressions(theory),
      ...roles.flatMap((role) => ('of' in role && role.kind !== 'adjoint' ? [role.of] : [])),
      ...assumedOperands(theory),
      ...claimed,
    ]),
    ...bySize(algebra, factors),
  ]);
}

/**
 * Σ E E^* for each row or column of blocks E that the claims hold: the coefficients of one unknown,
 * and those of one equation. Its inverse gives that of the block matrix.
 */
export function blockGrams(theory: Theory): Polynomial[] {
  const { system: empty, translate } = unknownsOver(theory);
  const { algebra } = theory;
  const equations = theory.obligation.claims.flatMap(operandsOf).map(translate);
  const system = { ...empty, equations };
  const ofUnknowns = system.unknowns.map((X) => [
    ...coefficientsOf(system, X, 'left').map((E) => algebra.adjoint(E)),
    ...coefficientsOf(system, X, 'right'),
  ]);
  const ofEquations = equations.flatMap((p) => {
    const on = (side: Side): Polynomial[] =>
      system.unknowns.flatMap((X) => coefficientsOf({ ...system, equations: [p] }, X, side));
    return [on('left'), on('right').map((E) => algebra.adjoint(E))];
  });
  const rows = [...ofUnknowns, ...ofEquations]
    .map((blocks) => distinct(algebra, blocks).filter(isSquarable))
    .flatMap((blocks) => [...Map.groupBy(blocks, ({ to }) => to).values()])
    .filter((row) => row.length > 1);
  const grams = rows.map((row) => row.map((E) => hermitianSquare(algebra, algebra.adjoint(E))));
  return bySize(
    algebra,
    grams.map((squares) => algebra.sum(squares[0], squares)).filter(isSquarable),
  );
}

/** Q F for each product M F at hand with an assumed M = Q^* Q: its square is F^* M F. */
export function weightedRoots(theory: Theory): Polynomial[] {
  const { algebra, axioms } = theory;
  const roots = new Map<Letter, Letter>();
  for (const { terms } of axioms.map(({ polynomial }) => polynomial)) {
    const [single, square] = [1, 2].map((length) =>
      terms.find(({ word }) => word.length === length),
    );
    if (terms.length !== 2 || !single || !square) continue;
    const [adjoint, Q] = square.word;
    if (algebra.quiver.arrows[Q].adjoint === adjoint) roots.set(single.word[0], Q);
  }
  const words = (roots.size > 0 ? expressionsAtHand(theory) : [])
    .filter(({ terms }) => terms.length === 1)
    .flatMap((E) => [E, algebra.adjoint(E)].map(({ terms }) => terms[0].word));
  const products = words.flatMap(([M, ...F]) => {
    const Q = roots.get(M) ?? roots.get(algebra.quiver.arrows[M].adjoint ?? M);
    const isStated = F.length > 0 && !isIntroduced(theory, monomial(algebra.quiver, F, 0));
    return Q !== undefined && isStated ? [monomial(algebra.quiver, [Q, ...F], 0)] : [];
  });
  return bySize(algebra, products);
}

/** Whether E is made only of operators that assumptions bring in, as Q^* Q for a positive one. */
export function isIntroduced({ roles }: Theory, E: Polynomial): boolean {
  return [...lettersOf([E])].every((letter) => {
    const role = roles[letter];
    return roles[role.kind === 'adjoint' ? role.of : letter].kind === 'introduced';
  });
}

/** Whether E or its adjoint has a Moore–Penrose inverse among the letters, or is one. */
export function hasInverse({ algebra, roles }: Theory, E: Polynomial): boolean {
  const forms = distinct(algebra, [E, algebra.adjoint(E)]);
  const inverted = roles.flatMap((role, letter) =>
    role.kind === 'pinv' || role.kind === 'inverse' ? [role.of, algebra.letter(letter)] : [],
  );
  return distinct(algebra, inverted).some((F) => forms.some((form) => equalPolynomials(F, form)));
}
