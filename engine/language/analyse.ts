import { outlineOf } from './describe.ts';
import { diagnosticAt, type Diagnostic } from './diagnostic.ts';
import { formatLimit, LIMITS } from './limits.ts';
import type { Outline } from './outline.ts';
import { Report } from './report.ts';
import { parse } from './syntax/parse.ts';
import { translate } from './translation/translate.ts';
import { checkStatements } from './typing/check.ts';
import { Context } from './typing/context.ts';
import { collectDeclarations } from './typing/declarations.ts';
import { Spaces } from './typing/spaces.ts';
import type { Expression, Worksheet } from './worksheet.ts';

/** `worksheet` is present exactly if no diagnostic is an error. */
export type Analysis = Readonly<{
  worksheet?: Worksheet;
  diagnostics: readonly Diagnostic[];
  outline: Outline;
}>;

function refusal(source: string, offset: number, message: string): Analysis {
  const diagnostics = [diagnosticAt(source, { start: offset, end: offset }, message)];
  return { diagnostics, outline: { statements: [], occurrences: [], paths: [], tokens: [] } };
}

function read(source: string): Analysis {
  const report = new Report(source);
  const parsed = parse(report);
  const declarations = collectDeclarations(parsed.statements, report);
  const context = new Context(report, declarations, new Spaces([...declarations.spaces.keys()]));
  const typed = checkStatements(parsed.statements, context);
  const shared = { context, inverseNames: new Map<Expression, string>() };
  const worksheet = report.errorCount === 0 ? translate(typed, shared) : undefined;
  const result = { diagnostics: report.diagnostics, outline: outlineOf(parsed, shared) };
  return report.errorCount === 0 ? { worksheet, ...result } : result;
}

/** Parses a worksheet, checks it against its quiver and translates it into polynomials. */
export function analyse(source: string): Analysis {
  const limit = LIMITS.worksheetCharacters;
  if (source.length > limit) {
    return refusal(source, limit, `A worksheet has at most ${formatLimit(limit)} characters.`);
  }
  try {
    return read(source);
  } catch (fault) {
    // An editor calls this on every key, and must outlive a fault in here.
    return refusal(source, 0, `Internal error while reading this worksheet: ${String(fault)}`);
  }
}
