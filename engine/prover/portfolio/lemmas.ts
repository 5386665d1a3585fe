import type { Zero } from '../../certificate/checked.ts';
import type { Steps } from '../../groebner/steps.ts';
import { sizeOf } from '../polynomials.ts';
import type { Quotient } from '../quotient.ts';

const LEMMAS_AT_A_TIME = 4;

/** In symbols. */
const LARGEST_LEMMA = 40;

/**
 * Basis elements that are at most half as long as the ambiguities that gave them. Another order may
 * take long to find them, and they cost it little.
 */
export class Lemmas {
  private readonly quotient: Quotient;
  private candidates: { id: number; degree: number }[] = [];

  constructor(quotient: Quotient) {
    this.quotient = quotient;
  }

  /** After a round, whose elements start at the id `first`. */
  note(first: number): void {
    const { completion } = this.quotient;
    for (let id = first; id < completion.elementCount; id++) {
      const degree = this.quotient.degreeOf(completion.leadingWord(id));
      if (2 * degree <= completion.progress.degree) this.candidates.push({ id, degree });
    }
  }

  /** The shortest few since the last call, with their proofs. */
  *take(): Steps<Zero[]> {
    const { completion } = this.quotient;
    const current = new Set(completion.elementIds());
    const shortest = this.candidates
      .filter(({ id }) => current.has(id))
      .sort((a, b) => a.degree - b.degree)
      .slice(0, LEMMAS_AT_A_TIME)
      .map(({ id }) => completion.element(id));
    this.candidates = [];
    const facts: Zero[] = [];
    for (const lemma of shortest.filter((p) => sizeOf(p) <= LARGEST_LEMMA)) {
      const fact = yield* this.quotient.establish(lemma);
      if (fact) facts.push(fact);
    }
    return facts;
  }
}
