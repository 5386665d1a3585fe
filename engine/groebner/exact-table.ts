import type { Field } from '../algebra/field.ts';
import { MINUS_ONE, ONE, type Rational } from '../algebra/rational.ts';
import type { Overlap } from './ambiguities.ts';
import type { Element } from './basis.ts';
import { monicCoefficients, targetSpace, type BlockRow } from './block.ts';
import { addMultiple, addTerm, type ExactVector } from '../algebra/exact-vector.ts';
import { compileRow, compileTail, NONE, type Program } from './horner.ts';
import { isOverlap, type Source } from './source.ts';
import type { Trie } from './trie.ts';

/** A computation that yields an edge to have its entry made, or nothing to let time pass. */
type Task = Generator<number | undefined, ExactVector, void>;

/** A node times a letter: a node, or minus an edge. */
export type Child = (node: number, letter: number) => number;

/** A task yields after about this many multiplications. */
const WORK_BETWEEN_YIELDS = 2000;

/** The multiplication table in the field's own arithmetic. It rewrites as the kernel does. */
export class ExactTable {
  /** The multiplications done so far. */
  work = 0;
  private readonly field: Field;
  private readonly trie: Trie;
  private readonly elements: readonly Element[];
  private readonly child: Child;
  private readonly entries = new Map<number, ExactVector>();
  private readonly tails = new Map<Element, readonly Rational[]>();
  private nextYield = WORK_BETWEEN_YIELDS;
  private terms = 0;

  constructor(field: Field, trie: Trie, elements: readonly Element[], child: Child) {
    this.field = field;
    this.trie = trie;
    this.elements = elements;
    this.child = child;
  }

  /** A rough figure: a map entry, a fraction and two short integers for each term. */
  get bytes(): number {
    return 120 * this.terms;
  }

  /** The normal form of a source; a row is made monic first. */
  *reduce(source: Source): Generator<undefined, ExactVector, void> {
    const tasks = [isOverlap(source) ? this.sPolynomial(source) : this.polynomial(source)];
    const edges: number[] = [];
    for (;;) {
      const next = tasks[tasks.length - 1].next();
      if (next.done) {
        if (edges.length === 0) return next.value;
        this.entries.set(edges.pop()!, next.value);
        this.terms += next.value.size + 1;
        tasks.pop();
      } else if (next.value === undefined) {
        yield;
      } else {
        edges.push(next.value);
        tasks.push(this.rewrite(next.value));
      }
    }
  }

  /** Forgets the entries of this weight and above. */
  forget(weight: number): void {
    for (const [edge, entry] of this.entries) {
      if (this.trie.memory.edgeWeights[edge] < weight) continue;
      this.entries.delete(edge);
      this.terms -= entry.size + 1;
    }
  }

  private *polynomial(row: BlockRow): Task {
    const space = targetSpace(row);
    if (this.trie.isZeroSpace(space)) return new Map();
    return yield* this.run(compileRow(row), monicCoefficients(this.field, row), space + 1);
  }

  private *sPolynomial({ left, right, shared }: Overlap): Task {
    const [f, g] = [this.elements[left], this.elements[right]];
    let a = f.to + 1;
    for (const letter of f.word.subarray(0, f.word.length - shared)) a = this.child(a, letter);
    let fromLeft: ExactVector = new Map([[a, ONE]]);
    for (const letter of g.word) {
      const product: ExactVector = new Map();
      yield* this.addProduct(product, ONE, fromLeft, letter);
      fromLeft = product;
    }
    const fromRight = yield* this.run(compileTail(g), this.tailOf(g), a);
    addMultiple(this.field, fromLeft, this.field.from(MINUS_ONE), fromRight);
    return fromLeft;
  }

  private rewrite(edge: number): Task {
    const element = this.elements[this.trie.memory.edgeElements[edge]];
    const cofactor = this.trie.cofactor(edge, element.word.length);
    return this.run(compileTail(element), this.tailOf(element), cofactor);
  }

  private tailOf(element: Element): readonly Rational[] {
    let tail = this.tails.get(element);
    if (!tail) {
      tail = monicCoefficients(this.field, element).map((c) => this.field.negate(c));
      this.tails.set(element, tail);
    }
    return tail;
  }

  private *run(code: Program, coefficients: readonly Rational[], start: number): Task {
    const registers: ExactVector[] = [new Map([[start, ONE]])];
    for (let at = 0; at < code.length;) {
      const sum: ExactVector = new Map();
      for (let count = code[at++]; count > 0; count--, at += 3) {
        const factor = code[at + 2] === NONE ? ONE : coefficients[code[at + 2]];
        if (code[at + 1] === NONE) addMultiple(this.field, sum, factor, registers[code[at]]);
        else yield* this.addProduct(sum, factor, registers[code[at]], code[at + 1]);
      }
      registers.push(sum);
    }
    return registers[registers.length - 1];
  }

  private *addProduct(
    sum: ExactVector,
    factor: Rational,
    vector: ExactVector,
    letter: number,
  ): Generator<number | undefined, void, void> {
    const { field, entries } = this;
    for (const [node, value] of vector) {
      const coefficient = factor === ONE ? value : field.multiply(factor, value);
      const child = this.child(node, letter);
      if (child > 0) {
        addTerm(field, sum, child, coefficient);
      } else {
        while (!entries.has(-child)) yield -child;
        const entry = entries.get(-child)!;
        addMultiple(field, sum, coefficient, entry);
        this.work += entry.size;
      }
      if (++this.work < this.nextYield) continue;
      this.nextYield = this.work + WORK_BETWEEN_YIELDS;
      yield;
    }
  }
}
