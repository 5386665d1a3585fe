import type { Span } from './diagnostic.ts';

export type Line = Span & Readonly<{ number: number }>;

export const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

/** The diagnostics of a text are located one after another, so its lines are found once. */
let last: Readonly<{ source: string; starts: readonly number[] }> | undefined;

function lineStarts(source: string): readonly number[] {
  if (last?.source === source) return last.starts;
  const starts = [0];
  const pattern = new RegExp(LINE_END, 'g');
  while (pattern.test(source)) starts.push(pattern.lastIndex);
  last = { source, starts };
  return starts;
}

function lineByIndex(source: string, index: number): Line {
  const { [index]: start, [index + 1]: next } = lineStarts(source);
  const lineEnd = source.endsWith('\r\n', next) ? 2 : 1;
  return { start, end: next === undefined ? source.length : next - lineEnd, number: index + 1 };
}

/** The lines of a text, without their line ends. They count from 1. */
export function* linesOf(source: string): Generator<Line> {
  for (const index of lineStarts(source).keys()) yield lineByIndex(source, index);
}

/** The line that holds an offset. */
export function lineAt(source: string, offset: number): Line {
  const starts = lineStarts(source);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return lineByIndex(source, low);
}

/** The line end that the text already uses, so that an edit does not mix two kinds. */
export function lineEndOf(source: string): string {
  return /\r\n|\n|\r/.exec(source)?.[0] ?? '\n';
}
