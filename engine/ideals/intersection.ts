import type { Polynomial } from '../algebra/polynomial.ts';
import type { Outcome } from '../groebner/completion.ts';
import { journalKey } from '../groebner/journal.ts';
import { pacer, type Steps } from '../groebner/steps.ts';
import {
  completeIf,
  confusesIdentities,
  deepen,
  METHODS,
  publish,
  untyped,
  withoutQuiver,
  type Context,
  type Elements,
  type Generated,
} from './context.ts';
import { Findings } from './findings.ts';
import { siftKernel, type Obstruction } from './kernel.ts';
import { siftRho } from './one-sided-basis.ts';
import {
  containsAll,
  idealKey,
  quotientsOf,
  reducedBasis,
  reducedElements,
  rightQuotient,
  type Quotient,
} from './quotient.ts';
import { eliminateTags, TagRing, tryTags, type Bounds } from './tags.ts';

type Pair<Item> = readonly [Item, Item];

const ONLY_TYPED =
  'The generators hold an identity, which belongs to one space, so this is the intersection ' +
  'among the operators that fit the quiver.';

/** t·f and (1 − t)·g. Putting t = 1 and t = 0 shows that what is free of t lies in both ideals. */
function* blend(ring: TagRing, [fs, gs]: Pair<readonly Polynomial[]>): Steps<Polynomial[]> {
  const isDue = pacer();
  const timesTag = (p: Polynomial): Polynomial => ring.multiply(ring.letter(ring.tag(0, p.to)), p);
  const blended: Polynomial[] = [];
  for (const f of fs) {
    blended.push(timesTag(f));
    if (isDue()) yield;
  }
  for (const g of gs) {
    blended.push(ring.subtract(g, timesTag(g)));
    if (isDue()) yield;
  }
  return blended;
}

/** `key` determines the two lists. The tag stays in front, so it needs no commutators. */
function* intersectRight(
  context: Context,
  generators: Pair<readonly Polynomial[]>,
  key: unknown,
): Steps<Polynomial[]> {
  const ring = new TagRing(context.ring, 1);
  const blended = yield* blend(ring, generators);
  const quotient = yield* rightQuotient({ ...context, ring }, blended, journalKey('blend', key));
  return yield* reducedElements(
    quotient,
    quotient.leads.filter((lead) => ring.isTagFree(lead)),
  );
}

/** Two-sided ∩ right: ρ_Q up to the limit generates a right ideal. */
function* byRho(
  context: Context,
  [right, twoSided]: Pair<Quotient>,
  limit: number,
): Steps<Elements> {
  const findings = new Findings((p) => p);
  const outcome = yield* siftRho({ ...context, findings, maxDegree: limit }, twoSided, limit);
  const { elements } = yield* reducedBasis(right);
  const key = [twoSided.key, limit, right.key];
  return { elements: yield* intersectRight(context, [findings.final(), elements], key), outcome };
}

/**
 * Two-sided ∩ two-sided, with t central. A leading word is w tⁿ, and divides those with the same w
 * and a higher power, so only finitely many arise within the bound on w.
 */
function* byCentralTag(
  context: Context,
  quotients: Pair<Quotient>,
  bounds: Bounds,
): Steps<Elements> {
  const ring = new TagRing(context.ring, 1);
  const [first, second] = [yield* reducedBasis(quotients[0]), yield* reducedBasis(quotients[1])];
  const generators = yield* blend(ring, [first.elements, second.elements]);
  const ideal = { ring, side: 'two-sided', generators, relations: [] } as const;
  const found = yield* eliminateTags(context, ideal, bounds);
  const isComplete = [first, second, found].every(({ outcome }) => outcome === 'complete');
  return { elements: found.elements, outcome: completeIf(isComplete) };
}

/** The kernel of the map from the first ideal to the quotient by the second. */
function byNormalForms(
  context: Context,
  [within, alsoWithin]: Pair<Quotient>,
  limit: number,
): Steps<Outcome> {
  function* obstruction(element: Polynomial): Steps<Obstruction> {
    return { terms: (yield* alsoWithin.normalForm(element)).terms, group: '' };
  }
  context.findings.describe({ method: METHODS.linear });
  return siftKernel(context, { question: 'intersection', within, alsoWithin, obstruction }, limit);
}

/** The second ideal is two-sided. */
function intersectWithTwoSided(context: Context, ideals: Pair<Generated>): Steps<Outcome> {
  const { findings, byTags } = context;
  const [first, second] = ideals.map((ideal) => quotientsOf(context, ideal));
  const isMixed = ideals[0].side === 'right';
  return deepen(context, function* (limit) {
    const quotients = [yield* first(limit), yield* second(limit)] as const;
    const construction = (bounds: Bounds): Steps<Elements> =>
      isMixed ? byRho(context, quotients, limit) : byCentralTag(context, quotients, bounds);
    if (byTags) {
      findings.describe({ method: METHODS.tags });
      return yield* publish(context, yield* construction({ limit }), limit);
    }
    for (const i of isMixed ? [0] : [0, 1]) {
      if (!(yield* containsAll(quotients[1 - i], ideals[i].generators))) continue;
      findings.describe({ method: METHODS.inclusion });
      return yield* publish(context, yield* reducedBasis(quotients[i]), limit);
    }
    const isFinal = quotients.every(({ outcome }) => outcome === 'complete');
    if (isFinal && !isMixed && (yield* tryTags(context, construction, limit))) return 'complete';
    return yield* byNormalForms(context, quotients, limit);
  });
}

function* intersectRightIdeals(context: Context, [first, second]: Pair<Generated>): Steps<Outcome> {
  context.findings.describe({ method: METHODS.tags });
  const key = [idealKey(context, first), idealKey(context, second)];
  const elements = yield* intersectRight(context, [first.generators, second.generators], key);
  return yield* publish(context, { elements, outcome: 'complete' });
}

export function intersect(context: Context, first: Generated, second: Generated): Steps<Outcome> {
  if (first.side === 'right' && second.side === 'right') {
    return intersectRightIdeals(context, [first, second]);
  }
  if (first.side === 'right') return intersectWithTwoSided(context, [first, second]);
  if (second.side === 'right') return intersectWithTwoSided(context, [second, first]);
  if (confusesIdentities(context.ring, [...first.generators, ...second.generators])) {
    context.findings.describe({ remark: ONLY_TYPED });
    return intersectWithTwoSided(context, [first, second]);
  }
  return intersectWithTwoSided(withoutQuiver(context), [untyped(first), untyped(second)]);
}
