import type { Span } from './diagnostic.ts';

const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/g;

/** The lines of a text, without their line ends. */
export function* lineSpans(source: string): Generator<Span> {
  let start = 0;
  for (const match of source.matchAll(LINE_END)) {
    yield { start, end: match.index };
    start = match.index + match[0].length;
  }
  yield { start, end: source.length };
}

/** The line that holds an offset, and its number from 1. */
export function lineAt(source: string, offset: number): Span & Readonly<{ number: number }> {
  let found = { start: 0, end: 0, number: 0 };
  for (const { start, end } of lineSpans(source)) {
    if (start > offset) break;
    found = { start, end, number: found.number + 1 };
  }
  return found;
}

/** The line end that the text already uses, so that an edit does not mix two kinds. */
export function lineEndOf(source: string): string {
  return /\r\n|\n|\r/.exec(source)?.[0] ?? '\n';
}
