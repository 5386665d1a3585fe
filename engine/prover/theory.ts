import { formatNamed, toNamed } from '../algebra/named.ts';
import { isZeroPolynomial, PathAlgebra, type Polynomial } from '../algebra/polynomial.ts';
import { withAdjointPair, type Quiver, type Signature } from '../algebra/quiver.ts';
import type { Letter } from '../algebra/word.ts';
import { freshName } from '../certificate/alphabet.ts';
import type { Zero } from '../certificate/checked.ts';
import { applied } from '../certificate/facts.ts';
import type { Implication, Obligation, Role, Setting } from '../language/worksheet.ts';
import { hasInvolution } from './polynomials.ts';
import { adjointOf } from './proof/inference.ts';

/** What a proof may start from: the known letters of an obligation, then any new ones. */
export type Theory = Readonly<{
  obligation: Obligation;
  /** The setting whose extra rules may be used. It may be wider than the obligation's. */
  setting: Setting;
  algebra: PathAlgebra;
  roles: readonly Role[];
  axioms: readonly Zero[];
  /** The new w of a claim about kernels. */
  probe?: Letter;
}>;

export function theoryOf(obligation: Obligation, setting: Setting): Theory {
  const { field, quiver, roles, knownLetters, hypotheses } = obligation;
  const known = { spaces: quiver.spaces, arrows: quiver.arrows.slice(0, knownLetters) };
  return {
    obligation,
    setting,
    algebra: new PathAlgebra(field, known),
    roles: roles.slice(0, knownLetters),
    axioms: hypotheses.map(({ polynomial }) => ({ polynomial, reason: { by: 'hypothesis' } })),
  };
}

/** Whether Σ c f^* f = 0 gives each f = 0. */
export function cancelsSquares({ setting, algebra }: Theory): boolean {
  return setting !== 'ring' && algebra.field.characteristic === 0 && hasInvolution(algebra.quiver);
}

/** The theory with one more letter, and its adjoint if the others have one. */
function withLetter(theory: Theory, name: string, signature: Signature, role: Role): Theory {
  const { field, quiver } = theory.algebra;
  const taken = [...quiver.arrows, ...theory.obligation.quiver.arrows];
  const fresh = freshName(name, (other) => taken.some((arrow) => arrow.name === other));
  if (theory.obligation.setting === 'ring' && !hasInvolution(theory.obligation.quiver)) {
    const arrows = [...quiver.arrows, { name: fresh, from: signature.from, to: signature.to }];
    const algebra = new PathAlgebra(field, { spaces: quiver.spaces, arrows });
    return { ...theory, algebra, roles: [...theory.roles, role] };
  }
  const algebra = new PathAlgebra(field, withAdjointPair(quiver, fresh, signature));
  const adjoint: Role = { kind: 'adjoint', of: quiver.arrows.length };
  return { ...theory, algebra, roles: [...theory.roles, role, adjoint] };
}

function withAxioms(theory: Theory, facts: readonly Zero[], adjoints: readonly Zero[]): Theory {
  const added = [...facts, ...adjoints].filter(({ polynomial }) => !isZeroPolynomial(polynomial));
  return { ...theory, axioms: [...theory.axioms, ...added] };
}

/** Adds a new space, an operator w on it, and the hypothesis `if · w = 0` or `w · if = 0`. */
export function withProbe(theory: Theory, condition: Omit<Implication, 'then'>): Theory {
  const { field, quiver } = theory.algebra;
  const space = quiver.spaces.length;
  const spaces = [...quiver.spaces, freshName('W', (name) => quiver.spaces.includes(name))];
  const wider: Quiver = { spaces, arrows: quiver.arrows };
  const signature =
    condition.side === 'left'
      ? { from: space, to: condition.if.from }
      : { from: condition.if.to, to: space };
  const base = { ...theory, algebra: new PathAlgebra(field, wider), probe: quiver.arrows.length };
  const probed = withLetter(base, 'w', signature, { kind: 'declared' });
  const { algebra } = probed;
  const polynomial = applied(algebra, condition.side, [condition.if, algebra.letter(base.probe)]);
  const assumed: Zero = { polynomial, reason: { by: 'hypothesis' } };
  const adjoints = hasInvolution(algebra.quiver) ? [adjointOf(algebra, assumed)] : [];
  return withAxioms(probed, [assumed], adjoints);
}

/** Adds the Moore–Penrose inverse of a nonzero E, which every matrix has. */
export function withInverse(theory: Theory, E: Polynomial): Theory {
  const written = formatNamed(toNamed(theory.algebra.quiver, E));
  const name = /[ /-]/.test(written) ? `(${written})^+` : `${written}^+`;
  const operator = theory.roles.length;
  const larger = withLetter(theory, name, { from: E.to, to: E.from }, { kind: 'pinv', of: E });
  const { algebra } = larger;
  const X = algebra.letter(operator);
  const [EX, XE] = [algebra.multiply(E, X), algebra.multiply(X, E)];
  const equations = [
    algebra.subtract(algebra.multiply(EX, E), E),
    algebra.subtract(algebra.multiply(XE, X), X),
    ...[EX, XE].map((projection) => algebra.subtract(algebra.adjoint(projection), projection)),
  ].map((polynomial): Zero => ({ polynomial, reason: { by: 'penrose', operator } }));
  const adjoints = equations.slice(0, 2).map((fact) => adjointOf(algebra, fact));
  return withAxioms(larger, equations, adjoints);
}
