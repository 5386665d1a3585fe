import { fieldOf } from '../algebra/field.ts';
import { wordComparison, type WordComparison } from '../algebra/order.ts';
import {
  isZeroPolynomial,
  leadingTerm,
  PathAlgebra,
  type Polynomial,
} from '../algebra/polynomial.ts';
import type { Signature } from '../algebra/quiver.ts';
import { ONE, rational, type Rational } from '../algebra/rational.ts';
import { isNormal } from './automaton.ts';
import type { Basis, Element } from './basis.ts';
import {
  blockOf,
  columnWord,
  commonDenominator,
  monicPolynomial,
  type Block,
  type BlockRow,
} from './block.ts';
import { Modulus } from './modulus.ts';
import type { Presentation } from './presentation.ts';
import { reduceOne } from './reduction.ts';
import { pacer, type Steps } from './steps.ts';
import type { Tables } from './tables.ts';

/** A sparse vector over normal words, in no order, with values from 1 to the prime less 1. */
export type Residues = Readonly<{ columns: Int32Array; values: Int32Array }>;

type NodeTerm = readonly [node: number, coefficient: Rational];

/** Normal forms of given polynomials modulo the current basis. */
export class NormalForms {
  private readonly algebra: PathAlgebra;
  private readonly compare: WordComparison;
  private readonly basis: Basis;
  private readonly tables: Tables;

  constructor({ field, quiver, order }: Presentation, basis: Basis, tables: Tables) {
    this.algebra = new PathAlgebra(field, quiver);
    this.compare = wordComparison(order);
    this.basis = basis;
    this.tables = tables;
  }

  *exact(p: Polynomial): Steps<Polynomial> {
    if (isZeroPolynomial(p)) return p;
    const { field } = this.algebra;
    if (field.characteristic !== 0 && this.tables.hasKernel) {
      const { columns, values } = yield* this.modulo(p, field.characteristic);
      return this.polynomialOf(
        p,
        Array.from(columns, (column, i) => [column, rational(values[i])]),
      );
    }
    return this.polynomialOf(p, yield* this.exactTerms(p));
  }

  private *exactTerms(p: Polynomial): Steps<NodeTerm[]> {
    const lead = leadingTerm(p, this.compare).coefficient;
    const monic = yield* this.tables.exact.reduce(this.rowOf(p));
    return [...monic].map(([node, value]) => [node, this.algebra.field.multiply(lead, value)]);
  }

  private polynomialOf(signature: Signature, terms: readonly NodeTerm[]): Polynomial {
    const { trie } = this.tables;
    return this.algebra.collect(
      signature,
      terms.map(([node, coefficient]) => ({ coefficient, word: trie.wordOf(node) })),
    );
  }

  private *moduloWithoutKernel(p: Polynomial, prime: number): Steps<Residues> {
    const field = fieldOf(prime);
    const terms = (yield* this.exactTerms(p))
      .map(([node, value]) => [node, Number(field.from(value).numerator)])
      .filter(([, residue]) => residue !== 0);
    return {
      columns: Int32Array.from(terms, ([node]) => node),
      values: Int32Array.from(terms, ([, residue]) => residue),
    };
  }

  *modulo(p: Polynomial, prime: number): Steps<Residues> {
    if (isZeroPolynomial(p)) return { columns: new Int32Array(0), values: new Int32Array(0) };
    if (!this.tables.hasKernel) return yield* this.moduloWithoutKernel(p, prime);
    const modulus = new Modulus(prime);
    const denominator = commonDenominator(p.terms.map((term) => term.coefficient));
    const scale = denominator === 1n ? 1 : modulus.invert(modulus.residueOf(denominator));
    const { nodes, values } = yield* reduceOne(this.tables, this.rowOf(p), prime);
    for (let i = 0; i < values.length; i++)
      values[i] = modulus.positive(modulus.multiply(scale, values[i]));
    return { columns: nodes, values };
  }

  /** The current basis with normal tails, by increasing leading word. */
  *reducedRows(): Steps<BlockRow[]> {
    const due = pacer();
    const verdicts = new Map<Block, Uint8Array>();
    const rows: BlockRow[] = [];
    for (const element of this.sorted()) {
      const { block } = element;
      if (!verdicts.has(block)) verdicts.set(block, new Uint8Array(block.wordStarts.length));
      const reduced = this.hasNormalTail(element, verdicts.get(block)!);
      rows.push(reduced ? element : yield* this.withNormalTail(element));
      if (due()) yield;
    }
    return rows;
  }

  /** Each round is in order already, which the sort makes use of. */
  private sorted(): Element[] {
    const words = new Map(this.basis.current.map((element) => [element, Array.from(element.word)]));
    return this.basis.current.toSorted(
      (a, b) => this.compare(words.get(a)!, words.get(b)!) || a.to - b.to,
    );
  }

  /** `normal` marks the block's columns that are known to be normal. */
  private hasNormalTail({ block, row, to }: Element, normal: Uint8Array): boolean {
    const { alphabet, automaton } = this.basis;
    for (let term = block.rowStarts[row] + 1; term < block.rowStarts[row + 1]; term++) {
      const column = block.columns[term];
      if (
        normal[column] === 0 &&
        !isNormal(alphabet, automaton, { word: columnWord(block, column), to })
      ) {
        return false;
      }
      normal[column] = 1;
    }
    return true;
  }

  private *withNormalTail(element: Element): Steps<BlockRow> {
    const polynomial = monicPolynomial(this.algebra.field, element);
    const lead = this.algebra.collect(polynomial, [
      { coefficient: ONE, word: Array.from(element.word) },
    ]);
    const tail = yield* this.exact(this.algebra.subtract(polynomial, lead));
    return this.rowOf(this.algebra.add(lead, tail));
  }

  private rowOf(p: Polynomial): BlockRow {
    return { block: blockOf([p], this.compare), row: 0 };
  }
}
