import type { Span, TextEdit } from '../../engine/language/diagnostic.ts';
import { lineAt, lineEndOf } from '../../engine/language/lines.ts';
import type { NameAt } from '../../engine/language/outline.ts';

// Edits of whole lines and of lists, which keep comments, indentation and the kind of line break.

/** A byte order mark stays in front of everything. */
function lineStart(source: string, offset: number): number {
  const { start } = lineAt(source, offset);
  return start === 0 && source.startsWith('\uFEFF') ? 1 : start;
}

function indentationAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(lineStart(source, offset), offset))![0];
}

export const insertion = (at: number, insert: string): TextEdit => ({
  span: { start: at, end: at },
  insert,
});

const deletion = (start: number, end: number): TextEdit => ({ span: { start, end }, insert: '' });

/** Below a statement and its comment. */
export function linesAfter(source: string, statement: Span, lines: readonly string[]): TextEdit {
  const lead = lineEndOf(source) + indentationAt(source, statement.start);
  return insertion(lineAt(source, statement.end).end, lines.map((line) => lead + line).join(''));
}

/** Above a statement and the comment lines that stand directly over it. */
export function linesBefore(source: string, statement: Span, lines: readonly string[]): TextEdit {
  const lineBreak = lineEndOf(source);
  const indentation = indentationAt(source, statement.start);
  let start = lineStart(source, statement.start);
  while (start > lineBreak.length) {
    const above = lineStart(source, start - lineBreak.length);
    if (above === start || !source.slice(above, start).trimStart().startsWith('#')) break;
    start = above;
  }
  return insertion(start, lines.map((line) => (line && indentation + line) + lineBreak).join(''));
}

/** At the end, after an empty line. */
export function lastParagraph(source: string, lines: readonly string[]): TextEdit {
  const lineBreak = lineEndOf(source);
  const breaks = source.slice(source.trimEnd().length).split(lineBreak).length - 1;
  const lead = source.trim() === '' ? '' : lineBreak.repeat(Math.max(0, 2 - breaks));
  return insertion(source.length, lead + lines.map((line) => line + lineBreak).join(''));
}

/** Its lines go with a statement, but its comments stay, each on a line of its own. */
export function removeStatement(source: string, statement: Span): TextEdit {
  const start = lineStart(source, statement.start);
  const end = lineAt(source, statement.end).end;
  const indentation = indentationAt(source, statement.start);
  const comments = source.slice(statement.start, end).match(/#.*/g) ?? [];
  const insert = comments.map((comment) => indentation + comment).join(lineEndOf(source));
  if (insert !== '') return { span: { start, end }, insert };
  const lineBreak = source.startsWith('\r\n', end) ? 2 : 1;
  return deletion(start, Math.min(source.length, end + lineBreak));
}

/** Takes names out of a list, each with one comma. At least one name has to stay. */
export function removeFromList(
  source: string,
  list: readonly NameAt[],
  names: ReadonlySet<string>,
): TextEdit[] {
  const lastKept = list.findLastIndex(({ name }) => !names.has(name));
  return list.flatMap(({ name, span }, i) => {
    if (!names.has(name)) return [];
    const [before, after] = i < lastKept ? [span, list[i + 1].span] : [list[i - 1].span, span];
    return [deletion(span.start, span.end), removeComma(source, before.end, after.start)];
  });
}

function removeComma(source: string, start: number, end: number): TextEdit {
  const gap = source.slice(start, end);
  if (!gap.includes('#')) return deletion(start, end);
  const comma = gap.replace(/#.*/g, (comment) => ' '.repeat(comment.length)).indexOf(',');
  return comma < 0 ? deletion(start, start) : deletion(start + comma, start + comma + 1);
}
