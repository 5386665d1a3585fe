import { measure, type Alphabet } from './alphabet.ts';
import { buildAutomaton, isRedundant, type Automaton, type Lead } from './automaton.ts';
import { leadingLetters, rowsOf, targetSpace, type Block, type BlockRow } from './block.ts';

export type Element = BlockRow &
  Lead &
  Readonly<{
    degree: number;
    /** The round that found it. */
    born: number;
  }>;

/** Every element ever found, by id, and which of them form the basis now. */
export class Basis {
  readonly elements: Element[] = [];
  /** One for each round. */
  readonly blocks: Block[] = [];
  /** For a retired element, the round that found a divisor of its leading word. */
  readonly retiredIn = new Map<number, number>();
  /** No leading word of these divides another. */
  current: readonly Element[] = [];
  readonly alphabet: Alphabet;
  private built?: Automaton;

  constructor(alphabet: Alphabet) {
    this.alphabet = alphabet;
  }

  /** Of the current elements, in their order. */
  get automaton(): Automaton {
    return (this.built ??= buildAutomaton(this.alphabet, this.current));
  }

  /** Adds the rows of a round. Their leading words are normal. */
  extend(block: Block): readonly Element[] {
    const born = this.blocks.push(block) - 1;
    const found = rowsOf(block).map((row, i): Element => {
      const word = leadingLetters(row);
      const degree = measure(this.alphabet.degrees, word);
      return {
        block,
        row: i,
        id: this.elements.length + i,
        word,
        to: targetSpace(row),
        degree,
        born,
      };
    });
    for (const element of found) this.elements.push(element);
    if (found.length > 0) this.replace([...this.current, ...found]);
    return found;
  }

  /** The current elements whose leading word is a multiple of another's. */
  redundant(found: readonly Element[]): number[] {
    const shortest = found.reduce((least, { word }) => Math.min(least, word.length), Infinity);
    return this.current
      .filter(
        ({ word }, i) =>
          word.length > shortest && isRedundant(this.automaton, this.automaton.leadStates[i]),
      )
      .map(({ id }) => id);
  }

  retire(ids: readonly number[]): void {
    for (const id of ids) this.retiredIn.set(id, this.blocks.length - 1);
    if (ids.length > 0) this.replace(this.current.filter(({ id }) => !this.retiredIn.has(id)));
  }

  private replace(current: readonly Element[]): void {
    this.current = current;
    this.built = undefined;
  }
}
