import type { Space } from '../algebra/quiver.ts';
import type { Path, Ring } from '../algebra/ring.ts';
import type { Letter } from '../algebra/word.ts';
import { alphabetOf } from '../groebner/alphabet.ts';
import { buildAutomaton, NO_MATCH } from '../groebner/automaton.ts';
import type { Side } from './context.ts';

/** The state of every reducible word. */
export const REDUCIBLE = -1;

/** An automaton that reads a path from the left and tells whether it is normal. */
export type NormalWords = Readonly<{
  stateCount: number;
  start(to: Space): number;
  next(state: number, letter: Letter): number;
  /** The letters that can follow a normal word in this state. */
  lettersAfter(state: number): readonly Letter[];
  /** Whether the word stays normal however it goes on. */
  isFree(state: number): boolean;
}>;

/** The spaces from which no path leads on into a leading word. */
function freeSpaces({ quiver }: Ring, leads: readonly Path[]): (space: Space) => boolean {
  const bound = new Set(leads.map(({ to }) => to));
  for (const space of bound) {
    for (const { from, to } of quiver.arrows) if (from === space) bound.add(to);
  }
  return (space) => !bound.has(space);
}

/** A word is reducible if a leading word is a factor of it, or for a right ideal a prefix. */
export function normalWords(ring: Ring, side: Side, leads: readonly Path[]): NormalWords {
  const alphabet = alphabetOf({ ...ring, generators: [] });
  const { spaceCount, stride, slots, following, from } = alphabet;
  const { stateCount, transitions, matches, lengths, spaces, leadStates } = buildAutomaton(
    alphabet,
    leads.map(({ word, to }, id) => ({ id, to, word: Uint16Array.from(word) })),
  );
  if (side === 'two-sided') {
    const isFreeSpace = freeSpaces(ring, leads);
    const checked = (state: number): number => (matches[state] === NO_MATCH ? state : REDUCIBLE);
    return {
      stateCount,
      start: checked,
      next: (state, letter) =>
        state === REDUCIBLE ? REDUCIBLE : checked(transitions[state * stride + slots[letter]]),
      lettersAfter: (state) => following[spaces[state]],
      isFree: (state) => state !== REDUCIBLE && state < spaceCount && isFreeSpace(state),
    };
  }

  // A word that has left the tree of prefixes is in state `stateCount` plus its space.
  const isLead = new Uint8Array(stateCount);
  for (const state of leadStates) isLead[state] = 1;
  const hasLeads = new Set(leads.map(({ to }) => to));
  const checked = (state: number): number => (isLead[state] ? REDUCIBLE : state);
  return {
    stateCount: stateCount + spaceCount,
    start: (to) => (hasLeads.has(to) ? checked(to) : stateCount + to),
    next(state, letter) {
      if (state === REDUCIBLE) return REDUCIBLE;
      if (state >= stateCount) return stateCount + from[letter];
      const target = transitions[state * stride + slots[letter]];
      return lengths[target] > lengths[state] ? checked(target) : stateCount + from[letter];
    },
    lettersAfter: (state) => following[state < stateCount ? spaces[state] : state - stateCount],
    isFree: (state) => state >= stateCount,
  };
}

export function stateOf(words: NormalWords, { word, to }: Path): number {
  return word.reduce((state, letter) => words.next(state, letter), words.start(to));
}
