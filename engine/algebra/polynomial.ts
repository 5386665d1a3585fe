import type { Field } from './field.ts';
import type { WordComparison } from './order.ts';
import { isPath, sameSignature, type Quiver, type Signature, type Space } from './quiver.ts';
import { equalRationals, isZero, MINUS_ONE, ONE, type Rational } from './rational.ts';
import { compareDeglex, wordKey, type Letter, type Word } from './word.ts';

export type Term = Readonly<{ coefficient: Rational; word: Word }>;

/**
 * An operator `from -> to`. Its words are distinct paths of that type with nonzero coefficients,
 * greatest first by `compareDeglex` whatever order a computation uses, so equal operators are equal
 * as data.
 */
export type Polynomial = Signature & Readonly<{ terms: readonly Term[] }>;

export function isZeroPolynomial(p: Polynomial): boolean {
  return p.terms.length === 0;
}

export function equalPolynomials(p: Polynomial, q: Polynomial): boolean {
  return (
    sameSignature(p, q) &&
    p.terms.length === q.terms.length &&
    p.terms.every(
      ({ coefficient, word }, i) =>
        equalRationals(coefficient, q.terms[i].coefficient) &&
        compareDeglex(word, q.terms[i].word) === 0,
    )
  );
}

/** The length of the longest word; −1 for zero. */
export function degree(p: Polynomial): number {
  return p.terms.length === 0 ? -1 : p.terms[0].word.length;
}

/** The greatest term of a nonzero polynomial. */
export function leadingTerm(p: Polynomial, compare: WordComparison): Term {
  return p.terms.reduce((lead, term) => (compare(term.word, lead.word) > 0 ? term : lead));
}

/** Arithmetic in the path algebra of a quiver. An ill-typed operation throws a TypeError. */
export class PathAlgebra {
  readonly field: Field;
  readonly quiver: Quiver;

  constructor(field: Field, quiver: Quiver) {
    this.field = field;
    this.quiver = quiver;
  }

  /** Collects like terms. The caller vouches that words fit and coefficients lie in the field. */
  collect({ from, to }: Signature, terms: Iterable<Term>): Polynomial {
    const sums = new Map<string, Term>();
    for (const term of terms) {
      const key = wordKey(term.word);
      const earlier = sums.get(key);
      const sum = earlier && this.field.add(earlier.coefficient, term.coefficient);
      sums.set(key, sum ? { coefficient: sum, word: term.word } : term);
    }
    const nonzero = [...sums.values()].filter((term) => !isZero(term.coefficient));
    return { from, to, terms: nonzero.sort((a, b) => compareDeglex(b.word, a.word)) };
  }

  zero({ from, to }: Signature): Polynomial {
    return { from, to, terms: [] };
  }

  identity(space: Space): Polynomial {
    return this.path([], { from: space, to: space });
  }

  letter(letter: Letter): Polynomial {
    return this.path([letter], this.quiver.arrows[letter]);
  }

  path(word: Word, { from, to }: Signature): Polynomial {
    if (!isPath(this.quiver, word, { from, to })) {
      throw new TypeError(`[${word.join(' ')}] is no path ${this.describe({ from, to })}`);
    }
    return { from, to, terms: [{ coefficient: ONE, word }] };
  }

  sum(signature: Signature, summands: readonly Polynomial[]): Polynomial {
    const misfit = summands.find((p) => !sameSignature(p, signature));
    if (misfit) {
      throw new TypeError(`cannot add ${this.describe(misfit)} to ${this.describe(signature)}`);
    }
    return this.collect(
      signature,
      summands.flatMap((p) => p.terms),
    );
  }

  add(p: Polynomial, q: Polynomial): Polynomial {
    return this.sum(p, [p, q]);
  }

  subtract(p: Polynomial, q: Polynomial): Polynomial {
    return this.add(p, this.scale(MINUS_ONE, q));
  }

  scale(scalar: Rational, p: Polynomial): Polynomial {
    const factor = this.field.from(scalar);
    if (isZero(factor)) return this.zero(p);
    const terms = p.terms.map(({ coefficient, word }) => ({
      coefficient: this.field.multiply(factor, coefficient),
      word,
    }));
    return { from: p.from, to: p.to, terms };
  }

  /** The composition p q: q acts first. */
  multiply(p: Polynomial, q: Polynomial): Polynomial {
    if (p.from !== q.to) {
      throw new TypeError(`cannot apply ${this.describe(p)} after ${this.describe(q)}`);
    }
    const products = p.terms.flatMap((left) =>
      q.terms.map((right) => ({
        coefficient: this.field.multiply(left.coefficient, right.coefficient),
        word: left.word.concat(right.word),
      })),
    );
    return this.collect({ from: q.from, to: p.to }, products);
  }

  adjoint(p: Polynomial): Polynomial {
    const terms = p.terms.map(({ coefficient, word }) => ({
      coefficient,
      word: word.map((letter) => this.adjointLetter(letter)).reverse(),
    }));
    return this.collect({ from: p.to, to: p.from }, terms);
  }

  /** Replaces each letter that has an image, which must have that letter's type. */
  substitute(p: Polynomial, images: ReadonlyMap<Letter, Polynomial>): Polynomial {
    const summands = p.terms.map(({ coefficient, word }) =>
      word.reduce(
        (product, letter) => this.multiply(product, images.get(letter) ?? this.letter(letter)),
        this.scale(coefficient, this.identity(p.to)),
      ),
    );
    return this.sum(p, summands);
  }

  /** A nonzero polynomial divided by its leading coefficient. */
  monic(p: Polynomial, compare: WordComparison): Polynomial {
    return this.scale(this.field.divide(ONE, leadingTerm(p, compare).coefficient), p);
  }

  private adjointLetter(letter: Letter): Letter {
    const { adjoint, name } = this.quiver.arrows[letter];
    if (adjoint === undefined) throw new TypeError(`${name} has no adjoint`);
    return adjoint;
  }

  private describe({ from, to }: Signature): string {
    return `${this.quiver.spaces[from]} -> ${this.quiver.spaces[to]}`;
  }
}
