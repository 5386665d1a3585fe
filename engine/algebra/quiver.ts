import type { Letter, Word } from './word.ts';

/** An index into a quiver's spaces. */
export type Space = number;

/** The type of an operator `from -> to`. */
export type Signature = Readonly<{ from: Space; to: Space }>;

/** `adjoint` is absent where there is no involution. */
export type Arrow = Signature & Readonly<{ name: string; adjoint?: Letter }>;

/** The unnamed space of `operators …` is called "". */
export type Quiver = Readonly<{ spaces: readonly string[]; arrows: readonly Arrow[] }>;

/** One space and a loop for each name: its path algebra is the free algebra. */
export function freeQuiver(names: readonly string[]): Quiver {
  return { spaces: [''], arrows: names.map((name) => ({ name, from: 0, to: 0 })) };
}

/** Whether the word is a path of this type. The empty word is a path from each space to itself. */
export function isPath({ arrows }: Quiver, word: Word, { from, to }: Signature): boolean {
  let space = to;
  for (const letter of word) {
    if (arrows[letter]?.to !== space) return false;
    space = arrows[letter].from;
  }
  return space === from;
}

export function sameSignature(a: Signature, b: Signature): boolean {
  return a.from === b.from && a.to === b.to;
}

/** Appends `name` and `name^*`. Letters keep their meaning, and `name` is the old arrow count. */
export function withAdjointPair(quiver: Quiver, name: string, { from, to }: Signature): Quiver {
  const letter = quiver.arrows.length;
  const arrow = { name, from, to, adjoint: letter + 1 };
  const adjoint = { name: `${name}^*`, from: to, to: from, adjoint: letter };
  return { spaces: quiver.spaces, arrows: [...quiver.arrows, arrow, adjoint] };
}
