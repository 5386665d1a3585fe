import { deglex, type Order } from '../../algebra/order.ts';
import type { Letter } from '../../algebra/word.ts';
import { SourceError } from '../report.ts';
import type { TypedOrder } from '../typing/check.ts';
import type { Expression } from '../worksheet.ts';
import { letterOf } from './alphabet.ts';
import type { Translation } from './translation.ts';

/** The letters that a list names, each once. Naming an inverse here does not assume it. */
export function listedLetters(
  translation: Translation,
  list: readonly Expression[],
): (Letter | undefined)[] {
  const scratch = translation.fork(translation.line);
  const seen = new Set<Letter>();
  return list.map((expression) => {
    const letter = letterOf(scratch.polynomial(expression));
    if (letter === undefined) {
      throw new SourceError(
        expression.span,
        'Expected a single operator, adjoint or inverse here.',
      );
    }
    if (seen.has(letter))
      throw new SourceError(expression.span, 'This operator is in the list twice.');
    seen.add(letter);
    return letter < translation.alphabet.size ? letter : undefined;
  });
}

/** The `order` line on the letters so far. Those it leaves out are the smallest, in its first block. */
export function translateOrder(translation: Translation, items: TypedOrder): Order {
  const letters = listedLetters(
    translation,
    items.map(({ letter }) => letter),
  );
  const listed = new Set(letters);
  const natural = deglex(translation.alphabet.size);
  const [ranks, weights, blocks] = [[...natural.ranks], [...natural.weights], [...natural.blocks]];
  let rank = 0;
  for (const letter of natural.ranks) if (!listed.has(letter)) ranks[letter] = rank++;
  for (const [i, letter] of letters.entries()) {
    if (letter === undefined) continue;
    ranks[letter] = rank++;
    weights[letter] = items[i].weight;
    blocks[letter] = items[i].block;
  }
  // A block is empty if it lists only inverses that this task does not have.
  const inUse = [...new Set(blocks)].sort((a, b) => a - b);
  const renumbered = new Map(inUse.map((block, i) => [block, i]));
  return { ranks, weights, blocks: blocks.map((block) => renumbered.get(block) ?? 0) };
}
