import { Heap } from '../algebra/heap.ts';
import type { Path, Ring } from '../algebra/ring.ts';
import type { Letter } from '../algebra/word.ts';
import type { NormalWords } from './normal-words.ts';

/** `state` is that of the automaton after reading the path. */
export type Visit = Path & Readonly<{ state: number }>;

/** The path is its parent times the letter at `slot` among those that can follow it. */
type Entry = Visit & Readonly<{ parent?: Visit; slot: number }>;

/**
 * Gives out paths in increasing order: the identities, and the paths one letter longer than those
 * it is told to extend. Of the extensions of one path only the least is held at a time.
 */
export class PathQueue {
  private readonly ring: Ring;
  private readonly words: NormalWords;
  private readonly heap: Heap<Entry>;
  /** By space, in increasing order. */
  private readonly following: Letter[][];

  constructor(ring: Ring, words: NormalWords) {
    const { spaces, arrows } = ring.quiver;
    this.ring = ring;
    this.words = words;
    this.heap = new Heap((a, b) => ring.compare(a.word, b.word) || a.to - b.to);
    this.following = spaces.map(() => []);
    for (const letter of [...arrows.keys()].sort((x, y) => ring.compare([x], [y]))) {
      this.following[arrows[letter].to].push(letter);
    }
    for (const to of spaces.keys()) {
      this.heap.push({
        word: [],
        from: to,
        to,
        state: words.start(to),
        parent: undefined,
        slot: 0,
      });
    }
  }

  next(): Visit | undefined {
    const entry = this.heap.pop();
    if (entry?.parent) this.pushChild(entry.parent, entry.slot + 1);
    return entry;
  }

  extend({ word, from, to, state }: Visit): void {
    // A copy, so that a path does not keep all its ancestors alive.
    this.pushChild({ word, from, to, state }, 0);
  }

  private pushChild(parent: Visit, slot: number): void {
    const letter = this.following[parent.from].at(slot);
    if (letter === undefined) return;
    const word = parent.word.concat(letter);
    const { from } = this.ring.quiver.arrows[letter];
    const state = this.words.next(parent.state, letter);
    this.heap.push({ word, from, to: parent.to, state, parent, slot });
  }
}
