import { numberToLatex } from '../../engine/export/proof-latex.ts';

/** Rows of rationals, written `n` or `n/d`. */
export function matrixToLatex(rows: readonly (readonly string[])[]): string {
  if (rows.length === 0 || rows[0].length === 0) return '0';
  const entries = rows.map((row) => row.map(numberToLatex));
  return `\\begin{pmatrix} ${entries.map((row) => row.join(' & ')).join(' \\\\[1pt] ')} \\end{pmatrix}`;
}
