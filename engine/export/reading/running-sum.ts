import type { Field } from '../../algebra/field.ts';
import type { Term } from '../../algebra/polynomial.ts';
import { equalRationals, isZero, ZERO } from '../../algebra/rational.ts';
import { wordKey } from '../../algebra/word.ts';

export type KeyedTerm = Term & Readonly<{ key: string }>;

export function keyed(term: Term): KeyedTerm {
  return { ...term, key: wordKey(term.word) };
}

/** A sum that changes by a few terms at a time, at a cost that does not grow with its size. */
export class RunningSum {
  private readonly field: Field;
  private readonly terms: Map<string, KeyedTerm>;

  constructor(field: Field, terms: readonly Term[]) {
    this.field = field;
    this.terms = new Map(terms.map(keyed).map((term) => [term.key, term]));
  }

  get size(): number {
    return this.terms.size;
  }

  /** Oldest first. */
  values(): KeyedTerm[] {
    return [...this.terms.values()];
  }

  hasWordOf({ key }: KeyedTerm): boolean {
    return this.terms.has(key);
  }

  /** Whether subtracting the term removes its word. */
  has({ key, coefficient }: KeyedTerm): boolean {
    return equalRationals(this.terms.get(key)?.coefficient ?? ZERO, coefficient);
  }

  /** By how many terms the sum grows if these are subtracted. */
  growth(terms: readonly KeyedTerm[]): number {
    let growth = 0;
    for (const term of terms) growth += this.has(term) ? -1 : this.hasWordOf(term) ? 0 : 1;
    return growth;
  }

  subtract(terms: readonly KeyedTerm[]): void {
    for (const term of terms) {
      const before = this.terms.get(term.key)?.coefficient ?? ZERO;
      const coefficient = this.field.subtract(before, term.coefficient);
      if (isZero(coefficient)) this.terms.delete(term.key);
      else this.terms.set(term.key, { ...term, coefficient });
    }
  }
}
