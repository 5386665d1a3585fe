import { degree, type Polynomial } from '../algebra/polynomial.ts';
import { Ring } from '../algebra/ring.ts';
import type { Outcome } from '../groebner/completion.ts';
import type { Resources } from '../groebner/search.ts';
import { pacer, type Steps } from '../groebner/steps.ts';
import type { Sink } from './findings.ts';

/** What every procedure works with. A left ideal is handled in the opposite ring. */
export type Context = Readonly<{
  ring: Ring;
  resources: Resources;
  findings: Sink;
  maxDegree?: number;
  byTags?: boolean;
}>;

export type Side = 'two-sided' | 'right';

/** An ideal of a context's ring. */
export type Generated = Readonly<{ side: Side; generators: readonly Polynomial[] }>;

/** Elements of an ideal, and whether they generate it. */
export type Elements = Readonly<{ elements: readonly Polynomial[]; outcome: Outcome }>;

/** The names of the methods, as answers give them. */
export const METHODS = {
  completion: 'completion',
  reduction: 'one-sided reduction',
  linear: 'linear algebra on normal forms',
  enumeration: 'enumeration of words',
  tags: 'tag variables',
  inclusion: 'one ideal holds the other',
  shape: 'shape of the basis',
} as const;

export function completeIf(condition: boolean): Outcome {
  return condition ? 'complete' : 'truncated';
}

/** The same context in the free algebra, where any two letters can be multiplied. */
export function withoutQuiver(context: Context): Context {
  const { quiver } = context.ring;
  const arrows = quiver.arrows.map((arrow) => ({ ...arrow, from: 0, to: 0 }));
  return { ...context, ring: new Ring({ ...context.ring, quiver: { spaces: [''], arrows } }) };
}

export function untyped({ terms }: Polynomial): Polynomial {
  return { from: 0, to: 0, terms };
}

/** Whether the free algebra would take the identity of one space for that of all. */
export function confusesIdentities(ring: Ring, generators: readonly Polynomial[]): boolean {
  const hasIdentity = (p: Polynomial): boolean => p.terms.at(-1)?.word.length === 0;
  return ring.quiver.spaces.length > 1 && generators.some(hasIdentity);
}

/** Makes the elements the whole answer, but for those whose leading word is longer than `limit`. */
export function* publish(
  { ring, findings }: Context,
  { elements, outcome }: Elements,
  limit = Infinity,
): Steps<Outcome> {
  const isDue = pacer();
  let isCut = false;
  findings.restart();
  for (const p of elements) {
    if (degree(p) > limit && ring.lead(p).word.length > limit) isCut = true;
    else findings.add(p, ring);
    if (isDue()) yield;
  }
  return isCut ? 'truncated' : outcome;
}

/** The next degree to try. The steps widen, or a slowly growing answer would be gone through too often. */
export function widened(degree: number): number {
  return degree + 1 + Math.floor(degree / 12);
}

/** Runs `upTo` at the degree bound, or without one at growing bounds until it is complete. */
export function* deepen(
  { maxDegree }: Context,
  upTo: (limit: number) => Steps<Outcome>,
): Steps<Outcome> {
  if (maxDegree !== undefined) return yield* upTo(maxDegree);
  for (let limit = 2; (yield* upTo(limit)) === 'truncated'; limit = widened(limit)) yield;
  return 'complete';
}
