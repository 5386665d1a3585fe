import { degree, isZeroPolynomial, leadingTerm, type Polynomial } from '../algebra/polynomial.ts';
import { ONE, type Rational } from '../algebra/rational.ts';
import { wordKey, type Word } from '../algebra/word.ts';
import type { Steps } from '../groebner/steps.ts';
import type { Budget } from './budget.ts';
import { extended, monomial, sizeOf, type Side } from './polynomials.ts';
import type { Quotient } from './quotient.ts';

/** E·factor equals `value` in the quotient. */
type Multiple = Readonly<{ value: Polynomial; factor: Polynomial }>;

/** `value` is monic, normal, and has the leading word `lead`. */
type Element = Multiple & Readonly<{ lead: Word }>;

/** A multiple that is still to be reduced: `of` times `word`. */
type Waiting = Readonly<{ of: Multiple | Element; word: Word }>;

/**
 * For each proper prefix of a leading word, what follows it there. Words are read away from the
 * coefficient, so for side `right` backwards.
 */
export class Continuations {
  readonly quotient: Quotient;
  readonly side: Side;
  private readonly byPrefix = new Map<string, Word[]>();

  private constructor(quotient: Quotient, side: Side) {
    this.quotient = quotient;
    this.side = side;
  }

  /** Valid until the next round. */
  static *of(quotient: Quotient, side: Side): Steps<Continuations> {
    const index = new Continuations(quotient, side);
    for (const id of quotient.completion.elementIds()) {
      const lead = index.oriented(quotient.completion.leadingWord(id));
      const key = wordKey(lead);
      for (let length = 1; length < lead.length; length++) {
        const leads = index.byPrefix.get(key.slice(0, length));
        if (leads) leads.push(lead);
        else index.byPrefix.set(key.slice(0, length), [lead]);
      }
      yield* quotient.pause(0);
    }
    return index;
  }

  /** From written order to reading order, and back. */
  oriented(word: Word): Word {
    return this.side === 'left' ? word : word.toReversed();
  }

  /** The words u, in written order, for which a leading word starts in `word` and ends with u. */
  after(word: Word): Word[] {
    const key = wordKey(this.oriented(word));
    return word.flatMap((_, start) => {
      const leads = this.byPrefix.get(key.slice(start)) ?? [];
      return leads.map((lead) => this.oriented(lead.slice(word.length - start)));
    });
  }
}

/**
 * A Gröbner basis, with cofactors, of the multiples E·f in the quotient (side `right`: f·E). It
 * divides by E, and what reduces to 0 on the way generates the f with E·f = 0. Unlike a walk over
 * all paths it only follows overlaps with leading words, so it reaches long factors.
 */
export class Multiples {
  /** The degree of the factors in hand. */
  degree = 0;
  private readonly index: Continuations;
  private readonly quotient: Quotient;
  private readonly E: Polynomial;
  private readonly elements = new Map<string, Element>();
  private readonly waiting: Waiting[][] = [];

  constructor(index: Continuations, E: Polynomial) {
    this.index = index;
    this.quotient = index.quotient;
    this.E = E;
    const factor = this.quotient.algebra.identity(index.side === 'left' ? E.from : E.to);
    this.enqueue({ of: { value: E, factor }, word: [] });
  }

  get isComplete(): boolean {
    return this.waiting.every((bucket) => bucket.length === 0);
  }

  /** Reduces one waiting multiple of the lowest degree. Gives its factor f if E·f is 0. */
  *step(budget: Budget): Steps<Polynomial | undefined> {
    this.degree = this.waiting.findIndex((bucket) => bucket.length > 0);
    const next = this.waiting[this.degree]?.pop();
    yield* this.quotient.pause(1);
    if (!next || !this.isNeeded(next)) return undefined;
    const reduced = yield* this.reduce(yield* this.times(next.of, next.word), budget);
    if (!reduced) return undefined;
    if (isZeroPolynomial(reduced.value)) return reduced.factor;
    this.insert(reduced);
    return undefined;
  }

