import { Decoration, ViewPlugin, type DecorationSet, type EditorView } from '@codemirror/view';
import { bisector } from 'd3';
import type { Outline } from '../../engine/language/outline.ts';
import { readingField } from './reading-field.ts';

type Token = Outline['tokens'][number];

/** Only an enormous line has this many in view, and it is laid out far faster in one colour. */
const MAX_TOKENS = 6000;

const byEnd = bisector(({ span }: Token) => span.end);
const byStart = bisector(({ span }: Token) => span.start);

/** Colours the tokens in view, where the edits since their reading have moved them. */
export const highlighting = ViewPlugin.define(
  (view) => ({
    marks: tokenMarks(view),
    update({ state, startState, viewportChanged }) {
      const isNew = state.field(readingField) !== startState.field(readingField);
      if (isNew || viewportChanged) this.marks = tokenMarks(view);
    },
  }),
  { decorations: ({ marks }) => marks },
);

function tokenMarks({ state, visibleRanges }: EditorView): DecorationSet {
  const shown = state.field(readingField);
  if (!shown) return Decoration.none;
  const { tokens } = shown.reading.analysis.outline;
  const back = shown.unread.invertedDesc;
  const visible = visibleRanges.flatMap(({ from, to }) =>
    tokens.slice(
      byEnd.left(tokens, back.mapPos(from, -1)),
      byStart.right(tokens, back.mapPos(to, 1)),
    ),
  );
  if (visible.length > MAX_TOKENS) return Decoration.none;
  const ranges = [...new Set(visible)]
    .filter(({ kind, span }) => kind !== 'name' && span.end > span.start)
    .map(({ kind, span }) =>
      Decoration.mark({ class: `token-${kind}` }).range(span.start, span.end),
    );
  return Decoration.set(ranges, true).map(shown.unread);
}
