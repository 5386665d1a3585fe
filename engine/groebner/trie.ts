import type { Alphabet } from './alphabet.ts';
import { NO_MATCH, type Automaton } from './automaton.ts';
import { roomFor, type Pool } from './pool.ts';
import type { Layout } from './table.ts';

const NODE_ARRAYS = ['parents', 'lastLetters', 'weights', 'states'] as const;
const EDGE_ARRAYS = ['edgeNodes', 'edgeElements', 'edgeWeights'] as const;

/** The arrays of a trie. Ids 0 are unused. */
type TrieMemory = {
  /** The numbers of node ids and of edge ids that have been handed out. */
  nodeCounter: Int32Array;
  edgeCounter: Int32Array;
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
  /** Copies from the alphabet and the automaton, for the kernel. */
  slots: Int32Array;
  letterWeights: Int32Array;
  transitions: Int32Array;
  matches: Int32Array;
};

const RETIRED = -1;

/**
 * The normal words met so far, as nodes. A normal word times a letter is another node, or else an
 * edge: a word u·lm(g) whose normal form the tables remember. Node `space + 1` is the empty path.
 * Only while no other thread uses it may the methods here add to it.
 */
export class Trie {
  readonly alphabet: Alphabet;
  readonly memory: TrieMemory;
  private readonly pool: Pool;

  constructor(pool: Pool, alphabet: Alphabet, automaton: Automaton) {
    this.pool = pool;
    this.alphabet = alphabet;
    const capacity = roomFor(alphabet.spaceCount + 1, 1024);
    this.memory = {
      nodeCounter: pool.allocate(1).fill(alphabet.spaceCount + 1),
      edgeCounter: pool.allocate(1).fill(1),
      children: pool.allocate(capacity * alphabet.stride),
      parents: pool.allocate(capacity),
      lastLetters: pool.allocate(capacity),
      weights: pool.allocate(capacity),
      states: pool.allocate(capacity),
      edgeNodes: pool.allocate(capacity),
      edgeElements: pool.allocate(capacity),
      edgeWeights: pool.allocate(capacity),
      slots: pool.copyOf(alphabet.slots),
      letterWeights: pool.copyOf(alphabet.weights),
      transitions: pool.copyOf(automaton.transitions),
      matches: pool.copyOf(automaton.matches),
    };
    for (let space = 0; space < alphabet.spaceCount; space++) this.memory.states[space + 1] = space;
  }

  get nodeCount(): number {
    return Math.min(this.memory.nodeCounter[0], this.memory.parents.length);
  }

  get edgeCount(): number {
    return Math.min(this.memory.edgeCounter[0], this.memory.edgeNodes.length);
  }

  get bytes(): number {
    return Object.values(this.memory).reduce((sum, array) => sum + array.byteLength, 0);
  }

  get layout(): Layout {
    const { memory, alphabet } = this;
    const addresses = Object.entries(memory).map(([name, array]) => [name, array.byteOffset]);
    return {
      ...(Object.fromEntries(addresses) as Layout),
      stride: alphabet.stride,
      nodeCapacity: memory.parents.length,
      edgeCapacity: memory.edgeNodes.length,
    };
  }

  /** Whether the identity of this space is in the ideal. */
  isZeroSpace(space: number): boolean {
    return this.memory.matches[space] !== NO_MATCH;
  }

  /** A node, minus an edge, or 0 if the trie must grow first. */
  child(node: number, letter: number): number {
    const { stride, slots } = this.alphabet;
    return (this.memory.children[node * stride + slots[letter]] ||= this.create(node, letter));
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

  grow(): void {
    const { memory, pool } = this;
    const nodes = roomFor(memory.nodeCounter[0], memory.parents.length);
    const edges = roomFor(memory.edgeCounter[0], memory.edgeNodes.length);
    memory.children = pool.enlarged(memory.children, nodes * this.alphabet.stride);
    for (const name of NODE_ARRAYS) memory[name] = pool.enlarged(memory[name], nodes);
    for (const name of EDGE_ARRAYS) memory[name] = pool.enlarged(memory[name], edges);
  }

  release(): void {
    for (const array of Object.values(this.memory)) this.pool.release(array);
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
  advance({ transitions, matches }: Automaton): void {
    const { memory, pool } = this;
    pool.release(memory.transitions);
    pool.release(memory.matches);
    memory.transitions = pool.copyOf(transitions);
    memory.matches = pool.copyOf(matches);
    const { children, parents, lastLetters, states } = memory;
    const { stride, slots, spaceCount } = this.alphabet;
    for (let node = spaceCount + 1, end = this.nodeCount; node < end; node++) {
      const parent = parents[node];
      const slot = slots[lastLetters[node]];
      if (children[parent * stride + slot] !== node) continue;
      const state = transitions[states[parent] * stride + slot];
      states[node] = matches[state] === NO_MATCH ? state : RETIRED;
      if (states[node] === RETIRED) children[parent * stride + slot] = 0;
    }
  }

  private create(node: number, letter: number): number {
    const { memory } = this;
    const { stride, slots, weights } = this.alphabet;
    const state = memory.transitions[memory.states[node] * stride + slots[letter]];
    const weight = memory.weights[node] + weights[letter];
    if (memory.matches[state] === NO_MATCH) {
      const child = memory.nodeCounter[0]++;
      if (child >= memory.parents.length) return 0;
      memory.parents[child] = node;
      memory.lastLetters[child] = letter;
      memory.weights[child] = weight;
      memory.states[child] = state;
      return child;
    }
    const edge = memory.edgeCounter[0]++;
    if (edge >= memory.edgeNodes.length) return 0;
    memory.edgeNodes[edge] = node;
    memory.edgeElements[edge] = memory.matches[state];
    memory.edgeWeights[edge] = weight;
    return -edge;
  }
}
