import type { Element } from './basis.ts';
import { rowIntegers, targetSpace, type BlockRow } from './block.ts';
import type { NodeRow } from './columns.ts';
import { compileRow, compileTail, NONE, type Program } from './horner.ts';
import bytes from './kernel-bytes.js';
import { Modulus } from './modulus.ts';
import { isOverlap, type Source } from './source.ts';

/** Values for the variables of kernel/layout.ts. */
export type Layout = Readonly<Record<string, number>>;

/** Why a reduction stopped short. What it had entered in the table stays, so it can be tried again. */
export type Interruption = 'late' | 'full' | 'stack full';

/** By minus the kernel's `blocker`, from 1. */
const INTERRUPTIONS: readonly Interruption[] = ['late', 'full', 'stack full'];

/** See kernel/index.ts. The first three give the address of a vector, or 0 if they were blocked. */
export type Kernel = Readonly<{
  reduceOverlap(left: number, right: number, shared: number): number;
  reducePolynomial(): number;
  fill(edge: number): number;
  useMatrix(prime: number, space: number, columns: number): void;
  eliminate(row: number, result: number): number;
  isReducible(pivot: number): number;
}>;

export const ZERO_ROW: NodeRow = { nodes: new Int32Array(0), values: new Int32Array(0) };

/** The kernel's vector at an address, with residues of the least size. */
export function readVector(words: Int32Array, address: number, prime: number): NodeRow {
  const start = (address >>> 2) + 1;
  const count = words[start - 1] >> 3;
  if (count === 0) return ZERO_ROW;
  const nodes = new Int32Array(count);
  const values = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const value = words[start + 2 * i + 1];
    nodes[i] = words[start + 2 * i];
    values[i] = value > prime >> 1 ? value - prime : value;
  }
  return { nodes, values };
}

let compiled: WebAssembly.Module | undefined;

export function kernelModule(): WebAssembly.Module {
  return (compiled ??= new WebAssembly.Module(
    Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0)),
  ));
}

export type TableOptions = Readonly<{
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  elements: readonly Element[];
  isLate(): boolean;
}>;

/** One thread's instance of the kernel, which holds the multiplication table modulo a prime. */
export class Table {
  private readonly memory: WebAssembly.Memory;
  private readonly elements: readonly Element[];
  readonly kernel: Kernel;
  private readonly variables: Readonly<Record<string, WebAssembly.Global>>;
  private words = new Int32Array(0);
  private modulus = new Modulus(2);
  private polynomial?: BlockRow;

  constructor({ module, memory, elements, isLate }: TableOptions) {
    this.memory = memory;
    this.elements = elements;
    const writeProgram = (element: number, address: number, room: number): number =>
      this.writeProgram(element, address >>> 2, room >>> 2) * 4;
    const { exports } = new WebAssembly.Instance(module, {
      env: { memory },
      host: { isLate, writeProgram },
    });
    this.kernel = exports as Kernel;
    this.variables = exports as Record<string, WebAssembly.Global>;
  }

  /** The layout's prime divides no leading coefficient. */
  use(layout: Layout): void {
    for (const name in layout) this.variables[name].value = layout[name];
    this.modulus = new Modulus(layout.prime);
    this.words = new Int32Array(this.memory.buffer);
  }

  /** The normal form, with its terms in no order. A polynomial must not end at a zero space. */
  reduce(source: Source): NodeRow | Interruption {
    const { kernel } = this;
    // Edges that lay too deep for the call stack, to be filled from the last.
    const postponed: number[] = [];
    for (;;) {
      if (postponed.length === 0) {
        const vector = this.reduceOnce(source);
        if (vector !== 0) return readVector(this.words, vector, this.modulus.prime);
      } else if (kernel.fill(postponed[postponed.length - 1]) !== 0) {
        postponed.pop();
        continue;
      }
      const blocker = this.variables.blocker.value as number;
      if (blocker < 0) return INTERRUPTIONS[-blocker - 1];
      postponed.push(blocker);
    }
  }

  private reduceOnce(source: Source): number {
    if (isOverlap(source))
      return this.kernel.reduceOverlap(source.left, source.right, source.shared);
    this.polynomial = source;
    return this.kernel.reducePolynomial();
  }

  /** In the form that kernel/table.ts describes. Offsets and the result count 32-bit words. */
  private writeProgram(id: number, offset: number, room: number): number {
    const { words, modulus } = this;
    const element = id < 0 ? undefined : this.elements[id];
    const row = element ?? this.polynomial!;
    const code: Program = element ? compileTail(element) : compileRow(row);
    const lead = element?.word ?? [];
    const start = offset + 4 + lead.length;
    const end = start + code.length;
    if (end - offset > room) return end - offset;
    const integers = rowIntegers(row);
    // An element's program is for lm − g, with g monic.
    const scale = element ? -modulus.invert(modulus.residueOf(integers[0])) : 1;
    let steps = 0;
    for (let at = 0; at < code.length; steps++) {
      let operands = (words[start + at] = code[at++]);
      for (; operands > 0; operands--, at += 3) {
        const term = code[at + 2];
        words[start + at] = code[at];
        words[start + at + 1] = code[at + 1];
        words[start + at + 2] =
          term === NONE
            ? 1
            : modulus.positive(modulus.multiply(scale, modulus.residueOf(integers[term])));
      }
    }
    words[offset] = 4 * (end - offset);
    words[offset + 1] = steps;
    words[offset + 2] = targetSpace(row) + 1;
    words[offset + 3] = lead.length;
    words.set(lead, offset + 4);
    return end - offset;
  }
}
