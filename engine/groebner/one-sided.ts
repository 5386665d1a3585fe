import { Heap } from '../algebra/heap.ts';
import { isZeroPolynomial, type Polynomial, type Term } from '../algebra/polynomial.ts';
import { isZero, type Rational } from '../algebra/rational.ts';
import type { Path, Ring } from '../algebra/ring.ts';
import { compareDeglex, wordKey, type Letter, type Word } from '../algebra/word.ts';
import type { Journal } from './journal.ts';
import {
  Logbook,
  packPolynomial,
  unpackPolynomial,
  type PackedPolynomial,
} from './one-sided-journal.ts';
import { pacer, type Steps } from './steps.ts';

/** A monic element. `tail` is all of it but the leading word. */
type Element = Readonly<{ polynomial: Polynomial; lead: Path; tail: readonly Term[] }>;

/** A prefix of a leading word. Only a leaf holds an element. */
type Node = { element?: Element; children?: Map<Letter, Node> };

function elementsBelow(root: Node): Element[] {
  const elements: Element[] = [];
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (node.element) elements.push(node.element);
    if (node.children) stack.push(...node.children.values());
  }
  return elements;
}

/**
 * A Gröbner basis of a right ideal: no leading word is a prefix of another. Such a set has no
 * ambiguities, so reduction alone finds it and it is finite. A left ideal is a right ideal of
 * `ring.opposite()`.
 */
export class RightBasis {
  private readonly ring: Ring;
  /** By the space that the elements map to. */
  private readonly roots: readonly Node[];
  private readonly isDue = pacer();

  constructor(ring: Ring) {
    this.ring = ring;
    this.roots = ring.quiver.spaces.map(() => ({}));
  }

  /** Takes the generators in. The journal must have been kept for these generators alone. */
  *complete(generators: readonly Polynomial[], journal: Journal): Steps<void> {
    const logbook = new Logbook<PackedPolynomial>(journal);
    const waiting = generators.toReversed();
    try {
      for (let p = waiting.pop(); p; p = waiting.pop()) {
        const saved = logbook.read();
        const remainder = saved ? unpackPolynomial(saved) : yield* this.normalForm(p);
        if (!saved) logbook.write(packPolynomial(remainder));
        for (const retired of this.insert(remainder)) waiting.push(retired.polynomial);
        if (this.isDue()) yield;
      }
    } finally {
      logbook.flush();
    }
  }

  leads(): Path[] {
    return this.roots.flatMap(elementsBelow).map(({ lead }) => lead);
  }

  /** The remainder, none of whose words starts with a leading word. */
  *normalForm(p: Polynomial): Steps<Polynomial> {
    const { field, compare } = this.ring;
    const coefficients = new Map<string, Rational>();
    const waiting = new Heap<Word>((a, b) => compare(b, a));
    const addTerm = (coefficient: Rational, word: Word): void => {
      const key = wordKey(word);
      const earlier = coefficients.get(key);
      coefficients.set(key, earlier ? field.add(earlier, coefficient) : coefficient);
      if (!earlier) waiting.push(word);
    };
    for (const { coefficient, word } of p.terms) addTerm(coefficient, word);

    const terms: Term[] = [];
    for (let word = waiting.pop(); word; word = waiting.pop()) {
      const key = wordKey(word);
      const coefficient = coefficients.get(key)!;
      coefficients.delete(key);
      if (isZero(coefficient)) continue;
      const divisor = this.divisorOf(this.roots[p.to], word);
      if (!divisor) {
        terms.push({ coefficient, word });
        continue;
      }
      const factor = field.negate(coefficient);
      const rest = word.slice(divisor.lead.word.length);
      for (const term of divisor.tail) {
        addTerm(field.multiply(factor, term.coefficient), term.word.concat(rest));
      }
      if (this.isDue()) yield;
    }
    return { from: p.from, to: p.to, terms: terms.sort((a, b) => compareDeglex(b.word, a.word)) };
  }

  private divisorOf(root: Node, word: Word): Element | undefined {
    let node: Node | undefined = root;
    for (let i = 0; node?.children && i < word.length; i++) node = node.children.get(word[i]);
    return node?.element;
  }

  /** Adds a normal form, and returns the elements whose leading words start with its own. */
  private insert(remainder: Polynomial): Element[] {
    if (isZeroPolynomial(remainder)) return [];
    const polynomial = this.ring.monic(remainder, this.ring.compare);
    const lead = this.ring.lead(polynomial);
    let node = this.roots[lead.to];
    for (const letter of lead.word) {
      node.children ??= new Map();
      if (!node.children.has(letter)) node.children.set(letter, {});
      node = node.children.get(letter)!;
    }
    const retired = elementsBelow(node);
    const tail = polynomial.terms.filter(({ word }) => word !== lead.word);
    node.element = { polynomial, lead, tail };
    node.children = undefined;
    return retired;
  }
}
