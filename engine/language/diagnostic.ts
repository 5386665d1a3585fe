import { lineAt } from './lines.ts';

/** UTF-16 offsets into the text as it was given; `end` is exclusive. */
export type Span = Readonly<{ start: number; end: number }>;

export type TextEdit = Readonly<{ span: Span; insert: string }>;

export type QuickFix = Readonly<{ title: string; edits: readonly TextEdit[] }>;

/** `line` and `column` count from 1 and locate the start of `span`. */
export type Diagnostic = Readonly<{
  severity: 'error' | 'warning';
  message: string;
  span: Span;
  line: number;
  column: number;
  fixes?: readonly QuickFix[];
  /** For a type error: the two spaces that should have been one. */
  mismatch?: readonly [string, string];
}>;

/** How many characters of a long line are shown on each side of the place. */
const CONTEXT = 60;

export function spanOver(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** The edits must not overlap. */
export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  let text = '';
  let position = 0;
  for (const { span, insert } of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    text += source.slice(position, span.start) + insert;
    position = span.end;
  }
  return text + source.slice(position);
}

export function diagnosticAt(
  source: string,
  span: Span,
  message: string,
  severity: Diagnostic['severity'] = 'error',
): Diagnostic {
  const line = lineAt(source, span.start);
  const byteOrderMark = line.start === 0 && span.start > 0 && source[0] === '\uFEFF' ? 1 : 0;
  const column = span.start - line.start - byteOrderMark + 1;
  return { severity, message, span, line: line.number, column };
}

/** Control characters in a file must not reach a terminal. */
function printable(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replaceAll('\t', ' ')
    .replace(/\p{Cc}/gu, '\uFFFD');
}

function width(text: string): number {
  return [...text.replace(/\p{M}/gu, '')].length;
}

/** `file:line:column: message`, then the source line, then carets under the place. */
export function formatDiagnostic(fileName: string, source: string, diagnostic: Diagnostic): string {
  const { severity, message, span, line, column } = diagnostic;
  const { start, end } = lineAt(source, span.start);
  const from = Math.max(start, span.start - CONTEXT);
  const to = Math.min(end, span.start + CONTEXT);
  const before = (from > start ? '…' : '') + printable(source.slice(from, span.start));
  const after = printable(source.slice(span.start, to)) + (to < end ? '…' : '');
  const marked = printable(source.slice(span.start, Math.min(span.end, to)));
  return [
    `${fileName}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${printable(message)}`,
    `  ${before}${after}`,
    `  ${' '.repeat(width(before))}${'^'.repeat(Math.max(1, width(marked)))}`,
  ].join('\n');
}
