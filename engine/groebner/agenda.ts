import type { WordComparison } from '../algebra/order.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import { measure } from './alphabet.ts';
import { lowestAmbiguities, type Overlap } from './ambiguities.ts';
import type { Basis, Element } from './basis.ts';
import { blockOf, rowsOf } from './block.ts';
import type { SourceName } from './records.ts';
import type { Source } from './source.ts';
import { pacer, type Steps } from './steps.ts';

/** The degree of a round that takes in polynomials ahead of all ambiguities. */
const AT_ONCE = -1;

/** A word's letter counts are the digits of a key of this size, as far as they fit. */
const KEY_BITS = 24;

export type Plan = Readonly<{
  degree: number;
  sources: readonly Source[];
  names: readonly SourceName[];
}>;

type WaitingGenerator = Readonly<{ index: number; polynomial: Polynomial; degree: number }>;

/** What is still to be reduced. It follows from the generators and the rounds, so it is never saved. */
export class Agenda {
  private readonly basis: Basis;
  private readonly compare: WordComparison;
  private generators: WaitingGenerator[];
  /** Retired by the last round: what is left of them goes back in. */
  private retired: readonly number[] = [];
  /** By round: the greatest degree of any later round. */
  private readonly resolved: number[] = [];

  constructor(basis: Basis, compare: WordComparison, generators: readonly Polynomial[]) {
    this.basis = basis;
    this.compare = compare;
    const degreeOf = (p: Polynomial, term = 0): number =>
      measure(basis.alphabet.degrees, p.terms[term].word);
    const nonzero = [...generators.entries()].filter(([, p]) => p.terms.length > 0);
    const homogeneous = nonzero.every(([, p]) =>
      p.terms.every((_, i) => degreeOf(p, i) === degreeOf(p)),
    );
    this.generators = nonzero.map(([index, polynomial]) => ({
      index,
      polynomial,
      degree: homogeneous ? degreeOf(polynomial) : AT_ONCE,
    }));
  }

  addGenerator(index: number, polynomial: Polynomial): void {
    if (polynomial.terms.length > 0) this.generators.push({ index, polynomial, degree: AT_ONCE });
  }

  /** Strikes off a round, once the basis has taken it in. */
  close(degree: number, retired: readonly number[]): void {
    this.generators = this.generators.filter((generator) => generator.degree > degree);
    this.retired = retired;
    for (let round = this.resolved.length - 1; this.resolved[round] < degree; round--) {
      this.resolved[round] = degree;
    }
    this.resolved.push(AT_ONCE);
  }

  /** The next round. Its degree is Infinity if there is none, and past `maxDegree` it is not filled in. */
  *next(maxDegree: number): Steps<Plan> {
    const { basis, retired } = this;
    const soonest = this.generators.reduce(
      (least, generator) => Math.min(least, generator.degree),
      retired.length > 0 ? AT_ONCE : Infinity,
    );
    const resolved = ({ born }: Element): number => this.resolved[born];
    const ambiguities =
      soonest === AT_ONCE
        ? { degree: Infinity, overlaps: [] }
        : yield* lowestAmbiguities(basis, resolved, Math.min(maxDegree, soonest));
    const degree = Math.min(soonest, ambiguities.degree);
    if (degree > maxDegree) return { degree, sources: [], names: [] };
    const generators = this.generators.filter((generator) => generator.degree === degree);
    const rows = rowsOf(
      blockOf(
        generators.map(({ polynomial }) => polynomial),
        this.compare,
      ),
    );
    const overlaps = yield* this.byContent(ambiguities.overlaps);
    return {
      degree,
      sources: [...rows, ...retired.map((id) => basis.elements[id]), ...overlaps],
      names: [
        ...generators.map(({ index }) => ({ generator: index })),
        ...retired.map((id) => ({ retired: id })),
        ...overlaps,
      ],
    };
  }

  /** Overlaps with the same letters need the same entries, so they are put side by side. */
  private *byContent(overlaps: readonly Overlap[]): Steps<Overlap[]> {
    const { elements, alphabet } = this.basis;
    const radix = Math.max(2, Math.floor(2 ** (KEY_BITS / alphabet.slots.length)));
    const values = alphabet.slots.map((_, letter) => radix ** (letter % KEY_BITS));
    const due = pacer();
    const groups = new Map<number, Overlap[]>();
    for (let i = 0; i < overlaps.length; i++) {
      const { left, right, shared } = overlaps[i];
      const { word } = elements[left];
      const key =
        measure(values, word, word.length - shared) + measure(values, elements[right].word);
      const group = groups.get(key);
      if (group) group.push(overlaps[i]);
      else groups.set(key, [overlaps[i]]);
      if (i % 1024 === 1023 && due()) yield;
    }
    const sorted: Overlap[] = [];
    for (const key of Float64Array.from(groups.keys()).sort()) {
      for (const overlap of groups.get(key)!) sorted.push(overlap);
    }
    return sorted;
  }
}
