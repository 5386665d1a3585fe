import type { Polynomial } from '../../algebra/polynomial.ts';
import { applied } from '../../certificate/facts.ts';
import type { Claim } from '../../language/worksheet.ts';
import { withProbe, type Theory } from '../theory.ts';
import { emptySystem, withEquation, withUnknown, type System } from '../witnesses/system.ts';
import type { Problem } from './target.ts';

/** The claim with `change` applied to each of its polynomials. */
export function mapClaim(claim: Claim, change: (p: Polynomial) => Polynomial): Claim {
  switch (claim.kind) {
    case 'implication':
      return { ...claim, if: change(claim.if), then: change(claim.then) };
    case 'exactness':
      return { ...claim, kernel: change(claim.kernel), range: change(claim.range) };
    default:
      return { ...claim, polynomial: change(claim.polynomial) };
  }
}

/** The problem that a claim without unknowns comes to, and the theory in which it is posed. */
export function problemOf(base: Theory, claim: Claim): [Theory, Problem] {
  if (claim.kind === 'zero') return [base, { kind: 'identity', polynomial: claim.polynomial }];
  if (claim.kind === 'positive') return [base, { kind: 'positive', polynomial: claim.polynomial }];
  const theory = withProbe(base, 'if' in claim ? claim : { side: 'left', if: claim.kernel });
  const { algebra } = theory;
  const w = algebra.letter(base.roles.length);
  if (claim.kind === 'implication') {
    const polynomial = applied(algebra, claim.side, [claim.then, w]);
    return [theory, { kind: 'identity', polynomial }];
  }
  const [system, u] = withUnknown(emptySystem(algebra), { from: w.from, to: claim.range.from });
  const equations = withEquation(system, w, algebra.multiply(claim.range, u));
  return [theory, { kind: 'equations', system: equations, positive: [] }];
}

/**
 * Adds an equation, in further unknowns, from which a claim about kernels follows:
 * F = Z E for kernel(E) ⊆ kernel(F), and F U + V E = I for kernel(E) ⊆ range(F).
 */
export function withSufficientCondition(system: System, claim: Claim): System {
  const { algebra } = system;
  if (claim.kind === 'implication') {
    const { side, if: E, then: F } = claim;
    const signature = side === 'left' ? { from: E.to, to: F.to } : { from: F.from, to: E.from };
    const [larger, Z] = withUnknown(system, signature);
    return withEquation(larger, applied(algebra, side, [Z, E]), F);
  }
  if (claim.kind !== 'exactness') return system;
  const { kernel: E, range: F } = claim;
  const [withU, U] = withUnknown(system, { from: F.to, to: F.from });
  const [larger, V] = withUnknown(withU, { from: E.to, to: E.from });
  const sum = algebra.add(algebra.multiply(F, U), algebra.multiply(V, E));
  return withEquation(larger, sum, algebra.identity(E.from));
}
