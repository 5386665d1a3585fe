import type { QuickFix, Span } from '../diagnostic.ts';
import { lineEndOf } from '../lines.ts';
import { replacement, type Report } from '../report.ts';

function starLine(source: string, reading: string): QuickFix {
  const lineEnd = lineEndOf(source);
  const insert = `${source.endsWith(lineEnd) ? '' : lineEnd}star ${reading}${lineEnd}`;
  const end = { start: source.length, end: source.length };
  return replacement(end, insert, `Read every A*B as ${reading === 'product' ? 'A B' : 'A^* B'}`);
}

/** The error for the `*` of `A*B` in a worksheet without a `star` line. */
export function reportGluedStar(report: Report, span: Span): void {
  const { source } = report;
  const before = source.slice(Math.max(0, span.start - 20), span.start);
  const left = /(?<![\^\p{L}\d_'])\p{L}[\p{L}\d_']*$/u.exec(before)?.[0] ?? '(…)';
  const right = /^[\p{L}\d_']+/u.exec(source.slice(span.end, span.end + 20))?.[0] ?? '(…)';
  const [product, adjoint] = [`${left} ${right}`, `${left}^* ${right}`];
  const message =
    `${left}*${right} could be the product ${product} or, with an adjoint, ${adjoint}. ` +
    'Write one of these, or add the line star product or star adjoint.';
  const fixes = [
    replacement(span, ' ', `Write the product ${product}`),
    replacement(span, '^* ', `Write the adjoint ${adjoint}`),
    starLine(source, 'product'),
    starLine(source, 'adjoint'),
  ];
  report.error(span, message, { fixes });
}
