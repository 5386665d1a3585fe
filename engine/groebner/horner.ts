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
  private registers = 1;
  /** By `register · 2^16 + letter`. */
  private readonly products = new Map<number, number>();
  private readonly letters: Uint16Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  constructor({ block, row }: BlockRow) {
    const columns = block.columns.subarray(block.rowStarts[row], block.rowStarts[row + 1]);
    this.letters = block.letters;
    this.starts = columns.map((column) => block.wordStarts[column]);
    this.ends = columns.map((column) => block.wordStarts[column + 1]);
  }

  compile(firstTerm: number): Program {
    const terms: number[] = [];
    for (let term = firstTerm; term < this.starts.length; term++) terms.push(term);
    this.sum(terms);
    return Int32Array.from(this.code);
  }

  private emit(operands: readonly number[]): number {
    this.code.push(operands.length / 3);
    for (const operand of operands) this.code.push(operand);
    return this.registers++;
  }

  private prefix(term: number): number {
    let register = 0;
    for (let i = this.starts[term]; i < this.ends[term]; i++) {
      const key = register * 65536 + this.letters[i];
      let product = this.products.get(key);
      if (product === undefined) {
        product = this.emit([register, this.letters[i], NONE]);
        this.products.set(key, product);
      }
      register = product;
    }
    return register;
  }

  /** Takes the last letter off each term. Empty words are filed under NONE. */
  private byLastLetter(terms: readonly number[]): Map<number, number[]> {
    const groups = new Map<number, number[]>();
    for (const term of terms) {
      const letter = this.ends[term] > this.starts[term] ? this.letters[--this.ends[term]] : NONE;
      const group = groups.get(letter);
      if (group) group.push(term);
      else groups.set(letter, [term]);
    }
    return groups;
  }

  private sum(terms: readonly number[], depth = 0): number {
    const operands: number[] = [];
    for (const [letter, group] of this.byLastLetter(terms)) {
      if (group.length > 1 && depth < MAX_DEPTH) {
        operands.push(this.sum(group, depth + 1), letter, NONE);
      } else {
        for (const term of group) operands.push(this.prefix(term), letter, term);
      }
    }
    return this.emit(operands);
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
