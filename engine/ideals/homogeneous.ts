import type { Polynomial } from '../algebra/polynomial.ts';
import { gcd } from '../algebra/rational.ts';
import type { Word } from '../algebra/word.ts';
import type { Outcome } from '../groebner/completion.ts';
import type { Steps } from '../groebner/steps.ts';
import { completeIf, deepen, METHODS, publish, type Context, type Elements } from './context.ts';
import { siftKernel, type Obstruction } from './kernel.ts';
import { reducedBasis, twoSidedQuotients } from './quotient.ts';
import { eliminateTags, TagRing, tryTags, type Bounds, type TaggedIdeal } from './tags.ts';

/** One column of the degree matrix: an integer for each letter. */
type Grading = readonly bigint[];

/** A power of a tag is a word, so its exponent has to be small. */
const HIGHEST_TAG_POWER = 100n;

const TOO_STEEP = `Degrees above ${HIGHEST_TAG_POWER} are too large for powers of tags.`;

/** The nonzero columns, each divided by its greatest common divisor. */
function gradingsOf(matrix: readonly (readonly number[])[]): Grading[] {
  return (matrix[0] ?? []).flatMap((_, column) => {
    const grading = matrix.map((row) => BigInt(row[column]));
    const divisor = grading.reduce(gcd, 0n);
    return divisor === 0n ? [] : [grading.map((entry) => entry / divisor)];
  });
}

function degreeIn(grading: Grading, word: Word): bigint {
  return word.reduce((sum, letter) => sum + grading[letter], 0n);
}

function isHomogeneous(grading: Grading, { terms }: Polynomial): boolean {
  return terms.every(({ word }) => degreeIn(grading, word) === degreeIn(grading, terms[0].word));
}

/** x ↦ x t^(deg x) with t central and invertible, each generator divided by its lowest power of t. */
function withDegreeTag(
  context: Context,
  generators: readonly Polynomial[],
  grading: Grading,
): TaggedIdeal {
  const ring = new TagRing(context.ring, 2);
  const [t, inverse] = [0, 1];
  const tagged = generators.map((p) => {
    const lowest = p.terms
      .map(({ word }) => degreeIn(grading, word))
      .reduce((a, b) => (a < b ? a : b));
    return ring.tagged(p, (word) => new Array(Number(degreeIn(grading, word) - lowest)).fill(t));
  });
  const relations = [...ring.cancelling(t, inverse), ...ring.cancelling(inverse, t)];
  return { ring, generators: [...relations, ...tagged] };
}

/**
 * Takes the gradings one at a time, as the homogeneous part for one keeps those before it. That is
 * what makes the degree bound enough: a leading word w tⁿ or w t⁻ⁿ divides those with the same w and
 * a higher power, whereas with two tags all the w t₁ⁿ t₂ may be needed.
 */
function* byDegreeTags(
  context: Context,
  generators: readonly Polynomial[],
  gradings: readonly Grading[],
  bounds: Bounds,
): Steps<Elements> {
  let [elements, isComplete] = [generators, true];
  for (const grading of gradings) {
    if (elements.every((p) => isHomogeneous(grading, p))) continue;
    const ideal = withDegreeTag(context, elements, grading);
    const found = yield* eliminateTags(context, ideal, bounds);
    elements = found.elements;
    isComplete &&= found.outcome === 'complete';
  }
  return { elements, outcome: completeIf(isComplete) };
}

/** The ideal that the homogeneous elements of the given one generate. `matrix` has a row a letter. */
export function homogeneousPart(
  context: Context,
  generators: readonly Polynomial[],
  matrix: readonly (readonly number[])[],
): Steps<Outcome> {
  const { findings, byTags } = context;
  const gradings = gradingsOf(matrix);
  const allowsTags = gradings
    .flat()
    .every((d) => -HIGHEST_TAG_POWER <= d && d <= HIGHEST_TAG_POWER);
  if (byTags && !allowsTags) findings.describe({ remark: TOO_STEEP });
  const degreeOf = (word: Word): string => gradings.map((g) => degreeIn(g, word)).join();

  /** The terms whose degree is not that of w. */
  // eslint-disable-next-line require-yield
  function* obstruction({ terms }: Polynomial, w: Word): Steps<Obstruction> {
    const group = degreeOf(w);
    return { terms: terms.filter(({ word }) => degreeOf(word) !== group), group };
  }

  const quotients = twoSidedQuotients(context, generators);
  return deepen(context, function* (limit) {
    const within = yield* quotients(limit);
    const basis = yield* reducedBasis(within);

    const construction = (bounds: Bounds): Steps<Elements> =>
      byDegreeTags(context, basis.elements, gradings, bounds);
    if (byTags && allowsTags) {
      findings.describe({ method: METHODS.tags });
      const outcome = yield* publish(context, yield* construction({ limit }), limit);
      return basis.outcome === 'complete' ? outcome : 'truncated';
    }
    if (basis.elements.every((p) => gradings.every((grading) => isHomogeneous(grading, p)))) {
      findings.describe({ method: METHODS.shape });
      return yield* publish(context, basis, limit);
    }
    const mayEnd = allowsTags && basis.outcome === 'complete';
    if (mayEnd && (yield* tryTags(context, construction, limit))) return 'complete';
    findings.describe({ method: METHODS.linear });
    const question = ['homogeneous', gradings];
    return yield* siftKernel(context, { question, within, obstruction }, limit);
  });
}
