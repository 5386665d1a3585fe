import { setDiagnostics, type Diagnostic as LintDiagnostic } from '@codemirror/lint';
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Diagnostic, QuickFix } from '../../engine/language/diagnostic.ts';
import type { Outline } from '../../engine/language/outline.ts';
import type { Reading } from '../background/reading.ts';

const setReading = StateEffect.define<Reading>();

/** The latest reading. Between a keystroke and the next reading it is of an earlier text. */
export const readingField = StateField.define<Reading | undefined>({
  create: () => undefined,
  update: (reading, { effects }) => effects.find((e) => e.is(setReading))?.value ?? reading,
});

export const highlighting = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const reading: Reading | undefined = effects.find((e) => e.is(setReading))?.value;
    return reading ? tokenMarks(reading.analysis.outline) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function tokenMarks({ tokens }: Outline): DecorationSet {
  const coloured = tokens.filter(({ kind, span }) => kind !== 'name' && span.end > span.start);
  const ranges = [...Map.groupBy(coloured, ({ kind }) => kind)].flatMap(([kind, group]) => {
    const mark = Decoration.mark({ class: `token-${kind}` });
    return group.map(({ span }) => mark.range(span.start, span.end));
  });
  return Decoration.set(ranges, true);
}

/** Colours and underlines the text, which must be the reading's. */
export function showReading(view: EditorView, reading: Reading): void {
  const diagnostics = reading.analysis.diagnostics.map((d) => toLint(d, reading.source));
  view.dispatch(setDiagnostics(view.state, diagnostics), { effects: setReading.of(reading) });
}

function toLint({ severity, message, span, fixes }: Diagnostic, source: string): LintDiagnostic {
  const actions = fixes?.map((fix) => ({
    name: fix.title,
    apply: (view: EditorView) => applyFix(view, fix, source),
  }));
  const [from, to] = [span.start, span.end].map((offset) => Math.min(offset, source.length));
  return { from, to, severity, message, actions };
}

function applyFix(view: EditorView, { edits }: QuickFix, source: string): void {
  if (view.state.doc.toString() !== source) return;
  const changes = edits.map(({ span, insert }) => ({ from: span.start, to: span.end, insert }));
  view.dispatch({ changes, userEvent: 'fix' });
}
