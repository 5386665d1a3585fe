import type { NameAt } from '../outline.ts';
import type { NameSyntax } from '../syntax/tree.ts';

/** `lengths` holds the length of every name that `has` knows. */
export type KnownNames = Readonly<{ has(name: string): boolean; lengths: readonly number[] }>;

/** For each offset, in how many ways the rest of the text splits: 0, 1, or 2 for more. */
function splitCounts(text: string, { has, lengths }: KnownNames): Uint8Array {
  const counts = new Uint8Array(text.length + 1);
  counts[text.length] = 1;
  for (let start = text.length - 1; start >= 0; start--) {
    for (const length of lengths) {
      if (!counts[start + length] || !has(text.slice(start, start + length))) continue;
      counts[start] = Math.min(2, counts[start] + counts[start + length]);
    }
  }
  return counts;
}

/** The ways to write `text` as a run of known names: none, the only one, or two of several. */
export function splits(text: string, known: KnownNames): string[][] {
  const counts = splitCounts(text, known);
  const split = (lengths: readonly number[]): string[] => {
    const parts: string[] = [];
    for (let start = 0; start < text.length; start += parts[parts.length - 1].length) {
      const fits = (n: number): boolean =>
        counts[start + n] > 0 && known.has(text.slice(start, start + n));
      parts.push(text.slice(start, start + (lengths.find(fits) ?? text.length)));
    }
    return parts;
  };
  return [known.lengths, known.lengths.toReversed()].slice(0, counts[0]).map(split);
}

/** `AXB` as A, X, B if X is the one unknown letter among known names. */
export function splitAroundUnknown(text: string, known: KnownNames): string[] | undefined {
  const letters = new Set(text.match(/\p{L}\p{M}*(?:_?\d+)?'*/gu));
  const unknown = [...letters].filter((letter) => !known.has(letter));
  if (unknown.length !== 1) return undefined;
  const has = (name: string): boolean => name === unknown[0] || known.has(name);
  const found = splits(text, { has, lengths: [...new Set([...known.lengths, unknown[0].length])] });
  return found.length === 1 ? found[0] : undefined;
}

/** Gives each part of a split its place in the text. */
export function locateParts({ span, ends }: NameSyntax, parts: readonly string[]): NameAt[] {
  let length = 0;
  let start = span.start;
  return parts.map((name) => {
    length += name.length;
    const part = { name, span: { start, end: ends?.[length - 1] ?? span.start + length } };
    start = part.span.end;
    return part;
  });
}
