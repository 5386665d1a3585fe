import type { Polynomial } from '../../algebra/polynomial.ts';
import { sameSignature } from '../../algebra/quiver.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Claim, InverseKind } from '../worksheet.ts';
import { polynomialKey } from './arithmetic.ts';
import type { Translation } from './translation.ts';

/** A warning must not cost a worksheet its budget, so a large goal is looked at only in part. */
const MOST_PAIRS = 64;
const MOST_TERMS = 40;

type Inverse = Readonly<{ letter: Letter; kind: InverseKind; of: Polynomial }>;

function polynomialsOf(claim: Claim): Polynomial[] {
  if (claim.kind === 'implication') return [claim.if, claim.then];
  return claim.kind === 'exactness' ? [claim.kernel, claim.range] : [claim.polynomial];
}

/** Whether each claim on `unknown` is one of the equations that would make it this inverse. */
function asksFor(
  translation: Translation,
  claims: readonly Claim[],
  unknown: Letter,
  { kind, of }: Inverse,
): boolean {
  const { algebra } = translation.arithmetic;
  const equations = translation.definingEquations(kind, of, algebra.letter(unknown));
  const keys = equations.flatMap(([left, right]) =>
    [algebra.subtract(left, right), algebra.subtract(right, left)].map(polynomialKey),
  );
  return claims.every(
    (claim) => claim.kind === 'zero' && keys.includes(polynomialKey(claim.polynomial)),
  );
}

function claimsByUnknown(
  { alphabet: { roles } }: Translation,
  claims: readonly Claim[],
): Map<Letter, Claim[]> {
  const found = new Map<Letter, Claim[]>();
  for (const claim of claims) {
    const letters = polynomialsOf(claim).flatMap((p) => p.terms.flatMap(({ word }) => word));
    for (const letter of new Set(letters)) {
      const role = roles[letter];
      const unknown = role.kind === 'adjoint' ? role.of : letter;
      if (roles[unknown].kind !== 'unknown') continue;
      if (!found.has(unknown)) found.set(unknown, []);
      found.get(unknown)?.push(claim);
    }
  }
  return found;
}

/** Warns of `invertible(A)` where `A^-1` is written, and its like: that proof says nothing. */
export function warnOfAssumedAnswers(translation: Translation, claims: readonly Claim[]): void {
  const { roles, quiver } = translation.alphabet;
  const inverses = roles.flatMap((role, letter): Inverse[] => {
    const isInverse = role.kind === 'pinv' || role.kind === 'inverse' || role.kind === 'group';
    return isInverse && role.of.terms.length <= MOST_TERMS
      ? [{ letter, kind: role.kind, of: role.of }]
      : [];
  });
  if (inverses.length === 0) return;
  let pairs = 0;
  for (const [unknown, conditions] of claimsByUnknown(translation, claims)) {
    for (const inverse of inverses) {
      const arrow = quiver.arrows[inverse.letter];
      if (++pairs > MOST_PAIRS) return;
      if (!sameSignature(arrow, quiver.arrows[unknown])) continue;
      if (!asksFor(translation, conditions, unknown, inverse)) continue;
      const message = `This asks for an inverse that is assumed already: writing ${arrow.name} assumes that it exists.`;
      translation.shared.context.report.warn(conditions[0].origin.span, message);
    }
  }
}
