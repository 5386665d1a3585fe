import { isolateHistory } from '@codemirror/commands';
import { setDiagnostics, type Diagnostic as LintDiagnostic } from '@codemirror/lint';
import { ChangeSet, StateEffect, StateField, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic, TextEdit } from '../../engine/language/diagnostic.ts';
import type { Reading } from '../background/reading.ts';

/** `unread` leads from the reading's text to the editor's. */
type Shown = Readonly<{ reading: Reading; unread: ChangeSet }>;

const setReading = StateEffect.define<Reading>();

/** The latest reading. Between a keystroke and the next reading it is of an earlier text. */
export const readingField = StateField.define<Shown | undefined>({
  create: () => undefined,
  update(shown, { effects, changes, newDoc }) {
    const reading = effects.find((effect) => effect.is(setReading))?.value;
    if (reading) return { reading, unread: ChangeSet.empty(newDoc.length) };
    return shown && !changes.empty ? { ...shown, unread: shown.unread.compose(changes) } : shown;
  },
});

export function unreadChanges(state: EditorState): ChangeSet {
  return state.field(readingField)?.unread ?? ChangeSet.empty(state.doc.length);
}

/** Colours and underlines the text, which must be the reading's. */
export function showReading(view: EditorView, reading: Reading): void {
  const diagnostics = reading.analysis.diagnostics.map((d) => toLint(d, reading.source.length));
  view.dispatch(setDiagnostics(view.state, diagnostics), { effects: setReading.of(reading) });
}

/** Makes edits to the latest reading's text, as one undo step. */
export function applyEdits(view: EditorView, edits: readonly TextEdit[]): void {
  const unread = unreadChanges(view.state);
  const specs = edits.map(({ span, insert }) => ({ from: span.start, to: span.end, insert }));
  const changes = ChangeSet.of(specs, unread.length).map(unread);
  view.dispatch({ changes, annotations: isolateHistory.of('full') });
}

function toLint({ severity, message, span, fixes }: Diagnostic, length: number): LintDiagnostic {
  const actions = fixes?.map(({ title, edits }) => ({
    name: title,
    apply: (view: EditorView) => applyEdits(view, edits),
  }));
  const [from, to] = [span.start, span.end].map((offset) => Math.min(offset, length));
  return { from, to, severity, message, actions };
}
