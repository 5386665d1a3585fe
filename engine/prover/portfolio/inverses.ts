import type { Polynomial } from '../../algebra/polynomial.ts';
import { keyOf } from '../../certificate/facts.ts';
import {
  blockGrams,
  claimedCoefficients,
  expressionsAtHand,
  hasInverse,
  isIntroduced,
  principalExpressions,
  weightedRoots,
} from '../expressions.ts';
import { withInverse, type Theory } from '../theory.ts';

const MOST_EXTENSIONS = 10;
const MOST_INVERSES = 8;

/** For matrices: the theory with new Moore–Penrose inverses, the most promising choices first. */
export function extensionsOf(theory: Theory): Theory[] {
  const { algebra, roles } = theory;
  const principal = principalExpressions(theory);
  const declared = roles.flatMap(({ kind }, x) => (kind === 'declared' ? [algebra.letter(x)] : []));
  const roots = weightedRoots(theory);
  const sets = [
    principal,
    declared,
    claimedCoefficients(theory),
    [...declared, ...principal],
    roots,
  ];
  const stated = expressionsAtHand(theory).filter((E) => !isIntroduced(theory, E));
  const singles = [...roots, ...blockGrams(theory), ...principal, ...stated].map((E) => [E]);
  const extensions = new Map<string, Theory>();
  for (const choice of [...sets, ...singles]) {
    if (extensions.size === MOST_EXTENSIONS) break;
    const inverted: Polynomial[] = [];
    let extended = theory;
    for (const E of choice) {
      if (hasInverse(extended, E) || inverted.length === MOST_INVERSES) continue;
      extended = withInverse(extended, E);
      inverted.push(E);
    }
    const upToAdjoint = inverted.map((E) => [E, algebra.adjoint(E)].map(keyOf).sort()[0]);
    const key = upToAdjoint.sort().join();
    if (inverted.length > 0 && !extensions.has(key)) extensions.set(key, extended);
  }
  return [...extensions.values()];
}
