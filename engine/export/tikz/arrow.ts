import type { ArrowCommand, Place } from './syntax.ts';

/** An arrow from the place of its tail to that of its head, or the reason why it is no operator. */
export type ReadArrow = Readonly<{ from: Place; to: Place; label: string } | { skipped: string }>;

const INVISIBLE = /^(?:phantom|draw\s*=\s*none)$/;
const HEADLESS = /^(?:no head|dash|equals?|-)$/;
/** q.uiver.app draws an arrow backwards as `tail reversed` with `no head`. */
const HEAD_AT_TAIL = /^(?:tail reversed|2tail reversed)$/;
const BACKWARDS = /^(?:leftarrow|Leftarrow|hookleftarrow|twoheadleftarrow|leftarrowtail|<-)$/;
const TWO_HEADED = /^(?:leftrightarrow|Leftrightarrow|<->)$/;
const OF_ELEMENTS = /^maps ?(?:to|from)$/;

function moved({ row, column }: Place, directions: string): Place {
  const count = (letter: string): number => directions.split(letter).length - 1;
  return { row: row + count('d') - count('u'), column: column + count('r') - count('l') };
}

/** `1-2` or `rd`. Anything else names an arrow or a node of TikZ. */
function placeOf(here: Place, written: string): Place | undefined {
  const cell = /^(\d+)-(\d+)$/.exec(written);
  if (cell) return { row: Number(cell[1]), column: Number(cell[2]) };
  return /^[udlr]*$/.test(written) ? moved(here, written) : undefined;
}

function valueOf(options: readonly string[], key: 'from' | 'to'): string | undefined {
  const option = options.findLast((candidate) => candidate.split('=')[0].trim() === key);
  return option?.slice(option.indexOf('=') + 1).replace(/[{}\s]/g, '');
}

/** The first quoted text that is not empty: q.uiver.app adds empty ones as anchors. */
function labelOf(options: readonly string[]): string {
  const quoted = options.filter((option) => option.startsWith('"'));
  const labels = quoted.map((option) => option.slice(1, option.lastIndexOf('"')).trim());
  return labels.find((label) => label !== '') ?? '';
}

export function readArrow(command: ArrowCommand): ReadArrow {
  const { options } = command;
  const has = (style: RegExp): boolean => options.some((option) => style.test(option));
  if (has(INVISIBLE)) return { skipped: 'it is not drawn' };
  if (has(OF_ELEMENTS)) return { skipped: 'it maps an element, not a space' };
  const hasTailHead = has(HEAD_AT_TAIL) || has(BACKWARDS) || has(TWO_HEADED);
  const hasHead = !has(HEADLESS) && !has(BACKWARDS);
  if (hasHead === hasTailHead) return { skipped: 'it has no one direction' };
  const direction = options.findLast((option) => /^[udlr]+$/.test(option)) ?? '';
  const start = placeOf(command, valueOf(options, 'from') ?? '');
  const end = placeOf(command, valueOf(options, 'to') ?? direction);
  if (!start || !end) return { skipped: 'it does not run between two cells' };
  const [from, to] = hasHead ? [start, end] : [end, start];
  return { from, to, label: labelOf(options) };
}
