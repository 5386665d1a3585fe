import type { Ring } from '../algebra/ring.ts';
import { pacer, type Steps } from '../groebner/steps.ts';
import { REDUCIBLE, type NormalWords } from './normal-words.ts';

/** The words that are normal for one automaton and reducible for each of the others. */
type Candidates = Readonly<{ normal: NormalWords; reducible: readonly NormalWords[] }>;

/** A state of the product automaton, reached by a word of at least this length. */
type Position = Readonly<{ normal: number; reducible: readonly number[]; length: number }>;

/** Whether a candidate has more than `limit` letters, by a search of the product automaton. */
export function* hasCandidateBeyond(
  ring: Ring,
  { normal, reducible }: Candidates,
  limit: number,
): Steps<boolean> {
  const isDue = pacer();
  const longest = new Map<string, number>();
  const stack: Position[] = ring.quiver.spaces.map((_, to) => ({
    normal: normal.start(to),
    reducible: reducible.map((words) => words.start(to)),
    length: 0,
  }));
  for (let position = stack.pop(); position; position = stack.pop()) {
    const { normal: state, reducible: states, length } = position;
    if (state === REDUCIBLE || reducible.some((words, i) => words.isFree(states[i]))) continue;
    if (length > limit && states.every((other) => other === REDUCIBLE)) return true;
    const key = `${state} ${states.join(' ')}`;
    if ((longest.get(key) ?? -1) >= length) continue;
    longest.set(key, length);
    for (const letter of normal.lettersAfter(state)) {
      stack.push({
        normal: normal.next(state, letter),
        reducible: reducible.map((words, i) => words.next(states[i], letter)),
        length: Math.min(length + 1, limit + 1),
      });
    }
    if (isDue()) yield;
  }
  return false;
}
