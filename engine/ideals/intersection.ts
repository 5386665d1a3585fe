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
  reducedBasis,
  reducedElements,
  rightQuotient,
  twoSidedQuotients,
  type Quotient,
} from './quotient.ts';
import { eliminateTags, TagRing, tryTags, type Bounds } from './tags.ts';

type Pair<Item> = readonly [Item, Item];

type Generators = readonly Polynomial[];

const ONLY_TYPED =
  'The generators hold an identity, which belongs to one space, so this is the intersection ' +
  'among the operators that fit the quiver.';

/** t·f and (1 − t)·g. Putting t = 1 and t = 0 shows that what is free of t lies in both ideals. */
function* blend(ring: TagRing, [fs, gs]: Pair<Generators>): Steps<Polynomial[]> {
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
  generators: Pair<Generators>,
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

  const found = yield* eliminateTags(context, { ring, generators }, bounds);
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

/**
 * Right ∩ two-sided. Up to a bound the answer is what ρ_Q gives, which can hold longer elements than
 * linear algebra finds. But linear algebra can tell that there are no more where ρ_Q is infinite,
 * and without a bound it lists elements that are there to stay.
 */
function* intersectMixed(context: Context, [right, twoSided]: Pair<Generators>): Steps<Outcome> {
  const { findings, byTags, maxDegree } = context;
  const within = yield* rightQuotient(context, right);
  const twoSidedUpTo = twoSidedQuotients(context, twoSided);
  return yield* deepen(context, function* (limit) {
    const quotients = [within, yield* twoSidedUpTo(limit)] as const;
    if (!byTags) {
      if (yield* containsAll(quotients[1], right)) {
        findings.describe({ method: METHODS.inclusion });
        return yield* publish(context, yield* reducedBasis(quotients[0]));
      }
      if (maxDegree === undefined) return yield* byNormalForms(context, quotients, limit);
      if (quotients[1].outcome === 'complete') {
        if ((yield* byNormalForms(context, quotients, limit)) === 'complete') return 'complete';
      }
    }
    findings.describe({ method: METHODS.tags });
    return yield* publish(context, yield* byRho(context, quotients, limit));
  });
}

function intersectTwoSided(context: Context, ideals: Pair<Generators>): Steps<Outcome> {
  const { findings, byTags } = context;
  const [first, second] = ideals.map((ideal) => twoSidedQuotients(context, ideal));
  return deepen(context, function* (limit) {
    const quotients = [yield* first(limit), yield* second(limit)] as const;
    const construction = (bounds: Bounds): Steps<Elements> =>
      byCentralTag(context, quotients, bounds);
    if (byTags) {
      findings.describe({ method: METHODS.tags });
      return yield* publish(context, yield* construction({ limit }), limit);
    }
    for (const i of [0, 1]) {
      if (!(yield* containsAll(quotients[1 - i], ideals[i]))) continue;
      findings.describe({ method: METHODS.inclusion });
      return yield* publish(context, yield* reducedBasis(quotients[i]), limit);
    }
    const mayEnd = quotients.every(({ outcome }) => outcome === 'complete');
    if (mayEnd && (yield* tryTags(context, construction, limit))) return 'complete';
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
  const [fs, gs] = [first.generators, second.generators];
  if (first.side === 'right') return intersectMixed(context, [fs, gs]);
  if (second.side === 'right') return intersectMixed(context, [gs, fs]);
  if (confusesIdentities(context.ring, [...fs, ...gs])) {
    context.findings.describe({ remark: ONLY_TYPED });
    return intersectTwoSided(context, [fs, gs]);
  }
  return intersectTwoSided(withoutQuiver(context), [fs.map(untyped), gs.map(untyped)]);
}
