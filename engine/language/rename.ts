import { analyse, type Analysis } from './analyse.ts';
import { applyEdits, type Diagnostic, type Span, type TextEdit } from './diagnostic.ts';
import type { Occurrence } from './outline.ts';
import { Report } from './report.ts';
import { parse } from './syntax/parse.ts';
import { isName, isReserved } from './vocabulary.ts';

export type Edits = Readonly<{ edits: readonly TextEdit[] }> | Readonly<{ reason: string }>;

type Kind = 'operator' | 'space';

function errorsOf({ diagnostics }: Analysis): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

function isTaken(occurrences: readonly Occurrence[], kind: Kind, name: string): boolean {
  const rivals = kind === 'space' ? ['space'] : ['operator', 'let'];
  return occurrences.some((use) => use.name === name && rivals.includes(use.kind));
}

/** The line of an error that kept a possible use of the name from being read. */
function lineOfUnreadUse(source: string, analysis: Analysis, name: string): number | undefined {
  if (analysis.worksheet) return undefined;
  const { statements, occurrences } = analysis.outline;
  const read = new Set(occurrences.map(({ span }) => span.start));
  const unread = parse(new Report(source)).tokens.filter(({ kind, role, text, span }) => {
    const isPlainName = kind === 'name' && role === undefined && !isReserved(text);
    return isPlainName && text.includes(name) && !read.has(span.start);
  });
  const holds = (outer: Span, { start }: Span): boolean =>
    outer.start <= start && start <= outer.end;
  return errorsOf(analysis).find((error) => {
    const statement = statements.find(({ span }) => holds(span, error.span));
    return statement && unread.some(({ span }) => holds(statement.span, span));
  })?.line;
}

/** The subscripts that stand after a mark, as in `A^*_1`, by the end of their name. */
function lateSubscripts(source: string): Map<number, Span> {
  const { tokens } = parse(new Report(source));
  return new Map(
    tokens.flatMap(({ span, subscript }) => (subscript ? [[span.end, subscript]] : [])),
  );
}

function meaningOf(occurrences: readonly Occurrence[]): string {
  return occurrences.map(({ kind, name }) => `${kind} ${name}`).join();
}

/**
 * Changes every use of a name. The result is read again, and accepted only if each name in it means
 * what it did; where a run such as `AXB` would split differently, its names get spaces between them.
 */
export function rename(source: string, kind: Kind, oldName: string, newName: string): Edits {
  const before = analyse(source);
  const { occurrences } = before.outline;
  const isRenamed = (use?: Occurrence): boolean => use?.kind === kind && use.name === oldName;
  if (!occurrences.some(isRenamed)) return { reason: `There is no ${kind} ${oldName}.` };
  if (newName === oldName) return { edits: [] };
  if (!isName(newName)) {
    return { reason: "A name is a letter followed by letters, digits, _ or ', and is no keyword." };
  }
  if (isTaken(occurrences, kind, newName))
    return { reason: `The name ${newName} is already in use.` };
  const line = lineOfUnreadUse(source, before, oldName);
  if (line !== undefined)
    return { reason: `Line ${line} may use ${oldName}. Correct its error first.` };

  const subscripts = lateSubscripts(source);
  const renaming = (span: Span, insert: string): TextEdit[] => {
    const subscript = subscripts.get(span.end);
    return subscript
      ? [
          { span, insert },
          { span: subscript, insert: '' },
        ]
      : [{ span, insert }];
  };
  const editsWith = (wantsSpace: (index: number) => boolean): TextEdit[] =>
    occurrences.flatMap((use, i) => {
      const { start } = use.span;
      const touches =
        occurrences[i - 1]?.span.end === start || /[A-Za-z]/.test(source[start - 1] ?? '');
      const space = touches && wantsSpace(i) ? ' ' : '';
      if (isRenamed(use)) return renaming(use.span, space + newName);
      return space ? [{ span: { start, end: start }, insert: space }] : [];
    });
  const isNearRenamed = (i: number): boolean =>
    isRenamed(occurrences[i]) || isRenamed(occurrences[i - 1]);
  const expected = meaningOf(
    occurrences.map((use) => (isRenamed(use) ? { ...use, name: newName } : use)),
  );
  for (const wantsSpace of [(): boolean => false, isNearRenamed, (): boolean => true]) {
    const edits = editsWith(wantsSpace);
    const after = analyse(applyEdits(source, edits));
    const addsError = errorsOf(after).length > errorsOf(before).length;
    if (!addsError && meaningOf(after.outline.occurrences) === expected) return { edits };
  }
  return { reason: `${newName} already has a meaning in this worksheet, which that would change.` };
}