  /** An f with E·f = p, if the basis so far shows one. */
  *divide(p: Polynomial, budget: Budget): Steps<Polynomial | undefined> {
    const { algebra } = this.quotient;
    const signature =
      this.index.side === 'left'
        ? { from: p.from, to: this.E.from }
        : { from: this.E.to, to: p.to };
    const start = { value: yield* this.quotient.normalForm(p), factor: algebra.zero(signature) };
    const reduced = yield* this.reduce(start, budget);
    if (!reduced || !isZeroPolynomial(reduced.value)) return undefined;
    return algebra.subtract(algebra.zero(signature), reduced.factor);
  }

  private enqueue(waiting: Waiting): void {
    const place = Math.max(0, degree(waiting.of.factor)) + waiting.word.length;
    while (this.waiting.length <= place) this.waiting.push([]);
    this.waiting[place].push(waiting);
  }

  private keyOf(word: Word): string {
    return wordKey(this.index.oriented(word));
  }

  /** An overlap is not needed if its element has retired, or if a shorter one comes before it. */
  private isNeeded({ of, word }: Waiting): boolean {
    if (word.length === 0 || !('lead' in of)) return true;
    if (this.elements.get(this.keyOf(of.lead)) !== of) return false;
    const { lead } = of;
    const before =
      this.index.side === 'left' ? lead.concat(word.slice(0, -1)) : word.slice(1).concat(lead);
    return this.quotient.isNormal(before, monomial(this.quotient.algebra.quiver, before, 0).to);
  }

  private *times({ value, factor }: Multiple, word: Word): Steps<Multiple> {
    const { quiver } = this.quotient.algebra;
    return {
      value: yield* this.quotient.normalForm(extended(quiver, this.index.side, [value, word])),
      factor: extended(quiver, this.index.side, [factor, word]),
    };
  }

  private scaled(scalar: Rational, { value, factor }: Multiple): Multiple {
    const { algebra } = this.quotient;
    return { value: algebra.scale(scalar, value), factor: algebra.scale(scalar, factor) };
  }

  private divisorOf(word: Word): Waiting | undefined {
    const key = this.keyOf(word);
    for (let length = 0; length <= key.length; length++) {
      const of = this.elements.get(key.slice(0, length));
      if (of) return { of, word: this.index.oriented(this.index.oriented(word).slice(length)) };
    }
    return undefined;
  }

  /** Cancels leading terms for as long as it can. Undefined if the budget ends first. */
  private *reduce(start: Multiple, budget: Budget): Steps<Multiple | undefined> {
    const { algebra, compare } = this.quotient;
    let { value, factor } = start;
    while (!isZeroPolynomial(value)) {
      const { coefficient, word } = leadingTerm(value, compare);
      const divisor = this.divisorOf(word);
      if (!divisor) break;
      if (budget.isSpent) return undefined;
      const multiple = this.scaled(coefficient, yield* this.times(divisor.of, divisor.word));
      value = algebra.subtract(value, multiple.value);
      factor = algebra.subtract(factor, multiple.factor);
      budget.spend(5 + (sizeOf(value) + sizeOf(factor)) / 4);
    }
    return { value, factor };
  }

  private insert(multiple: Multiple): void {
    const { algebra, compare } = this.quotient;
    const { coefficient, word: lead } = leadingTerm(multiple.value, compare);
    const element = { ...this.scaled(algebra.field.divide(ONE, coefficient), multiple), lead };
    const key = this.keyOf(lead);
    for (const [otherKey, other] of this.elements) {
      if (!otherKey.startsWith(key)) continue;
      this.elements.delete(otherKey);
      this.enqueue({ of: other, word: [] });
    }
    this.elements.set(key, element);
    for (const word of this.index.after(lead)) this.enqueue({ of: element, word });
  }
}
