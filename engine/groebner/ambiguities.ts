import { NO_MATCH, type Automaton } from './automaton.ts';
import type { Basis, Element } from './basis.ts';
import { pacer, type Steps } from './steps.ts';

/** lm(left) = A·B and lm(right) = B·C, with A, B and C non-empty and B of length `shared`. */
export type Overlap = Readonly<{ left: number; right: number; shared: number }>;

export type Ambiguities = Readonly<{
  /** Infinity if none is waiting. */
  degree: number;
  /** Left empty if that degree is past the bound. */
  overlaps: readonly Overlap[];
}>;

const UNBOUNDED = 0x3fffffff;

/**
 * Lists the overlaps with no third leading word inside them; the others are redundant (Anick's
 * 2-chains suffice). No queue is kept: rounds take whole degrees, so an overlap is waiting exactly
 * if its degree exceeds `resolved` for the younger of its two elements.
 */
class OverlapFinder {
  private readonly basis: Basis;
  private readonly automaton: Automaton;
  private readonly resolved: (element: Element) => number;
  /** By state, over the leading words that begin with it. */
  private readonly leastDegree: Int32Array;
  private readonly greatestDegree: Int32Array;
  private readonly leastResolved: Int32Array;
  private readonly stack: number[] = [];
  private overlaps: Overlap[] = [];
  private bound = 0;
  /** No overlap that the bound cut off has a degree below this. */
  private beyond = Infinity;

  constructor(basis: Basis, resolved: (element: Element) => number) {
    this.basis = basis;
    this.automaton = basis.automaton;
    this.resolved = resolved;
    const { stateCount, leadStates, parents } = this.automaton;
    const least = (this.leastDegree = new Int32Array(stateCount).fill(UNBOUNDED));
    const greatest = (this.greatestDegree = new Int32Array(stateCount));
    const done = (this.leastResolved = new Int32Array(stateCount).fill(UNBOUNDED));
    basis.current.forEach((element, i) => {
      least[leadStates[i]] = greatest[leadStates[i]] = element.degree;
      done[leadStates[i]] = resolved(element);
    });
    for (let state = stateCount - 1; state >= basis.alphabet.spaceCount; state--) {
      const parent = parents[state];
      least[parent] = Math.min(least[parent], least[state]);
      greatest[parent] = Math.max(greatest[parent], greatest[state]);
      done[parent] = Math.min(done[parent], done[state]);
    }
  }

  /** The waiting overlaps up to `bound`, or `enough` of them, and the next bound to try. */
  *upTo(
    bound: number,
    enough: number,
  ): Steps<Readonly<{ overlaps: readonly Overlap[]; beyond: number }>> {
    const due = pacer();
    this.bound = bound;
    this.overlaps = [];
    this.beyond = Infinity;
    const { current } = this.basis;
    for (let i = 0; i < current.length && this.overlaps.length < enough; i++) {
      this.startingWith(current[i], this.automaton.leadStates[i]);
      if (i % 64 === 63 && due()) yield;
    }
    return { overlaps: this.overlaps, beyond: this.beyond };
  }

  private startingWith(left: Element, state: number): void {
    const { suffixes, lengths } = this.automaton;
    const { degrees } = this.basis.alphabet;
    let [prefixLength, prefixDegree] = [0, 0];
    for (let shared = suffixes[state]; lengths[shared] > 0; shared = suffixes[shared]) {
      while (prefixLength < left.word.length - lengths[shared]) {
        prefixDegree += degrees[left.word[prefixLength++]];
      }
      this.stack.push(shared, suffixes[state]);
      this.descend(left, prefixDegree, lengths[shared]);
    }
  }

  /** Walks the leading words that begin with B, and beside them A·B·C less its first letter. */
  private descend(left: Element, prefixDegree: number, shared: number): void {
    const { transitions, matches, lengths, spaces } = this.automaton;
    const { stride, following } = this.basis.alphabet;
    const { stack } = this;
    const leftResolved = this.resolved(left);
    while (stack.length > 0) {
      const interior = stack.pop()!;
      const state = stack.pop()!;
      const resolved = Math.min(leftResolved, this.leastResolved[state]);
      if (prefixDegree + this.greatestDegree[state] <= resolved) continue;
      if (matches[state] === NO_MATCH && matches[interior] !== NO_MATCH) continue;
      const least = prefixDegree + this.leastDegree[state];
      if (least > this.bound) {
        this.beyond = Math.min(this.beyond, least);
      } else if (matches[state] !== NO_MATCH) {
        this.overlaps.push({ left: left.id, right: matches[state], shared });
      } else {
        for (let slot = following[spaces[state]].length - 1; slot >= 0; slot--) {
          const child = transitions[state * stride + slot];
          if (lengths[child] > lengths[state])
            stack.push(child, transitions[interior * stride + slot]);
        }
      }
    }
  }
}

/** The waiting overlaps of the lowest degree, unless that is above `maxDegree`. */
export function* lowestAmbiguities(
  basis: Basis,
  resolved: (element: Element) => number,
  maxDegree: number,
): Steps<Ambiguities> {
  const finder = new OverlapFinder(basis, resolved);
  const step = basis.alphabet.degrees.reduce((a, b) => Math.min(a, b), UNBOUNDED);
  let degree = basis.current.reduce(
    (least, element) => Math.min(least, Math.max(resolved(element) + 1, element.degree + step)),
    Infinity,
  );
  while (degree < Infinity) {
    const { overlaps, beyond } = yield* finder.upTo(degree, degree > maxDegree ? 1 : Infinity);
    if (overlaps.length > 0) return { degree, overlaps: degree > maxDegree ? [] : overlaps };
    degree = beyond;
  }
  return { degree, overlaps: [] };
}
