import { Heap } from '../algebra/heap.ts';
import type { Path, Ring } from '../algebra/ring.ts';
import type { Letter } from '../algebra/word.ts';
import type { NormalWords } from './normal-words.ts';

/** A path is the extended path `parent` times its last letter. `state` is the automaton's after it. */
type Visit = Path & Readonly<{ state: number; parent: number }>;

const NONE = -1;

// The fields of an extended path. An identity has no parent, and its space in place of a letter.
// NEXT links the extended paths that start at one space, in increasing order.
const [PARENT, LETTER, STATE, NEXT, FIELDS] = [0, 1, 2, 3, 4];

/**
 * Gives out paths in increasing order: the identities, and the paths one letter longer than those
 * it is told to extend. A letter on the right keeps the order, so each letter walks along a list of
 * extended paths and the queue merges what they make.
 */
export class PathQueue {
  private readonly ring: Ring;
  private readonly words: NormalWords;
  private readonly heap: Heap<Visit>;
  /** The extended paths, each named by its offset. There may be a hundred million. */
  private nodes = new Int32Array(256 * FIELDS);
  private used = 0;
  /** By space, the end of its list. */
  private readonly ends: number[];
  /** By space, the letters that have reached that end. */
  private readonly idle: Letter[][];

  constructor(ring: Ring, words: NormalWords) {
    const { spaces, arrows } = ring.quiver;
    this.ring = ring;
    this.words = words;
    this.heap = new Heap((a, b) => ring.compare(a.word, b.word) || a.to - b.to);
    this.ends = spaces.map(() => NONE);
    this.idle = spaces.map(() => []);
    arrows.forEach(({ to }, letter) => this.idle[to].push(letter));
    for (const to of spaces.keys()) {
      this.heap.push({ word: [], from: to, to, state: words.start(to), parent: NONE });
    }
  }

  next(): Visit | undefined {
    const path = this.heap.pop();
    if (!path || path.parent === NONE) return path;
    const letter = path.word[path.word.length - 1];
    const successor = this.nodes[path.parent + NEXT];
    if (successor === NONE) this.idle[this.ring.quiver.arrows[letter].to].push(letter);
    else this.push(successor, letter);
    return path;
  }

  /** For the path that was given out last. */
  extend({ word, from, state, parent }: Visit): void {
    const node = this.allocate();
    this.nodes[node + PARENT] = parent;
    this.nodes[node + LETTER] = word.at(-1) ?? from;
    this.nodes[node + STATE] = state;
    this.nodes[node + NEXT] = NONE;
    if (this.ends[from] !== NONE) this.nodes[this.ends[from] + NEXT] = node;
    this.ends[from] = node;
    const idle = this.idle[from];
    while (idle.length > 0) this.push(node, idle.pop()!);
  }

  private allocate(): number {
    if (this.used === this.nodes.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.nodes);
      this.nodes = larger;
    }
    this.used += FIELDS;
    return this.used - FIELDS;
  }

  private push(parent: number, letter: Letter): void {
    const { nodes } = this;
    const backwards = [letter];
    let node = parent;
    for (; nodes[node + PARENT] !== NONE; node = nodes[node + PARENT]) {
      backwards.push(nodes[node + LETTER]);
    }
    this.heap.push({
      word: backwards.toReversed(),
      from: this.ring.quiver.arrows[letter].from,
      to: nodes[node + LETTER],
      state: this.words.next(nodes[parent + STATE], letter),
      parent,
    });
  }
}
