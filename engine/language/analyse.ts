import { outlineOf } from './describe.ts';
import type { Outline } from './outline.ts';
import { readInspecting, type Reading } from './read.ts';

export type Analysis = Reading & Readonly<{ outline: Outline }>;

/** `readWorksheet`, with the outline that an editor and a drawing need. */
export function analyse(source: string): Analysis {
  let outline: Outline = { statements: [], occurrences: [], paths: [], tokens: [] };
  const reading = readInspecting(source, ({ parsed, shared }) => {
    outline = outlineOf(parsed, shared);
  });
  return { ...reading, outline };
}
