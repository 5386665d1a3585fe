import type { Word } from './word.ts';

/**
 * A monomial order, each array indexed by letter. Words compare by their weight in the greatest
 * block, then in the next, and so on, then from the left by rank. Weights are positive integers
 * and ranks are distinct. With one block and unit weights this is degree-lexicographic.
 */
export type Order = Readonly<{
  ranks: readonly number[];
  weights: readonly number[];
  /** 0 is the smallest block. */
  blocks: readonly number[];
}>;

export type WordComparison = (a: Word, b: Word) => number;

/** Degree-lexicographic, with letter 0 smallest. */
export function deglex(letterCount: number): Order {
  const ranks = Array.from({ length: letterCount }, (_, letter) => letter);
  return { ranks, weights: ranks.map(() => 1), blocks: ranks.map(() => 0) };
}

/** Negative if a < b. */
export function wordComparison({ ranks, weights, blocks }: Order): WordComparison {
  const excess = new Float64Array(Math.max(0, ...blocks) + 1);
  return (a, b) => {
    excess.fill(0);
    for (const letter of a) excess[blocks[letter]] += weights[letter];
    for (const letter of b) excess[blocks[letter]] -= weights[letter];
    for (let block = excess.length - 1; block >= 0; block--) {
      if (excess[block] !== 0) return excess[block];
    }
    // With equal weights neither word is a proper prefix of the other.
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return ranks[a[i]] - ranks[b[i]];
    return 0;
  };
}
