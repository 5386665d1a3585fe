import type { Polynomial } from '../algebra/polynomial.ts';
import type { Ring } from '../algebra/ring.ts';
import type { Answer } from '../certificate/result.ts';

/** All of an answer but its status and its elements. */
export type Details = Omit<Answer, 'status' | 'count' | 'elements' | 'types'>;

/** Where a procedure puts what it finds. */
export type Sink = Pick<Findings<unknown>, 'add' | 'remove' | 'restart' | 'describe'>;

/** What a procedure has found so far. Each element is converted once, as it comes. */
export class Findings<Item> {
  details: Details = { certainty: 'exact' };
  private readonly convert: (p: Polynomial, ring: Ring) => Item;
  private items = new Map<number, Item>();
  private superseded = new Map<number, Item>();
  private handles = 0;

  constructor(convert: (p: Polynomial, ring: Ring) => Item) {
    this.convert = convert;
  }

  /** Takes an element of `ring` and returns its handle. */
  add(p: Polynomial, ring: Ring): number {
    this.items.set(this.handles, this.convert(p, ring));
    return this.handles++;
  }

  remove(handle: number): void {
    this.items.delete(handle);
  }

  /** Starts the list anew, for a deeper search or the final reduction. */
  restart(): void {
    this.superseded = this.longerList();
    this.items = new Map();
  }

  describe(details: Partial<Details>): void {
    this.details = { ...this.details, ...details };
  }

  /** The list since the last restart. */
  final(): Item[] {
    return [...this.items.values()];
  }

  /** An earlier list stays on show until the new one has caught up with it. */
  soFar(): Item[] {
    return [...this.longerList().values()];
  }

  private longerList(): Map<number, Item> {
    return this.items.size >= this.superseded.size ? this.items : this.superseded;
  }
}
