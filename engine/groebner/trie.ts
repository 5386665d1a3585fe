import type { Alphabet } from './alphabet.ts';
import { NO_MATCH, type Automaton } from './automaton.ts';
import { allocate, enlarged, roomFor, type Sharing } from './memory.ts';

/** The arrays of a trie, which threads can share. Ids 0 are unused. */
export type TrieMemory = {
  /** The numbers of node ids and of edge ids that have been handed out. */
  counts: Int32Array;
  /** By `node · stride + slot`: a node, minus an edge, or 0 if nobody has asked yet. */
  children: Int32Array;
  parents: Int32Array;
  lastLetters: Int32Array;
  weights: Int32Array;
  /** The automaton's state after the word; RETIRED once the word is a leading word. */
  states: Int32Array;
  /** By edge, for w·x = u·lm(g): the node w, the element g, and the weight of w·x. */
  edgeNodes: Int32Array;
  edgeElements: Int32Array;
  edgeWeights: Int32Array;
};

export const RETIRED = -1;
const NODES = 0;
/** In another cache line than NODES. */
const EDGES = 16;

/**
 * The normal words met so far, as nodes. A normal word times a letter is another node, or else an
 * edge: a word u·lm(g) whose normal form the tables remember. Node `space + 1` is the empty path.
 */
export class Trie {
  readonly alphabet: Alphabet;
  readonly memory: TrieMemory;
  automaton: Automaton;
  /** Whether other threads are writing too. */
  concurrent = false;

  constructor(alphabet: Alphabet, automaton: Automaton, memory: TrieMemory) {
    this.alphabet = alphabet;
    this.automaton = automaton;
    this.memory = memory;
  }

  static empty(alphabet: Alphabet, automaton: Automaton, sharing: Sharing): Trie {
    const capacity = roomFor(alphabet.spaceCount + 1, 512);
    const array = (length = capacity): Int32Array => allocate(length, sharing);
    const memory = {
      counts: array(32),
      children: array(capacity * alphabet.stride),
      parents: array(),
      lastLetters: array(),
      weights: array(),
      states: array(),
      edgeNodes: array(),
      edgeElements: array(),
      edgeWeights: array(),
    };
    memory.counts[NODES] = alphabet.spaceCount + 1;
    memory.counts[EDGES] = 1;
    for (let space = 0; space < alphabet.spaceCount; space++) memory.states[space + 1] = space;
    return new Trie(alphabet, automaton, memory);
  }

  get nodeCount(): number {
    return Math.min(this.memory.counts[NODES], this.memory.parents.length);
  }

  get edgeCount(): number {
    return Math.min(this.memory.counts[EDGES], this.memory.edgeNodes.length);
  }

  get bytes(): number {
    return 4 * (this.nodeCount * (this.alphabet.stride + 4) + this.edgeCount * 3);
  }

  /** The empty path at a space, or 0 if the identity of that space is in the ideal. */
  root(space: number): number {
    return this.automaton.matches[space] === NO_MATCH ? space + 1 : 0;
  }

  /** A node, minus an edge, or 0 if the trie must grow first. */
  child(node: number, letter: number): number {
    const { stride, slots } = this.alphabet;
    return this.memory.children[node * stride + slots[letter]] || this.create(node, letter);
  }

  /** The node of a normal word's first `length` letters, or 0 if the trie must grow first. */
  descend(space: number, word: ArrayLike<number>, length: number): number {
    let node = space + 1;
    for (let i = 0; i < length && node !== 0; i++) node = this.child(node, word[i]);
    return node;
  }

  /** For an edge u·lm(g), the node u. */
  cofactor(edge: number, leadLength: number): number {
    let node = this.memory.edgeNodes[edge];
    for (let i = 1; i < leadLength; i++) node = this.memory.parents[node];
    return node;
  }

  wordOf(node: number): number[] {
    const { parents, lastLetters } = this.memory;
    const word: number[] = [];
    for (; parents[node] !== 0; node = parents[node]) word.push(lastLetters[node]);
    return word.reverse();
  }

  /** Only while no other thread is using the trie. */
  grow(): void {
    const { memory } = this;
    const nodes = roomFor(memory.counts[NODES], memory.parents.length);
    const edges = roomFor(memory.counts[EDGES], memory.edgeNodes.length);
    if (nodes * this.alphabet.stride > 2 ** 31) throw new RangeError('too many normal words');
    memory.children = enlarged(memory.children, nodes * this.alphabet.stride);
    for (const name of ['parents', 'lastLetters', 'weights', 'states'] as const) {
      memory[name] = enlarged(memory[name], nodes);
    }
    for (const name of ['edgeNodes', 'edgeElements', 'edgeWeights'] as const) {
      memory[name] = enlarged(memory[name], edges);
    }
  }

  /** Whether some node or edge is heavier than this. */
  exceeds(weight: number): boolean {
    const heavier = (weights: Int32Array, count: number): boolean => {
      for (let i = count - 1; i > 0; i--) if (weights[i] > weight) return true;
      return false;
    };
    return (
      heavier(this.memory.weights, this.nodeCount) ||
      heavier(this.memory.edgeWeights, this.edgeCount)
    );
  }

  /** Takes in new leading words, none lighter than any node or edge: so they retire only leaves. */
  advance(automaton: Automaton): void {
    this.automaton = automaton;
    const { children, parents, lastLetters, states } = this.memory;
    const { stride, slots, spaceCount } = this.alphabet;
    for (let node = spaceCount + 1, end = this.nodeCount; node < end; node++) {
      const parent = parents[node];
      const slot = slots[lastLetters[node]];
      if (children[parent * stride + slot] !== node) continue;
      const state = automaton.transitions[states[parent] * stride + slot];
      states[node] = automaton.matches[state] === NO_MATCH ? state : RETIRED;
      if (states[node] === RETIRED) children[parent * stride + slot] = 0;
    }
  }

  private take(counter: number): number {
    const { counts } = this.memory;
    return this.concurrent ? Atomics.add(counts, counter, 1) : counts[counter]++;
  }

  private create(node: number, letter: number): number {
    const { memory, automaton } = this;
    const { stride, slots, weights } = this.alphabet;
    const state = automaton.transitions[memory.states[node] * stride + slots[letter]];
    const weight = memory.weights[node] + weights[letter];
    let child: number;
    if (automaton.matches[state] === NO_MATCH) {
      child = this.take(NODES);
      if (child >= memory.parents.length) return 0;
      memory.parents[child] = node;
      memory.lastLetters[child] = letter;
      memory.weights[child] = weight;
      memory.states[child] = state;
    } else {
      const edge = this.take(EDGES);
      if (edge >= memory.edgeNodes.length) return 0;
      memory.edgeNodes[edge] = node;
      memory.edgeElements[edge] = automaton.matches[state];
      memory.edgeWeights[edge] = weight;
      child = -edge;
    }
    const slot = node * stride + slots[letter];
    // The loser of a race leaves an id that nothing refers to.
    if (this.concurrent) return Atomics.compareExchange(memory.children, slot, 0, child) || child;
    return (memory.children[slot] = child);
  }
}
