import type { BlockRow } from './block.ts';

/** In an operand: no letter, or the coefficient 1. */
export const NONE = -1;

/**
 * Straight-line code for u·p, where register 0 holds u. Each step is a count and that many operands
 * (register, letter, term); it puts Σ coefficient[term] · register · letter into the next register.
 * The last register is the result.
 */
export type Program = Int32Array;

/**
 * Horner's rule on last letters for as long as terms share them, so that vectors are added before
 * they are multiplied. What is left of each word is a prefix, and equal prefixes are evaluated once.
 */
class Compiler {
  private readonly code: number[] = [];
  /** The operands of the sums that are still open. */
  private readonly operands: number[] = [];
  /** By register, the prefixes as a tree: its first product, its next sibling, and its last letter. */
  private readonly firstProduct = [0];
  private readonly sibling = [0];
  private readonly lastLetter = [NONE];
  private readonly letters: Uint16Array;
  /** By term: what is left of its word. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly terms: number[] = [];

  constructor({ block, row }: BlockRow) {
    this.letters = block.letters;
    for (let at = block.rowStarts[row]; at < block.rowStarts[row + 1]; at++) {
      this.terms.push(this.terms.length);
      this.starts.push(block.wordStarts[block.columns[at]]);
      this.ends.push(block.wordStarts[block.columns[at] + 1]);
    }
  }

  compile(firstTerm: number): Program {
    this.sum(firstTerm, this.terms.length, 0);
    return new Int32Array(this.code);
  }

  private newRegister(letter: number, sibling: number): number {
    this.firstProduct.push(0);
    this.sibling.push(sibling);
    return this.lastLetter.push(letter) - 1;
  }

  private prefix(term: number): number {
    const { firstProduct, sibling, lastLetter } = this;
    let register = 0;
    for (let i = this.starts[term]; i < this.ends[term]; i++) {
      const letter = this.letters[i];
      let product = firstProduct[register];
      while (product !== 0 && lastLetter[product] !== letter) product = sibling[product];
      if (product === 0) {
        this.code.push(1, register, letter, NONE);
        product = firstProduct[register] = this.newRegister(letter, firstProduct[register]);
      }
      register = product;
    }
    return register;
  }

  private endingOf(term: number): number {
    return this.ends[term] > this.starts[term] ? this.letters[this.ends[term] - 1] : NONE;
  }

  /** Moves to the front the terms that end in this letter, takes it off them, and returns their end. */
  private gather(letter: number, start: number, end: number): number {
    const { terms } = this;
    for (let i = start; i < end; i++) {
      const term = terms[i];
      if (this.endingOf(term) !== letter) continue;
      this.ends[term]--;
      terms[i] = terms[start];
      terms[start++] = term;
    }
    return start;
  }

  /** The register for the sum of `terms[start … end)`. */
  private sum(start: number, end: number, depth: number): number {
    const { operands, terms, code } = this;
    const base = operands.length;
    while (start < end) {
      const letter = this.endingOf(terms[start]);
      const next = this.gather(letter, start, end);
      if (next - start > 1 && depth < MAX_DEPTH) {
        operands.push(this.sum(start, next, depth + 1), letter, NONE);
      } else {
        for (let i = start; i < next; i++) operands.push(this.prefix(terms[i]), letter, terms[i]);
      }
      start = next;
    }
    code.push((operands.length - base) / 3);
    for (let i = base; i < operands.length; i++) code.push(operands[i]);
    operands.length = base;
    return this.newRegister(NONE, 0);
  }
}

/** Bounds the compiler's recursion on long common suffixes. */
const MAX_DEPTH = 200;

/** The code for all terms of a row. */
export function compileRow(row: BlockRow): Program {
  return new Compiler(row).compile(0);
}

const tails = new WeakMap<BlockRow, Program>();

/** The code for all terms of a basis element but its leading one. */
export function compileTail(element: BlockRow): Program {
  let program = tails.get(element);
  if (!program) tails.set(element, (program = new Compiler(element).compile(1)));
  return program;
}
