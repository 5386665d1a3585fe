import { analyse } from '../analyse.ts';
import { formatDiagnostic } from '../diagnostic.ts';
import type { Worksheet } from '../worksheet.ts';

/** The worksheet of a text that must have no error. */
export function worksheetOf(text: string): Worksheet {
  const { worksheet, diagnostics } = analyse(text);
  if (worksheet) return worksheet;
  const errors = diagnostics.map((diagnostic) => formatDiagnostic('worksheet', text, diagnostic));
  throw new Error(errors.join('\n'));
}
