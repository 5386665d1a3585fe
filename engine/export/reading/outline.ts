import { isZeroPolynomial, type PathAlgebra } from '../../algebra/polynomial.ts';
import { isZero, ONE } from '../../algebra/rational.ts';
import { wordKey } from '../../algebra/word.ts';
import type { Summand, Zero } from '../../certificate/checked.ts';
import { ancestors, cited } from '../../certificate/dependencies.ts';
import { keyOf } from '../../certificate/facts.ts';

/** A lemma that is used once is put in place of its citation while the chain stays this short. */
const FOLDED_LENGTH = 8;

/** The facts of a proof that a reader wants to see. They cite only each other. */
export type Outline = Readonly<{
  /** Each after those that it cites. */
  facts: readonly Zero[];
  /** A combination of those facts for each root. */
  roots: readonly Zero[];
}>;

function plain(of: Zero): Summand {
  return { coefficient: ONE, left: [], of, right: [] };
}

function combination({ polynomial }: Zero, summands: readonly Summand[]): Zero {
  return { polynomial, reason: { by: 'combination', summands } };
}

/** The summands of a combination; none for any other fact. */
export function summandsOf({ reason }: Zero): readonly Summand[] {
  return reason.by === 'combination' ? reason.summands : [];
}

/** `outer`, with the fact that it cites written as `inner`. */
function nested({ field }: PathAlgebra, outer: Summand, inner: Summand): Summand {
  return {
    coefficient: field.multiply(outer.coefficient, inner.coefficient),
    left: outer.left.concat(inner.left),
    of: inner.of,
    right: inner.right.concat(outer.right),
  };
}

function collect({ field }: PathAlgebra, summands: readonly Summand[]): Summand[] {
  const ids = new Map<Zero, number>();
  const sums = new Map<string, Summand>();
  for (const summand of summands) {
    const { left, of, right } = summand;
    ids.set(of, ids.get(of) ?? ids.size);
    const key = `${ids.get(of)} ${left.length} ${wordKey(left)}${wordKey(right)}`;
    const earlier = sums.get(key)?.coefficient;
    const coefficient = earlier ? field.add(earlier, summand.coefficient) : summand.coefficient;
    sums.set(key, { ...summand, coefficient });
  }
  return [...sums.values()].filter(
    ({ coefficient, of }) => !isZero(coefficient) && !isZeroPolynomial(of.polynomial),
  );
}

/** Keeps the first of the facts that differ by a scalar, as those that several parts repeat do. */
function withoutRepeats(algebra: PathAlgebra, roots: readonly Zero[]): Zero[] {
  const firsts = new Map<string, Zero>();
  const multiples = new Map<Zero, Summand>();
  const multipleOf = (fact: Zero): Summand => multiples.get(fact) ?? plain(fact);
  const rebuilt = (fact: Zero): Zero => {
    const { reason } = fact;
    if ('of' in reason) return { ...fact, reason: { ...reason, of: multipleOf(reason.of).of } };
    if (reason.by !== 'combination') return fact;
    const summands = reason.summands.map((outer) => nested(algebra, outer, multipleOf(outer.of)));
    return combination(fact, collect(algebra, summands));
  };
  for (const fact of ancestors(roots)) {
    const { polynomial } = fact;
    const lead = polynomial.terms[0]?.coefficient ?? ONE;
    const key = keyOf(algebra.scale(algebra.field.divide(ONE, lead), polynomial));
    const first = firsts.get(key) ?? rebuilt(fact);
    firsts.set(key, first);
    const coefficient = algebra.field.divide(lead, first.polynomial.terms[0]?.coefficient ?? ONE);
    multiples.set(fact, { ...plain(first), coefficient });
  }
  return roots.map((root) => combination(root, collect(algebra, [multipleOf(root)])));
}

function countUses(facts: readonly Zero[]): Map<Zero, number> {
  const uses = new Map<Zero, number>();
  for (const fact of facts.flatMap(cited)) uses.set(fact, (uses.get(fact) ?? 0) + 1);
  return uses;
}

/** Replaces the citations of lemmas that are not worth stating by their own summands. */
function folded(algebra: PathAlgebra, roots: readonly Zero[]): Zero[] {
  const facts = ancestors(roots);
  const uses = countUses(facts);
  const copies = new Map<Zero, Zero>();
  const copyOf = (fact: Zero): Zero => copies.get(fact) ?? fact;
  const fold = (summands: readonly Summand[]): Summand[] => {
    let length = summands.length;
    return summands.flatMap((outer) => {
      const lemma = copyOf(outer.of);
      const inner = summandsOf(lemma);
      const fits = summands.length === 1 || length + inner.length - 1 <= FOLDED_LENGTH;
      const isTrivial = inner.length === 1 || (uses.get(outer.of) === 1 && fits);
      if (inner.length === 0 || !isTrivial) return [{ ...outer, of: lemma }];
      length += inner.length - 1;
      return inner.map((summand) => nested(algebra, outer, summand));
    });
  };
  for (const fact of facts) {
    const { reason } = fact;
    if (reason.by === 'combination') {
      copies.set(fact, combination(fact, collect(algebra, fold(reason.summands))));
    } else if ('of' in reason) {
      copies.set(fact, { ...fact, reason: { ...reason, of: copyOf(reason.of) } });
    }
  }
  return roots.map(copyOf);
}

/**
 * Drops repeats and folds small lemmas away. A step by adjoint, rule or squares may then cite a
 * scalar multiple of its premise, which is as good to a reader.
 */
export function outline(algebra: PathAlgebra, claims: readonly Zero[]): Outline {
  const roots = folded(algebra, withoutRepeats(algebra, claims));
  return { facts: ancestors(roots.flatMap(cited)), roots };
}
