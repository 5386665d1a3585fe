import { isZeroPolynomial, type Polynomial } from '../algebra/polynomial.ts';
import type { Path, Ring } from '../algebra/ring.ts';
import type { Letter } from '../algebra/word.ts';
import type { Outcome } from '../groebner/completion.ts';
import { packPolynomial } from '../groebner/one-sided-journal.ts';
import { pacer, type Steps } from '../groebner/steps.ts';
import { deepen, METHODS, publish, type Context, type Generated } from './context.ts';
import { stateOf } from './normal-words.ts';
import { reducedBasis, rightQuotient, twoSidedQuotients, type Quotient } from './quotient.ts';
import { sift, type Verdict } from './sieve.ts';
import { eliminateTags, TagRing } from './tags.ts';

const NO_TAGS = 'No construction with tags gives the monomials of a two-sided ideal.';
const TOO_MANY_TAGS = 'There are too many operators to give each a tag.';

/** Their number grows as the square of the number of letters. */
const MOST_TAG_RELATIONS = 20_000;

/** How many normal forms, up to a scalar, are followed in the hope that no others occur. */
const MOST_RESIDUES = 500;

const isMonomial = (p: Polynomial): boolean => p.terms.length === 1;

/**
 * Whether the monomials of a complete reduced basis generate all the monomials of its ideal. They do
 * if leading words and tails share no letter, as then rewriting makes no new leading word; a tail
 * that is a scalar would, by joining its neighbours. And binomials alone never rewrite a word to 0.
 */
function showsAllMonomials(ring: Ring, basis: readonly Polynomial[]): boolean {
  if (basis.every((p) => p.terms.length === 2)) return true;
  const leading = new Set<Letter>(basis.flatMap((p) => ring.lead(p).word));
  return basis.every((p) => {
    const lead = ring.lead(p).word;
    const tail = p.terms.filter(({ word }) => word !== lead).map(({ word }) => word);
    const isScalar = tail.length === 1 && tail[0].length === 0;
    return !isScalar && !tail.flat().some((letter) => leading.has(letter));
  });
}

function twoSidedMonomials(context: Context, generators: readonly Polynomial[]): Steps<Outcome> {
  const { ring, findings, byTags } = context;
  const quotients = twoSidedQuotients(context, generators);
  if (byTags) findings.describe({ remark: NO_TAGS });
  return deepen(context, function* (limit) {
    const within = yield* quotients(limit);
    if (within.outcome === 'complete') {
      const { elements, outcome } = yield* reducedBasis(within);
      if (showsAllMonomials(ring, elements)) {
        findings.describe({ method: METHODS.shape });
        return yield* publish(context, { elements: elements.filter(isMonomial), outcome });
      }
    }
    function* test(w: Path): Steps<Verdict<never>> {
      const element = ring.path(w.word, w);
      return (yield* within.vanishes(element)) ? { kind: 'leading', element } : { kind: 'normal' };
    }
    findings.describe({ method: METHODS.enumeration });
    return yield* sift(context, { question: 'monomials', side: 'two-sided', within, test }, limit);
  });
}

/** Modulo a right ideal, a normal form whose leading word stays normal never gives 0. */
function staysNonzero({ ring, words }: Quotient, residue: Polynomial): boolean {
  return words.isFree(stateOf(words, ring.lead(residue)));
}

function keyUpToScalar(ring: Ring, residue: Polynomial): string {
  return JSON.stringify(packPolynomial(ring.monic(residue, ring.compare)));
}

/**
 * The normal forms of words that no letters on the right take to 0, as far as following the first
 * few of them shows. Where they are few up to a scalar, this decides whether the monomials end.
 */
