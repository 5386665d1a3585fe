import type { Presentation } from './presentation.ts';

/** A quiver and its order as flat arrays by letter. */
export type Alphabet = Readonly<{
  spaceCount: number;
  from: Int32Array;
  to: Int32Array;
  /** The letters that can follow a path from each space, by increasing rank. */
  following: readonly (readonly number[])[];
  /** A letter's place in its `following` list. Tables keep `stride` slots for each path. */
  slots: Int32Array;
  stride: number;
  weights: Int32Array;
  blocks: Int32Array;
  blockCount: number;
  degrees: Int32Array;
}>;

export function alphabetOf({ quiver, order, degrees }: Presentation): Alphabet {
  const letters = quiver.arrows.map((_, letter) => letter);
  const following = quiver.spaces.map((): number[] => []);
  const slots = new Int32Array(letters.length);
  for (const letter of letters.toSorted((a, b) => order.ranks[a] - order.ranks[b])) {
    slots[letter] = following[quiver.arrows[letter].to].push(letter) - 1;
  }
  const blocks = [...new Set(order.blocks)].sort((a, b) => a - b);
  return {
    spaceCount: quiver.spaces.length,
    from: Int32Array.from(quiver.arrows, (arrow) => arrow.from),
    to: Int32Array.from(quiver.arrows, (arrow) => arrow.to),
    following,
    slots,
    stride: following.reduce((widest, list) => Math.max(widest, list.length), 1),
    weights: Int32Array.from(order.weights),
    blocks: Int32Array.from(order.blocks, (block) => blocks.indexOf(block)),
    blockCount: blocks.length,
    degrees: Int32Array.from(letters, (letter) => degrees?.[letter] ?? 1),
  };
}

/** The sum of a value over the first letters of a word. */
export function measure(values: Int32Array, word: ArrayLike<number>, length = word.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += values[word[i]];
  return sum;
}
