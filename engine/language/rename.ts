import { analyse } from './analyse.ts';
import { applyEdits, type TextEdit } from './diagnostic.ts';
import type { Occurrence, Outline } from './outline.ts';
import { Report } from './report.ts';
import { parse } from './syntax/parse.ts';
import { isName } from './vocabulary.ts';

export type Edits = Readonly<{ edits: readonly TextEdit[] }> | Readonly<{ reason: string }>;

type Kind = 'operator' | 'space';

function errorCount(diagnostics: readonly Readonly<{ severity: string }>[]): number {
  return diagnostics.filter(({ severity }) => severity === 'error').length;
}

function isTaken({ occurrences }: Outline, kind: Kind, name: string): boolean {
  const rivals = kind === 'space' ? ['space'] : ['operator', 'let'];
  return occurrences.some(
    (occurrence) => occurrence.name === name && rivals.includes(occurrence.kind),
  );
}

/** A space wherever two names touch and `isAffected` holds for one of them. */
function separations(
  occurrences: readonly Occurrence[],
  isAffected: (name: Occurrence) => boolean,
): TextEdit[] {
  return occurrences.flatMap((occurrence, i) => {
    const previous = occurrences[i - 1];
    const { start } = occurrence.span;
    const needsSpace =
      previous?.span.end === start && (isAffected(previous) || isAffected(occurrence));
    return needsSpace ? [{ span: { start, end: start }, insert: ' ' }] : [];
  });
}

/** Sorted, and with an insertion joined to the replacement that starts at its place. */
function merged(edits: readonly TextEdit[]): TextEdit[] {
  const result: TextEdit[] = [];
  for (const edit of edits.toSorted(
    (a, b) => a.span.start - b.span.start || a.span.end - b.span.end,
  )) {
    const last = result[result.length - 1];
    if (last?.span.start !== edit.span.start) result.push(edit);
    else result[result.length - 1] = { span: edit.span, insert: last.insert + edit.insert };
  }
  return result;
}

/** The first line with a syntax error in which the name might be used. */
function unreadableUse(source: string, name: string): number | undefined {
  const { statements } = parse(new Report(source));
  const mayUse = ({ start, end }: Occurrence['span']): boolean =>
    source.slice(start, end).includes(name);
  return statements.find(({ kind, span }) => kind === 'unreadable' && mayUse(span))?.line;
}

/**
 * Changes every use of a name. The result is read again, and accepted only if each name in it means
 * what it did; where a run such as `AXB` would split differently, its names get spaces between them.
 */
export function rename(source: string, kind: Kind, oldName: string, newName: string): Edits {
  const before = analyse(source);
  const { occurrences } = before.outline;
  const isRenamed = (occurrence: Occurrence): boolean =>
    occurrence.kind === kind && occurrence.name === oldName;
  if (!occurrences.some(isRenamed)) return { reason: `There is no ${kind} ${oldName}.` };
  if (newName === oldName) return { edits: [] };
  if (!isName(newName)) {
    return { reason: `A name is a letter followed by letters, digits, _ or ', and is no keyword.` };
  }
  if (isTaken(before.outline, kind, newName))
    return { reason: `The name ${newName} is already in use.` };
  const line = before.worksheet ? undefined : unreadableUse(source, oldName);
  if (line !== undefined)
    return { reason: `Line ${line} may use ${oldName}. Correct its error first.` };

  const meaning = (list: readonly Occurrence[]): string =>
    list.map((use) => `${use.kind} ${use.name}`).join();
  const expected = meaning(
    occurrences.map((use) => (isRenamed(use) ? { ...use, name: newName } : use)),
  );
  const replacements = occurrences.filter(isRenamed).map(({ span }) => ({ span, insert: newName }));
  for (const spacing of [
    [],
    separations(occurrences, isRenamed),
    separations(occurrences, () => true),
  ]) {
    const edits = merged([...spacing, ...replacements]);
    const after = analyse(applyEdits(source, edits));
    const addsError = errorCount(after.diagnostics) > errorCount(before.diagnostics);
    if (!addsError && meaning(after.outline.occurrences) === expected) return { edits };
  }
  return { reason: `${newName} already has a meaning in this worksheet, which that would change.` };
}
