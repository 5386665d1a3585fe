import { Accumulator } from './accumulator.ts';
import type { Overlap } from './ambiguities.ts';
import { ZERO_VECTOR, type Arena } from './arena.ts';
import type { Element } from './basis.ts';
import { rowIntegers, targetSpace, type BlockRow } from './block.ts';
import type { NodeRow } from './columns.ts';
import { compileRow, compileTail, NONE, type Program } from './horner.ts';
import { enlarged } from './memory.ts';
import { Modulus } from './modulus.ts';
import { isOverlap, type Interruption, type Source } from './source.ts';
import { RETIRED, type Trie } from './trie.ts';

/** Entries nest no deeper than this on the call stack; a deeper one is put off and made first. */
const MAX_NESTING = 400;

/** In place of a vector's offset: the computation unwinds, for the reason in `blocker`. */
const BLOCKED = -1;

const ZERO_ROW: NodeRow = { nodes: new Int32Array(0), values: new Int32Array(0) };

/** The clock is read after about this many terms have been written. */
const TERMS_BETWEEN_CHECKS = 20_000;

/**
 * One thread's view of the lazy multiplication table modulo a prime. It always rewrites the leading
 * word that ends first, so a normal form depends on the basis alone and not on what is remembered:
 * images modulo different primes, and exact replays, agree.
 */
export class Table {
  private trie: Trie;
  private readonly elements: readonly Element[];
  private arena: Arena;
  private modulus: Modulus;
  private readonly accumulator: Accumulator;
  /** By element: the coefficients of lm − g, with g monic. */
  private tails: (Int32Array | undefined)[] = [];
  /** A stack of sparse vectors, and a stack of their offsets. */
  private stack: Int32Array = new Int32Array(4096);
  private top = 0;
  private registers: Int32Array = new Int32Array(1024);
  private registerTop = 0;
  private nesting = 0;
  private postponed: number[] = [];
  private blocker: Interruption | 'deep' = 'deep';
  private written = 0;
  private isLate: () => boolean = () => false;

  constructor(trie: Trie, elements: readonly Element[], arena: Arena) {
    this.trie = trie;
    this.elements = elements;
    this.arena = arena;
    this.modulus = new Modulus(arena.prime);
    this.accumulator = new Accumulator(this.modulus);
  }

  /** Changes to another trie or arena. Its prime divides no leading coefficient. */
  use(trie: Trie, arena: Arena): void {
    this.trie = trie;
    if (arena.prime !== this.arena.prime) {
      this.modulus = new Modulus(arena.prime);
      this.tails = [];
    }
    this.arena = arena;
  }

  /** The normal form, with its terms in no order. */
  reduce(source: Source, isLate: () => boolean): NodeRow | Interruption {
    this.isLate = isLate;
    this.accumulator.configure(this.modulus, this.trie.memory.parents.length);
    this.postponed = [];
    for (;;) {
      this.top = this.registerTop = this.nesting = 0;
      const edge = this.postponed.at(-1);
      if (edge === undefined) {
        const vector = isOverlap(source) ? this.sPolynomial(source) : this.polynomial(source);
        if (vector !== BLOCKED) return this.copyOut(vector);
      } else if (this.fill(edge)) {
        this.postponed.pop();
        continue;
      }
      if (this.blocker !== 'deep') return this.blocker;
    }
  }

  private copyOut(vector: number): NodeRow {
    const { stack } = this;
    if (stack[vector] === 0) return ZERO_ROW;
    const nodes = new Int32Array(stack[vector]);
    const values = new Int32Array(stack[vector]);
    for (let i = 0; i < nodes.length; i++) {
      nodes[i] = stack[vector + 1 + 2 * i];
      values[i] = stack[vector + 2 + 2 * i];
    }
    return { nodes, values };
  }

  private polynomial(row: BlockRow): number {
    const root = this.trie.root(targetSpace(row));
    if (root === 0) return this.push();
    return this.run(compileRow(row), this.modulus.residues(rowIntegers(row)), root);
  }

  /** A·B·C rewritten from the left, less A·B·C rewritten from the right. */
  private sPolynomial({ left, right, shared }: Overlap): number {
    const [f, g] = [this.elements[left], this.elements[right]];
    const a = this.trie.descend(f.to, f.word, f.word.length - shared);
    const lead = this.trie.descend(f.to, f.word, f.word.length - 1);
    if (a === 0 || lead === 0) return this.outOfRoom();
    const fromRight = this.run(compileTail(g), this.tailOf(g), a);
    if (fromRight === BLOCKED) return BLOCKED;
    let fromLeft = this.pushTerm(lead, 1);
    for (let i = shared - 1; i < g.word.length; i++) {
      if (!this.prepare(fromLeft, g.word[i])) return BLOCKED;
      this.addProduct(1, fromLeft, g.word[i]);
      if (i === g.word.length - 1) this.accumulator.addMultiple(-1, this.stack, fromRight);
      fromLeft = this.push();
    }
    return fromLeft;
  }

  private tailOf(element: Element): Int32Array {
    const known = this.tails[element.id];
    if (known) return known;
    const { modulus } = this;
    const integers = rowIntegers(element);
    const tail = modulus.residues(integers, -modulus.invert(modulus.residueOf(integers[0])));
    while (this.tails.length < element.id) this.tails.push(undefined);
    return (this.tails[element.id] = tail);
  }

