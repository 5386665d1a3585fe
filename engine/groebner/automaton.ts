import type { Alphabet } from './alphabet.ts';

export type Lead = Readonly<{ id: number; word: Uint16Array; to: number }>;

export const NO_MATCH = -1;

/**
 * The Aho–Corasick automaton of the leading words. State s < spaceCount is the empty path at s;
 * any other is a prefix of a leading word, and comes after its own prefixes.
 */
export type Automaton = Readonly<{
  stateCount: number;
  /** By `state · stride + slot`: the longest suffix of the longer word that is a state. */
  transitions: Int32Array;
  /** The element whose leading word is a suffix of the state, or NO_MATCH. */
  matches: Int32Array;
  /** The longest proper suffix that is a state. */
  suffixes: Int32Array;
  parents: Int32Array;
  lengths: Int32Array;
  /** The space where the state's path starts. */
  spaces: Int32Array;
  /** The state of each lead, in the order given. */
  leadStates: Int32Array;
}>;

function prefixTree(
  { spaceCount, stride, slots, from }: Alphabet,
  leads: readonly Lead[],
): Automaton {
  const capacity = leads.reduce((sum, lead) => sum + lead.word.length, spaceCount);
  const transitions = new Int32Array(capacity * stride);
  const matches = new Int32Array(capacity).fill(NO_MATCH);
  const [suffixes, parents, lengths, spaces] = [0, 0, 0, 0].map(() => new Int32Array(capacity));
  const leadStates = new Int32Array(leads.length);
  for (let space = 0; space < spaceCount; space++) spaces[space] = suffixes[space] = space;
  let stateCount = spaceCount;
  for (let i = 0; i < leads.length; i++) {
    const { id, word, to } = leads[i];
    let state = to;
    for (let j = 0; j < word.length; j++) {
      const slot = state * stride + slots[word[j]];
      if (transitions[slot] === 0) {
        parents[stateCount] = state;
        lengths[stateCount] = j + 1;
        spaces[stateCount] = from[word[j]];
        transitions[slot] = stateCount++;
      }
      state = transitions[slot];
    }
    matches[state] = id;
    leadStates[i] = state;
  }
  return { stateCount, transitions, matches, suffixes, parents, lengths, spaces, leadStates };
}

export function buildAutomaton(alphabet: Alphabet, leads: readonly Lead[]): Automaton {
  const { spaceCount, stride, following, from } = alphabet;
  const tree = prefixTree(alphabet, leads);
  const { stateCount, transitions, matches, suffixes, spaces } = tree;
  const queue = new Int32Array(stateCount);
  for (let space = 0; space < spaceCount; space++) queue[space] = space;
  for (let head = 0, tail = spaceCount; head < tail; head++) {
    const state = queue[head];
    const letters = following[spaces[state]];
    for (let slot = 0; slot < letters.length; slot++) {
      const child = transitions[state * stride + slot];
      const fallback =
        state < spaceCount ? from[letters[slot]] : transitions[suffixes[state] * stride + slot];
      if (child === 0) {
        transitions[state * stride + slot] = fallback;
        continue;
      }
      suffixes[child] = fallback;
      if (matches[child] === NO_MATCH) matches[child] = matches[fallback];
      queue[tail++] = child;
    }
  }
  return { ...tree, transitions: transitions.subarray(0, stateCount * stride) };
}

/** Whether another leading word divides the one that ends in this state. */
export function isRedundant(
  { matches, suffixes, parents, lengths }: Automaton,
  state: number,
): boolean {
  if (lengths[state] === 0) return false;
  if (matches[suffixes[state]] !== NO_MATCH) return true;
  for (let prefix = state; lengths[prefix] > 0;) {
    prefix = parents[prefix];
    if (matches[prefix] !== NO_MATCH) return true;
  }
  return false;
}

export function isNormal(
  { stride, slots }: Alphabet,
  { transitions, matches }: Automaton,
  { word, to }: Omit<Lead, 'id'>,
): boolean {
  let state = to;
  for (let i = 0; i < word.length && matches[state] === NO_MATCH; i++) {
    state = transitions[state * stride + slots[word[i]]];
  }
  return matches[state] === NO_MATCH;
}
