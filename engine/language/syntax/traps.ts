import type { Span } from '../diagnostic.ts';
import { replacement, type Report } from '../report.ts';
import type { Block } from './layout.ts';
import { endsOperand, isSymbol, startsOperand } from './lexer.ts';

/* Warnings for text that has one reading, which is seldom the one that was meant. */

/** Two indented equations, one under the other, read as one chain with a product in the middle. */
export function warnOfRunOnLines({ tokens, indented }: Block, report: Report): void {
  const hasEquation = (from: number, to?: number): boolean =>
    tokens.slice(from, to).some((token) => isSymbol(token, '='));
  for (const [i, start] of indented.entries()) {
    const { kind, text, span } = tokens[start];
    if (kind === 'text') {
      if (/=|->/.test(text))
        report.warn(span, 'This line is indented, and so is part of the title.');
      continue;
    }
    if (!endsOperand(tokens, start - 1) || !startsOperand(tokens[start])) continue;
    if (!hasEquation(indented[i - 1] ?? 0, start) || !hasEquation(start, indented[i + 1])) continue;
    const message = 'This line continues the product above it. A new equation needs an and.';
    const before = { start: span.start, end: span.start };
    report.warn(span, message, { fixes: [replacement(before, 'and ', 'Start with and')] });
  }
}

/** `A#` looks like a group inverse. */
export function warnOfGluedComments(comments: readonly Span[], report: Report): void {
  for (const { start } of comments) {
    if (!/[\p{L}')]/u.test(report.source[start - 1] ?? '')) continue;
    const span = { start, end: start + 1 };
    const fixes = [replacement(span, '^#'), replacement(span, ' #', 'Keep the comment')];
    report.warn(span, 'This # starts a comment. The group inverse is written A^#.', { fixes });
  }
}