  private run(code: Program, coefficients: Int32Array, start: number): number {
    const base = this.registerTop;
    const needed = base + 2 + (code.length >> 2);
    if (needed > this.registers.length) this.registers = enlarged(this.registers, 2 * needed);
    let result = this.pushTerm(start, 1);
    for (let at = 0; at < code.length;) {
      this.registers[this.registerTop++] = result;
      const first = at + 1;
      at = first + 3 * code[at];
      for (let i = first; i < at; i += 3) {
        if (code[i + 1] === NONE) continue;
        if (!this.prepare(this.registers[base + code[i]], code[i + 1])) return BLOCKED;
      }
      for (let i = first; i < at; i += 3) {
        const vector = this.registers[base + code[i]];
        const factor = code[i + 2] === NONE ? 1 : coefficients[code[i + 2]];
        if (code[i + 1] === NONE) this.accumulator.addMultiple(factor, this.stack, vector);
        else this.addProduct(factor, vector, code[i + 1]);
      }
      result = this.push();
    }
    this.registerTop = base;
    return result;
  }

  /** Makes every entry that vector · letter needs, before the accumulator is in use. */
  private prepare(vector: number, letter: number): boolean {
    const { trie } = this;
    const { entries, claims } = this.arena;
    const { children } = trie.memory;
    const { stride } = trie.alphabet;
    const slot = trie.alphabet.slots[letter];
    const end = this.endOf(vector);
    // The first pass leaves alone what another thread has begun, in the hope that it finishes.
    for (let polite = trie.concurrent; ; polite = false) {
      let skipped = false;
      for (let i = vector + 1; i < end; i += 2) {
        const node = this.stack[i];
        const child = children[node * stride + slot] || trie.child(node, letter);
        if (child > 0 || entries[-child] > 0) continue;
        if (child === 0) return this.stop('full');
        if (polite && claims[-child] !== 0) skipped = true;
        else if (!this.fill(-child)) return false;
      }
      if (!skipped) return true;
    }
  }

  private addProduct(factor: number, vector: number, letter: number): void {
    const { stack, accumulator, modulus } = this;
    const { entries, vectors } = this.arena;
    const { children } = this.trie.memory;
    const { stride } = this.trie.alphabet;
    const slot = this.trie.alphabet.slots[letter];
    for (let i = vector + 1, end = this.endOf(vector); i < end; i += 2) {
      const child = children[stack[i] * stride + slot];
      const value = factor === 1 ? stack[i + 1] : modulus.multiply(factor, stack[i + 1]);
      if (child > 0) accumulator.addTerm(child, value);
      else accumulator.addMultiple(value, vectors, entries[-child]);
    }
  }

  private fill(edge: number): boolean {
    if (this.nesting === MAX_NESTING) {
      this.postponed.push(edge);
      return this.stop('deep');
    }
    const { top, arena } = this;
    const entry = arena.entries[edge];
    if (entry > 0) return true;
    if (this.trie.concurrent) arena.claims[edge] = 1;
    this.nesting++;
    const offset = entry < 0 ? this.refresh(-entry) : this.rewrite(edge);
    if (offset === BLOCKED) return false;
    if (this.trie.concurrent) Atomics.store(arena.entries, edge, offset);
    else arena.entries[edge] = offset;
    this.nesting--;
    this.written += this.top - top;
    this.top = top;
    if (this.written < TERMS_BETWEEN_CHECKS) return true;
    this.written = 0;
    return !this.isLate() || this.stop('late');
  }

  /** Stores u·(lm(g) − g) for an edge u·lm(g). */
  private rewrite(edge: number): number {
    const element = this.elements[this.trie.memory.edgeElements[edge]];
    const cofactor = this.trie.cofactor(edge, element.word.length);
    const vector = this.run(compileTail(element), this.tailOf(element), cofactor);
    return vector === BLOCKED ? BLOCKED : this.store(vector);
  }

  /** Stores an outdated entry with the words that have since become leading words rewritten. */
  private refresh(offset: number): number {
    const { vectors, entries } = this.arena;
    const { states, parents, lastLetters } = this.trie.memory;
    const end = offset + 1 + 2 * vectors[offset];
    const edgeOf = (node: number): number => -this.trie.child(parents[node], lastLetters[node]);
    let changed = false;
    for (let i = offset + 1; i < end; i += 2) {
      if (states[vectors[i]] !== RETIRED) continue;
      changed = true;
      const edge = edgeOf(vectors[i]);
      if (edge === 0) return this.outOfRoom();
      if (!this.fill(edge)) return BLOCKED;
    }
    if (!changed) return offset;
    for (let i = offset + 1; i < end; i += 2) {
      if (states[vectors[i]] !== RETIRED) this.accumulator.addTerm(vectors[i], vectors[i + 1]);
      else this.accumulator.addMultiple(vectors[i + 1], vectors, entries[edgeOf(vectors[i])]);
    }
    return this.store(this.push());
  }

  private store(vector: number): number {
    const { stack } = this;
    const { used, vectors } = this.arena;
    const size = this.endOf(vector) - vector;
    if (size === 1) return ZERO_VECTOR;
    const offset = this.trie.concurrent ? Atomics.add(used, 0, size) : (used[0] += size) - size;
    if (offset + size > vectors.length) return this.outOfRoom();
    for (let i = 0; i < size; i++) vectors[offset + i] = stack[vector + i];
    return offset;
  }

  /** Moves the accumulator's sum onto the stack. */
  private push(): number {
    const vector = this.top;
    const needed = vector + 1 + 2 * this.accumulator.size;
    if (needed > this.stack.length) this.stack = enlarged(this.stack, 2 * needed);
    this.top = this.accumulator.drain(this.stack, vector);
    return vector;
  }

  private pushTerm(node: number, value: number): number {
    this.accumulator.addTerm(node, value);
    return this.push();
  }

  private endOf(vector: number): number {
    return vector + 1 + 2 * this.stack[vector];
  }

  private stop(reason: Interruption | 'deep'): false {
    this.blocker = reason;
    return false;
  }

  private outOfRoom(): number {
    this.blocker = 'full';
    return BLOCKED;
  }
}
