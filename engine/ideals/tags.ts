import type { Polynomial } from '../algebra/polynomial.ts';
import type { Arrow, Space } from '../algebra/quiver.ts';
import { Ring, type Path } from '../algebra/ring.ts';
import type { Letter, Word } from '../algebra/word.ts';
import type { Steps } from '../groebner/steps.ts';
import { METHODS, publish, type Context, type Elements } from './context.ts';
import { advance, leadsOf, openCompletion, reducedElements } from './quotient.ts';

/** A completion with tags stops at ambiguities of `limit` own letters, or after `budget` new elements. */
export type Bounds = Readonly<{ limit?: number; budget?: number }>;

/** How many elements beyond its generators a construction may take when it is only being tried. */
const TRIAL_BUDGET = 60;

/**
 * A ring with tags, under an order that eliminates them. A tag is a loop at each space, so the
 * identities of the spaces stay apart. Each space also has a marker, an arrow to a new space: with
 * the marker in front of them, generators can be multiplied from the right only.
 */
export class TagRing extends Ring {
  readonly own: Ring;
  private readonly tagCount: number;

  constructor(own: Ring, tagCount: number) {
    const { spaces, arrows } = own.quiver;
    const { ranks, weights, blocks } = own.order;
    const markers = spaces.map((_, from): Arrow => ({ name: 'y', from, to: spaces.length }));
    const loops = spaces.map((_, space): Arrow => ({ name: 't', from: space, to: space }));
    const added = [...markers, ...Array.from({ length: tagCount }, () => loops).flat()];
    const [topRank, topBlock] = [Math.max(0, ...ranks), Math.max(0, ...blocks)];
    super({
      ...own,
      quiver: { spaces: [...spaces, 'marked'], arrows: [...arrows, ...added] },
      order: {
        ranks: [...ranks, ...added.map((_, i) => topRank + 1 + i)],
        weights: [...weights, ...added.map(() => 1)],
        blocks: [...blocks, ...added.map((_, i) => (i < markers.length ? 0 : topBlock + 1))],
      },
    });
    this.own = own;
    this.tagCount = tagCount;
  }

  /** Tags are numbered from 0. */
  tag(index: number, space: Space): Letter {
    return this.marker(space) + (index + 1) * this.own.quiver.spaces.length;
  }

  marker(space: Space): Letter {
    return this.own.quiver.arrows.length + space;
  }

  isTagFree({ word }: Path): boolean {
    return word.every((letter) => letter < this.tag(0, 0));
  }

  /** Each word of p followed by the tags that `tagsOf` gives it. */
  tagged(p: Polynomial, tagsOf: (word: Word) => readonly number[]): Polynomial {
    const terms = p.terms.map(({ coefficient, word }) => ({
      coefficient,
      word: word.concat(tagsOf(word).map((index) => this.tag(index, p.from))),
    }));
    return this.collect(p, terms);
  }

  /** t u − 1 on each space. */
  cancelling(t: number, u: number): Polynomial[] {
    return this.own.quiver.spaces.map((_, space) => {
      const identity = this.identity(space);
      return this.subtract(
        this.tagged(identity, () => [t, u]),
        identity,
      );
    });
  }

  /** t x − x t for each tag t and own letter x. They move tags to the right. */
  commutators(): Polynomial[] {
    return this.own.quiver.arrows.flatMap((arrow, x) =>
      Array.from({ length: this.tagCount }, (_, t) =>
        this.subtract(
          this.path([this.tag(t, arrow.to), x], arrow),
          this.path([x, this.tag(t, arrow.from)], arrow),
        ),
      ),
    );
  }
}

/** A two-sided ideal, to which the commutators that make the tags central are still to be added. */
export type TaggedIdeal = Readonly<{ ring: TagRing; generators: readonly Polynomial[] }>;

/**
 * The reduced basis of the part of the ideal without tags. Tags and markers do not count towards
 * the bound, and yet it leaves finitely many ambiguities: each construction says why.
 */
export function* eliminateTags(
  context: Context,
  { ring, generators }: TaggedIdeal,
  { limit, budget = Infinity }: Bounds,
): Steps<Elements> {
  const all = [...ring.commutators(), ...generators];
  const degrees = ring.quiver.arrows.map((_, letter) => (letter < ring.marker(0) ? 1 : 0));
  const completion = openCompletion(context, { ...ring, generators: all, degrees });
  let outcome = yield* advance(context, completion, limit);
  while (outcome === 'advanced') {
    if (completion.elementCount > all.length + budget)
      return { elements: [], outcome: 'truncated' };
    outcome = yield* advance(context, completion, limit);
  }

  const reducer = { ring, normalForm: (p: Polynomial) => completion.normalForm(p) };
  const leads = leadsOf(completion).filter((lead) => ring.isTagFree(lead));
  return { elements: yield* reducedElements(reducer, leads), outcome };
}

/**
 * Linear algebra sees only finitely many words, but a construction with tags can end. So where there
 * is no degree bound it is tried first, on a small budget that grows with the depth of the search.
 * Returns whether it ended, in which case its elements are the answer.
 */
export function* tryTags(
  context: Context,
  construction: (bounds: Bounds) => Steps<Elements>,
  limit: number,
): Steps<boolean> {
  if (context.maxDegree !== undefined) return false;
  const found = yield* construction({ budget: TRIAL_BUDGET + limit });
  if (found.outcome === 'truncated') return false;
  context.findings.describe({ method: METHODS.tags });
  yield* publish(context, found);
  return true;
}
