import { degree, isZeroPolynomial, type Polynomial } from '../algebra/polynomial.ts';
import { Ring } from '../algebra/ring.ts';
import type { Word } from '../algebra/word.ts';
import type { Outcome } from '../groebner/completion.ts';
import { packPolynomial } from '../groebner/one-sided-journal.ts';
import type { Steps } from '../groebner/steps.ts';
import { follow, reducedSelection } from './basis.ts';
import { METHODS, publish, type Context } from './context.ts';
import { openCompletion } from './quotient.ts';

/** The ring with a new letter for each generator, below all its own letters. */
function withNames({ field, quiver, order }: Ring, generators: readonly Polynomial[]): Ring {
  const names = generators.map(({ from, to }) => ({ name: 'y', from, to }));
  return new Ring({
    field,
    quiver: { spaces: quiver.spaces, arrows: [...quiver.arrows, ...names] },
    order: {
      ranks: [...order.ranks.map((rank) => rank + names.length), ...names.keys()],
      weights: [...order.weights, ...names.map(() => 1)],
      blocks: [...order.blocks.map((block) => block + 1), ...names.map(() => 0)],
    },
  });
}

/**
 * Generators of J ∩ S as an ideal of the subalgebra S, which holds the identities. They are the
 * relations among the generators of S modulo J, with those generators put back in. A new letter
 * counts towards the degree bound as its generator does.
 */
export function* intersectSubalgebra(
  context: Context,
  ideal: readonly Polynomial[],
  subalgebra: readonly Polynomial[],
): Steps<Outcome> {
  const { ring, findings } = context;
  const named = subalgebra.filter((s) => degree(s) > 0);
  const larger = withNames(ring, named);
  const firstName = ring.quiver.arrows.length;
  const definitions = named.map((s, i) => larger.subtract(s, larger.letter(firstName + i)));
  const completion = openCompletion(context, {
    ...larger,
    generators: [...ideal, ...definitions],
    degrees: [...ring.quiver.arrows.map(() => 1), ...named.map(degree)],
  });

  /** Undefined for a relation that holds in S itself. */
  function* image(relation: Polynomial): Steps<Polynomial | undefined> {
    const summands: Polynomial[] = [];
    for (const { coefficient, word } of relation.terms) {
      let product = ring.scale(coefficient, ring.identity(relation.to));
      for (const name of word) product = ring.multiply(product, named[name - firstName]);
      summands.push(product);
      yield;
    }
    const sum = ring.sum(relation, summands);
    return isZeroPolynomial(sum) ? undefined : ring.monic(sum, ring.compare);
  }

  findings.describe({ method: METHODS.tags });
  const selection = { admits: (word: Word) => word.every((letter) => letter >= firstName), image };
  const outcome = yield* follow(context, completion, selection);
  const distinct = new Map<string, Polynomial>();
  for (const relation of yield* reducedSelection(completion, selection)) {
    const element = yield* image(relation);
    if (element) distinct.set(JSON.stringify(packPolynomial(element)), element);
  }
  return yield* publish(context, { elements: ring.sorted([...distinct.values()]), outcome });
}
