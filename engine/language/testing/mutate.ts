import type { Random } from '../../algebra/random.ts';

/** A few random deletions, insertions of `pieces`, and copies of one stretch to another place. */
export function mutate(text: string, pieces: readonly string[], random: Random): string {
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const at = random(text.length + 1);
    const from = random(text.length + 1);
    const insert = ['', pieces[random(pieces.length)], text.slice(from, from + random(20))][
      random(3)
    ];
    text =
      text.slice(0, at) + insert + text.slice(at + (insert === '' ? 1 + random(4) : random(2)));
  }
  return text;
}
