import { ChangeSet } from '@codemirror/state';
import { declaredDiagram, type Diagram } from '../../engine/export/drawing/diagram.ts';
import { analyse } from '../../engine/language/analyse.ts';
import { applyEdits, type TextEdit } from '../../engine/language/diagnostic.ts';
import type { Outline } from '../../engine/language/outline.ts';

/** A text some steps after the one that a gesture began on, and the edits that lead there. */
export class Revision {
  readonly source: string;
  #changes: ChangeSet;
  #outline?: Outline;

  constructor(source: string, outline?: Outline) {
    this.source = source;
    this.#outline = outline;
    this.#changes = ChangeSet.empty(source.length);
  }

  get outline(): Outline {
    return (this.#outline ??= analyse(this.source).outline);
  }

  get diagram(): Diagram {
    return declaredDiagram(this.outline);
  }

  /** All steps so far, as disjoint edits of the first text in its order. */
  get edits(): TextEdit[] {
    const edits: TextEdit[] = [];
    this.#changes.iterChanges((start, end, _newStart, _newEnd, inserted) => {
      edits.push({ span: { start, end }, insert: inserted.toString() });
    });
    return edits;
  }

  /** The next step. The edits are to this revision's text, and do not overlap. */
  with(edits: readonly TextEdit[]): Revision {
    if (edits.length === 0) return this;
    const specs = edits.map(({ span, insert }) => ({ from: span.start, to: span.end, insert }));
    // With "\n" as the only line break, a "\r" counts as a character, as it does in a span.
    const changes = ChangeSet.of(specs, this.source.length, '\n');
    const next = new Revision(applyEdits(this.source, edits));
    next.#changes = this.#changes.compose(changes);
    return next;
  }
}
