import type { Signature, Space } from '../../algebra/quiver.ts';

/** Union-find on the declared spaces, which come first and never merge, and on spaces yet unknown. */
export class Spaces {
  readonly names: readonly string[];
  private readonly parents: Space[];

  constructor(names: readonly string[]) {
    this.names = names;
    this.parents = names.map((_, space) => space);
  }

  fresh(): Space {
    return this.parents.push(this.parents.length) - 1;
  }

  freshSignature(): Signature {
    return { from: this.fresh(), to: this.fresh() };
  }

  find(space: Space): Space {
    const { parents } = this;
    while (parents[space] !== space) space = parents[space] = parents[parents[space]];
    return space;
  }

  /** Undefined while the space is unknown. */
  nameOf(space: Space): string | undefined {
    return this.names[this.find(space)];
  }

  /** False, with nothing changed, for two different declared spaces. */
  unify(a: Space, b: Space): boolean {
    const older = Math.min(this.find(a), this.find(b));
    const newer = Math.max(this.find(a), this.find(b));
    if (newer < this.names.length) return older === newer;
    this.parents[newer] = older;
    return true;
  }

  /** For a message. */
  describe(space: Space): string {
    return (this.nameOf(space) ?? '?') || 'the unnamed space';
  }

  describeSignature({ from, to }: Signature): string {
    return `${this.describe(from)} -> ${this.describe(to)}`;
  }
}
