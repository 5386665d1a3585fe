import type { Field } from '../../algebra/field.ts';
import type { Reason, Summand, Zero } from '../../certificate/checked.ts';
import { ancestors } from '../../certificate/dependencies.ts';
import { keyOf } from '../../certificate/facts.ts';

/** Cites the fact behind a lemma that is only a multiple of it. */
function direct(field: Field, outer: Summand): Summand {
  const { reason } = outer.of;
  if (reason.by !== 'combination' || reason.summands.length !== 1) return outer;
  const [inner] = reason.summands;
  return {
    coefficient: field.multiply(outer.coefficient, inner.coefficient),
    left: outer.left.concat(inner.left),
    of: inner.of,
    right: inner.right.concat(outer.right),
  };
}

/**
 * The same claims with a shorter proof: a polynomial is proved once, an axiom is never derived,
 * and a mere multiple of a fact is no lemma.
 */
export function shorten(field: Field, axioms: readonly Zero[], claims: readonly Zero[]): Zero[] {
  const byPolynomial = new Map<string, Zero>();
  const replacements = new Map<Zero, Zero>();
  const replaced = (fact: Zero): Zero => replacements.get(fact) ?? fact;
  const rewritten = (reason: Reason): Reason => {
    if (reason.by !== 'combination') {
      return 'of' in reason ? { ...reason, of: replaced(reason.of) } : reason;
    }
    const summands = reason.summands.map((s) => direct(field, { ...s, of: replaced(s.of) }));
    return { by: reason.by, summands };
  };
  for (const fact of ancestors([...axioms, ...claims])) {
    const { polynomial, reason } = fact;
    const key = keyOf(polynomial);
    const first = byPolynomial.get(key) ?? { polynomial, reason: rewritten(reason) };
    byPolynomial.set(key, first);
    replacements.set(fact, first);
  }
  return claims.map(replaced);
}
