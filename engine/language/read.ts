import { diagnosticAt, type Diagnostic } from './diagnostic.ts';
import { formatLimit, LIMITS } from './limits.ts';
import { Report } from './report.ts';
import { parse, type Parsed } from './syntax/parse.ts';
import { translate } from './translation/translate.ts';
import type { Shared } from './translation/translation.ts';
import { checkStatements } from './typing/check.ts';
import { Context } from './typing/context.ts';
import { collectDeclarations } from './typing/declarations.ts';
import { Spaces } from './typing/spaces.ts';
import type { Expression, Worksheet } from './worksheet.ts';

/** `worksheet` is present exactly if no diagnostic is an error. */
export type Reading = Readonly<{ worksheet?: Worksheet; diagnostics: readonly Diagnostic[] }>;

/** What the passes leave behind. */
type Passes = Readonly<{ parsed: Parsed; shared: Shared }>;

function refusal(source: string, offset: number, message: string): Reading {
  return { diagnostics: [diagnosticAt(source, { start: offset, end: offset }, message)] };
}

/** `inspect` sees the passes unless the text is refused as a whole. Never throws. */
export function readInspecting(source: string, inspect: (passes: Passes) => void): Reading {
  const limit = LIMITS.worksheetCharacters;
  if (source.length > limit) {
    return refusal(source, limit, `A worksheet has at most ${formatLimit(limit)} characters.`);
  }
  try {
    const report = new Report(source);
    const parsed = parse(report);
    const declarations = collectDeclarations(parsed.statements, report);
    const context = new Context(report, declarations, new Spaces([...declarations.spaces.keys()]));
    const typed = checkStatements(parsed.statements, context);
    const shared = { context, inverseNames: new Map<Expression, string>() };
    const worksheet = report.errorCount === 0 ? translate(typed, shared) : undefined;
    inspect({ parsed, shared });
    const { diagnostics } = report;
    return report.errorCount === 0 ? { worksheet, diagnostics } : { diagnostics };
  } catch (fault) {
    // An editor calls this on every key, and must outlive a fault in here.
    return refusal(source, 0, `Internal error while reading this worksheet: ${String(fault)}`);
  }
}

/** Parses a worksheet, checks it against its quiver and translates it into polynomials. */
export function readWorksheet(source: string): Reading {
  return readInspecting(source, () => {});
}
