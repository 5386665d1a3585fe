import type { Field } from './field.ts';
import { wordComparison, type Order, type WordComparison } from './order.ts';
import { leadingTerm, PathAlgebra, type Polynomial } from './polynomial.ts';
import type { Quiver, Signature } from './quiver.ts';
import { compareDeglex, type Word } from './word.ts';

/** A word with its type, which tells the identities of different spaces apart. */
export type Path = Signature & Readonly<{ word: Word }>;

type RingOptions = Readonly<{ field: Field; quiver: Quiver; order: Order; isMirrored?: boolean }>;

/** What `wordComparison` comes to for one weight and one block, without adding up weights. */
function degreeLexicographic({ ranks }: Order, ties: 'left' | 'right'): WordComparison {
  return (a, b) => {
    if (a.length !== b.length) return a.length - b.length;
    for (let step = 0; step < a.length; step++) {
      const i = ties === 'left' ? step : a.length - 1 - step;
      if (a[i] !== b[i]) return ranks[a[i]] - ranks[b[i]];
    }
    return 0;
  };
}

/** A path algebra with a monomial order. */
export class Ring extends PathAlgebra {
  readonly order: Order;
  /** Words are written backwards, so `compare` breaks the ties of `order` from the right. */
  readonly isMirrored: boolean;
  /** Whether a longer word is always greater. */
  readonly isDegreeCompatible: boolean;
  readonly compare: WordComparison;

  constructor({ field, quiver, order, isMirrored = false }: RingOptions) {
    super(field, quiver);

    this.order = order;
    this.isMirrored = isMirrored;
    this.isDegreeCompatible = new Set(order.weights).size <= 1 && new Set(order.blocks).size <= 1;
    const compare = wordComparison(order);
    if (this.isDegreeCompatible) {
      this.compare = degreeLexicographic(order, isMirrored ? 'right' : 'left');
    } else {
      this.compare = isMirrored ? (a, b) => compare(a.toReversed(), b.toReversed()) : compare;
    }
  }

  /** The opposite algebra, whose right ideals are the left ideals of this one. */
  opposite(): Ring {
    const arrows = this.quiver.arrows.map((arrow) => ({
      ...arrow,
      from: arrow.to,
      to: arrow.from,
    }));
    return new Ring({ ...this, quiver: { ...this.quiver, arrows }, isMirrored: !this.isMirrored });
  }

  /** Takes an element as the worksheet writes it into this ring, or back. */
  turn(p: Polynomial): Polynomial {
    if (!this.isMirrored) return p;
    const terms = p.terms.map(({ coefficient, word }) => ({
      coefficient,
      word: word.toReversed(),
    }));
    return { from: p.to, to: p.from, terms: terms.sort((a, b) => compareDeglex(b.word, a.word)) };
  }

  /** The leading word of a nonzero polynomial. */
  lead(p: Polynomial): Path {
    return { from: p.from, to: p.to, word: leadingTerm(p, this.compare).word };
  }

  /** Nonzero polynomials by increasing leading word. */
  sorted(polynomials: readonly Polynomial[]): Polynomial[] {
    return polynomials
      .map((p) => ({ p, word: this.lead(p).word }))
      .sort((a, b) => this.compare(a.word, b.word) || a.p.to - b.p.to)
      .map(({ p }) => p);
  }

  /** What a journal's key needs to know of the ring: everything but names. */
  get mathematics(): unknown {
    const { field, quiver, order, isMirrored } = this;
    const arrows = quiver.arrows.map(({ from, to }) => [from, to]);
    const { ranks, weights, blocks } = order;
    return [field.characteristic, quiver.spaces.length, arrows, ranks, weights, blocks, isMirrored];
  }
}
