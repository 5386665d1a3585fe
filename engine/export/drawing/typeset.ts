import type { Size } from './plane.ts';

/** A stretch of a name on one level. */
export type Run = Readonly<{ text: string; level: 'base' | 'subscript' | 'superscript' }>;

export const FONT_SIZE = { space: 21, arrow: 18 };
export const SCRIPT_SCALE = 0.7;

const MARKS: Readonly<Record<string, string>> = { '^*': '∗', '^+': '†', '^#': '#', '^-1': '−1' };

/** A mark, a power, an index after `_`, digits that end a name, or any other character. */
const PIECE = /(\^(?:[*+#]|-?\d+))|_([\p{L}\d_]+)|((?<=\p{L})\d+(?![\p{L}\d]))|./gsu;

const STACKED_MARKS = /\^(?:[*+#]|-?\d+)(?=\^)/g;

/** A name as it is printed, without TeX: `H1` has an index and `A^+` a dagger. */
export function typeset(name: string): Run[] {
  if (name === '') return [{ text: '•', level: 'base' }];
  const runs: Run[] = [];
  for (const [piece, mark, index, digits] of name.matchAll(PIECE)) {
    const level = mark ? 'superscript' : (index ?? digits) ? 'subscript' : 'base';
    const text = mark ? (MARKS[mark] ?? mark.slice(1)) : (index ?? piece.replace("'", '′'));
    const start = runs.at(-1)?.level === level ? runs.pop()!.text : '';
    runs.push({ text: start + text, level });
  }
  return runs;
}

/** In ems: a little more than TeX's math fonts take. The first match counts. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/ /, 0.05],
  [/[′()ijlft]/, 0.42],
  [/[\d∗†•IJ]/, 0.56],
  [/[MW]/, 1.09],
  [/[+-]/, 1.12],
  [/[\p{Lu}mw#−]/u, 0.86],
  [/[\p{Script=Latin}\p{Script=Greek}]/u, 0.6],
];

function characterWidth(character: string): number {
  return WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? 1;
}

/** An estimate that needs no fonts, so that the page and the exports draw alike. */
export function labelSize(name: string, fontSize: number): Size {
  // A second mark puts brackets around the first.
  let ems = 2 * characterWidth('(') * (name.match(STACKED_MARKS)?.length ?? 0);
  for (const { text, level } of typeset(name)) {
    const scale = level === 'base' ? 1 : SCRIPT_SCALE;
    for (const character of text) ems += scale * characterWidth(character);
  }
  return { width: Math.ceil(ems * fontSize) + 4, height: Math.ceil(1.15 * fontSize) };
}