function* barrenResidues(quotient: Quotient): Steps<Set<string>> {
  const { ring } = quotient;
  const isDue = pacer();
  const nodes = new Map<string, { residue: Polynomial; parents: string[] }>();
  const fertile = new Set<string>();
  function* link(product: Polynomial, parents: string[]): Steps<void> {
    const residue = yield* quotient.normalForm(product);
    if (isZeroPolynomial(residue)) parents.forEach((parent) => fertile.add(parent));
    if (isZeroPolynomial(residue) || staysNonzero(quotient, residue)) return;
    const key = keyUpToScalar(ring, residue);
    if (!nodes.has(key)) nodes.set(key, { residue, parents: [] });
    nodes.get(key)!.parents.push(...parents);
  }

  for (const space of ring.quiver.spaces.keys()) yield* link(ring.identity(space), []);
  for (const [key, { residue }] of nodes) {
    if (nodes.size > MOST_RESIDUES) {
      fertile.add(key);
      continue;
    }
    for (const [letter, { to }] of ring.quiver.arrows.entries()) {
      if (to === residue.from) yield* link(ring.multiply(residue, ring.letter(letter)), [key]);
    }
    if (isDue()) yield;
  }
  for (const key of fertile) nodes.get(key)!.parents.forEach((parent) => fertile.add(parent));
  return new Set([...nodes.keys()].filter((key) => !fertile.has(key)));
}

function* rightMonomials(context: Context, within: Quotient): Steps<Outcome> {
  const { ring, findings } = context;
  findings.describe({ method: METHODS.enumeration });
  const barren = yield* barrenResidues(within);
  function* test(w: Path): Steps<Verdict<never>> {
    const element = ring.path(w.word, w);
    const residue = yield* within.normalForm(element);
    if (isZeroPolynomial(residue)) return { kind: 'leading', element };
    const isBarren = staysNonzero(within, residue) || barren.has(keyUpToScalar(ring, residue));
    return { kind: isBarren ? 'barren' : 'normal' };
  }
  const sieve = { question: 'monomials', side: 'right', within, test } as const;
  return yield* deepen(context, (limit) => sift(context, sieve, limit));
}

/**
 * xᵢ ↦ xᵢ tᵢ, where the tᵢ commute with the x's, not with each other, and have right inverses. An
 * ambiguity without a further own letter cancels the last tag of a word, which cannot go on for ever.
 */
function* rightMonomialsByTags(context: Context, within: Quotient): Steps<Outcome> {
  context.findings.describe({ method: METHODS.tags });
  const letters = [...context.ring.quiver.arrows.keys()];
  const ring = new TagRing(context.ring, 2 * letters.length);
  const { elements } = yield* reducedBasis(within);
  const generators = [
    ...letters.flatMap((i) => ring.cancelling(i, letters.length + i)),
    ...elements.map((p) =>
      ring.multiply(
        ring.letter(ring.marker(p.to)),
        ring.tagged(p, (w) => w),
      ),
    ),
  ];
  /** A truncated basis may not have split an element into its words yet. All are in the ideal. */
  const unmarkedWords = ({ from, terms }: Polynomial): Polynomial[] =>
    terms.map(({ word: [marker, ...word] }) =>
      ring.path(word, { from, to: ring.quiver.arrows[marker].from }),
    );
  return yield* deepen(context, function* (limit) {
    const { elements, outcome } = yield* eliminateTags(context, { ring, generators }, { limit });
    const monomials = yield* rightQuotient(context, elements.flatMap(unmarkedWords));
    return yield* publish(context, { ...(yield* reducedBasis(monomials)), outcome }, limit);
  });
}

/** The minimal generators of the ideal that the monomials of the given one generate. */
export function* monomialPart(context: Context, ideal: Generated): Steps<Outcome> {
  if (ideal.side === 'two-sided') return yield* twoSidedMonomials(context, ideal.generators);
  const within = yield* rightQuotient(context, ideal.generators);
  if (!context.byTags) return yield* rightMonomials(context, within);
  const { arrows, spaces } = context.ring.quiver;
  if (arrows.length * (2 * arrows.length + spaces.length) <= MOST_TAG_RELATIONS) {
    return yield* rightMonomialsByTags(context, within);
  }
  context.findings.describe({ remark: TOO_MANY_TAGS });
  return yield* rightMonomials(context, within);
}
