import { PathAlgebra, type Polynomial } from '../../../algebra/polynomial.ts';
import type { Space } from '../../../algebra/quiver.ts';
import { wordKey } from '../../../algebra/word.ts';
import { applied } from '../../../certificate/facts.ts';
import type { Claim, Obligation } from '../../../language/worksheet.ts';
import { distinctUpToAdjoint, hasInvolution, monomial, type Side } from '../../polynomials.ts';
import { withSufficientCondition } from '../../portfolio/problems.ts';
import { emptySystem, withUnknown, type System } from '../../witnesses/system.ts';

/** The hypotheses and rules as equations, over one more space, the last, which is to be a line. */
function assumed({ field, quiver, hypotheses, rules }: Obligation): System {
  const algebra = new PathAlgebra(field, { ...quiver, spaces: [...quiver.spaces, ''] });
  const polynomials = hypotheses.map(({ polynomial }) => polynomial);
  const system = { ...emptySystem(algebra), equations: distinctUpToAdjoint(algebra, polynomials) };
  return rules.reduce<System>(
    (larger, rule) => withSufficientCondition(larger, { ...rule, kind: 'implication' }),
    system,
  );
}

/** p as C + Σ E_j w_j, for distinct words w_j that start with an unknown (`right`: Σ w_j E_j). */
function splitAtUnknowns(
  { algebra }: System,
  p: Polynomial,
  { side, knownLetters }: Readonly<{ side: Side; knownLetters: number }>,
): { constant: Polynomial; coefficients: Polynomial[] } {
  const isUnknown = (letter: number): boolean => letter >= knownLetters;
  const end: Space = side === 'left' ? p.to : p.from;
  const parts = p.terms
    .filter(({ word }) => word.some(isUnknown))
    .map(({ coefficient, word }) => {
      const cut = side === 'left' ? word.findIndex(isUnknown) : word.findLastIndex(isUnknown) + 1;
      const halves = [word.slice(0, cut), word.slice(cut)];
      const [known, rest] = side === 'left' ? halves : halves.reverse();
      return { term: { coefficient, word: known }, rest };
    });
  const groups = [...Map.groupBy(parts, ({ rest }) => wordKey(rest)).values()];
  return {
    constant: { ...p, terms: p.terms.filter(({ word }) => !word.some(isUnknown)) },
    coefficients: groups
      .map((group) => group.map(({ term }) => term))
      .map((terms) => algebra.collect(monomial(algebra.quiver, terms[0].word, end), terms)),
  };
}

/** Adds a column u and a row v with v E u = 1, v F = 0 for each left F and F u = 0 for each right. */
function separating(
  system: System,
  E: Polynomial,
  annihilated: Readonly<Partial<Record<Side, readonly Polynomial[]>>> = {},
): System {
  const line = system.algebra.quiver.spaces.length - 1;
  const [withColumn, u] = withUnknown(system, { from: line, to: E.from });
  const [larger, v] = withUnknown(withColumn, { from: E.to, to: line });
  const { algebra } = larger;
  const equations = [
    algebra.subtract(algebra.multiply(algebra.multiply(v, E), u), algebra.identity(line)),
    ...(annihilated.left ?? []).map((F) => applied(algebra, 'right', [F, v])),
    ...(annihilated.right ?? []).map((F) => applied(algebra, 'left', [F, u])),
  ];
  return { ...larger, equations: [...system.equations, ...equations] };
}

/** Adds a column u with u^* E u = −1. */
function withNegativeDirection(system: System, E: Polynomial): System {
  const line = system.algebra.quiver.spaces.length - 1;
  const [larger, u] = withUnknown(system, { from: line, to: E.from });
  const { algebra } = larger;
  const form = algebra.multiply(algebra.multiply(algebra.adjoint(u), E), u);
  return { ...larger, equations: [...system.equations, algebra.add(form, algebra.identity(line))] };
}

/** Each system is one way for the claim to fail whatever its unknowns are. */
function failuresOf(system: System, claim: Claim, knownLetters: number): System[] {
  const { algebra } = system;
  const isKnown = (p: Polynomial): boolean =>
    p.terms.every(({ word }) => word.every((letter) => letter < knownLetters));
  if (claim.kind === 'implication') {
    const vanishing = { [claim.side === 'left' ? 'right' : 'left']: [claim.if] };
    return [claim.if, claim.then].every(isKnown) ? [separating(system, claim.then, vanishing)] : [];
  }
  if (claim.kind === 'exactness') {
    const vanishing = { left: [claim.range], right: [claim.kernel] };
    const identity = algebra.identity(claim.kernel.from);
    const isPlain = [claim.kernel, claim.range].every(isKnown);
    return isPlain ? [separating(system, identity, vanishing)] : [];
  }
  const E = claim.polynomial;
  if (claim.kind === 'positive') {
    if (!isKnown(E) || !hasInvolution(algebra.quiver)) return [];
    const skew = algebra.subtract(E, algebra.adjoint(E));
    return [
      withNegativeDirection(system, E),
      ...(skew.terms.length > 0 ? [separating(system, skew)] : []),
    ];
  }
  if (isKnown(E)) return [separating(system, E)];
  return (['left', 'right'] as const).flatMap((side) => {
    const { constant, coefficients } = splitAtUnknowns(system, E, { side, knownLetters });
    const canVanish = coefficients.every(({ terms }) => terms.some(({ word }) => word.length > 0));
    const canFail = canVanish && constant.terms.length > 0;
    return canFail ? [separating(system, constant, { [side]: coefficients })] : [];
  });
}

/**
 * Systems of equations whose real solutions meet the hypotheses and break a claim. Unknowns may
 * also be impossible for a reason that no single claim shows, so then the hypotheses alone are one.
 */
export function negationsOf(obligation: Obligation): System[] {
  const { claims, knownLetters, roles } = obligation;
  const system = assumed(obligation);
  const failures = claims.flatMap((claim) => failuresOf(system, claim, knownLetters));
  return roles.length > knownLetters ? [...failures, system] : failures;
}
