import type { Field } from '../algebra/field.ts';
import { Heap } from '../algebra/heap.ts';
import type { WordComparison } from '../algebra/order.ts';
import type { Polynomial, Term } from '../algebra/polynomial.ts';
import type { Rational } from '../algebra/rational.ts';
import { wordKey, type Word } from '../algebra/word.ts';
import type { Basis } from './basis.ts';
import { monicPolynomial } from './block.ts';
import { addTerm, type ExactVector } from '../algebra/exact-vector.ts';
import { pacer, type Steps } from './steps.ts';

/** coefficient · left · element · right was subtracted. */
export type RewriteStep = Readonly<{
  coefficient: Rational;
  left: Word;
  element: number;
  right: Word;
}>;

/** The polynomial is the remainder plus the steps. */
export type Rewriting = Readonly<{ steps: readonly RewriteStep[]; remainder: readonly Term[] }>;

/** A trie of leading words read from the right. */
type SuffixNode = { element?: number; earlier: Map<number, SuffixNode> };

/** Exact rewriting, term by term, with the basis as it stood in any round. It chooses as the kernel does. */
export class Rewriter {
  private readonly field: Field;
  private readonly compare: WordComparison;
  private readonly basis: Basis;
  /** By the space where a leading word starts. */
  private readonly suffixes: readonly SuffixNode[];
  private readonly polynomials = new Map<number, Polynomial>();
  private indexed = 0;

  constructor(field: Field, compare: WordComparison, basis: Basis) {
    this.field = field;
    this.compare = compare;
    this.basis = basis;
    this.suffixes = basis.alphabet.following.map(() => ({ earlier: new Map() }));
  }

  polynomial(element: number): Polynomial {
    let polynomial = this.polynomials.get(element);
    if (!polynomial) {
      polynomial = monicPolynomial(this.field, this.basis.elements[element]);
      this.polynomials.set(element, polynomial);
    }
    return polynomial;
  }

  /** Rewrites the greatest word first, with the elements that this round reduced by. */
  *rewrite(p: Polynomial, round: number): Steps<Rewriting> {
    this.indexNewElements();
    const { field } = this;
    const due = pacer();
    const sum: ExactVector<string> = new Map();
    const waiting = new Heap<Word>((a, b) => this.compare(b, a));
    const add = (coefficient: Rational, word: Word): void => {
      const key = wordKey(word);
      if (!sum.has(key)) waiting.push(word);
      addTerm(field, sum, key, coefficient);
    };
    for (const { coefficient, word } of p.terms) add(coefficient, word);
    const steps: RewriteStep[] = [];
    const remainder: Term[] = [];
    for (let word; (word = waiting.pop());) {
      const coefficient = sum.get(wordKey(word));
      if (!coefficient) continue;
      const divisor = this.firstDivisor(word, p.to, round);
      if (!divisor) {
        remainder.push({ coefficient, word });
        sum.delete(wordKey(word));
        continue;
      }
      steps.push({ coefficient, ...divisor });
      const factor = field.negate(coefficient);
      for (const term of this.polynomial(divisor.element).terms) {
        add(field.multiply(factor, term.coefficient), [
          ...divisor.left,
          ...term.word,
          ...divisor.right,
        ]);
      }
      if (due()) yield;
    }
    return { steps, remainder };
  }

  private firstDivisor(
    word: Word,
    to: number,
    round: number,
  ): Omit<RewriteStep, 'coefficient'> | undefined {
    const { elements, retiredIn, alphabet } = this.basis;
    const isCurrent = (id: number): boolean =>
      elements[id].born < round && (retiredIn.get(id) ?? round) >= round;
    for (let end = 0; end <= word.length; end++) {
      let node: SuffixNode | undefined =
        this.suffixes[end === 0 ? to : alphabet.from[word[end - 1]]];
      for (let start = end; node; node = node.earlier.get(word[--start])) {
        if (node.element === undefined || !isCurrent(node.element)) continue;
        return { left: word.slice(0, start), element: node.element, right: word.slice(end) };
      }
    }
    return undefined;
  }

  /** A word leads at most one element ever, since it stays reducible from then on. */
  private indexNewElements(): void {
    for (const { id, word, block, row } of this.basis.elements.slice(this.indexed)) {
      let node = this.suffixes[block.spaces[2 * row]];
      for (const letter of word.toReversed()) {
        if (!node.earlier.has(letter)) node.earlier.set(letter, { earlier: new Map() });
        node = node.earlier.get(letter)!;
      }
      node.element = id;
    }
    this.indexed = this.basis.elements.length;
  }
}
