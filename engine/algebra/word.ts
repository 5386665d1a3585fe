/** An index into a quiver's arrows. */
export type Letter = number;

/** Letters in written order: in `A B` the last letter, B, acts first. */
export type Word = readonly Letter[];

/** One UTF-16 unit a letter, so keys concatenate and can be searched as words can. */
export function wordKey(word: Word): string {
  let key = '';
  for (const letter of word) key += String.fromCharCode(letter);
  return key;
}

export function wordOfKey(key: string): Word {
  const word: Letter[] = [];
  for (let i = 0; i < key.length; i++) word.push(key.charCodeAt(i));
  return word;
}

/** By length, then from the left by letter index. */
export function compareDeglex(a: Word, b: Word): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}
