import { isolateHistory, redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { ChangeSet, EditorState, type Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { Span, TextEdit } from '../../engine/language/diagnostic.ts';
import { showReading } from '../editor/reading-field.ts';
import type { Reader } from '../background/reader.ts';
import { read, type Reading } from '../background/reading.ts';

/** The open text. The editor's state is its one source of truth and its one undo history. */
export class WorksheetDocument {
  readonly view = new EditorView();
  source = $state('');
  cursor = $state(0);
  canUndo = $state(false);
  canRedo = $state(false);
  /** Of `source`, or for a moment of an earlier text. */
  reading: Reading = $state.raw(read(''));

  readonly #reader: Reader;
  readonly #extensions: Extension;
  readonly #onChange: (source: string) => void;
  /** From `reading.source` to `source`. */
  #unread = ChangeSet.empty(0);
  #catchingUp?: Promise<void>;

  constructor(reader: Reader, extensions: Extension, onChange: (source: string) => void) {
    this.#reader = reader;
    this.#extensions = [extensions, EditorView.updateListener.of((u) => this.#updated(u))];
    this.#onChange = onChange;
  }

  /** Starts on another text, with an empty history. */
  load(reading: Reading): void {
    this.view.setState(EditorState.create({ doc: reading.source, extensions: this.#extensions }));
    this.source = reading.source;
    this.#adopt(reading);
  }

  /** The reading of the text as it now stands. */
  async settled(): Promise<Reading> {
    await this.#catchingUp;
    return this.reading;
  }

  /** Makes edits to `reading.source` as one undo step. */
  edit(edits: readonly TextEdit[]): void {
    const specs = edits.map(({ span, insert }) => ({ from: span.start, to: span.end, insert }));
    const changes = ChangeSet.of(specs, this.#unread.length).map(this.#unread);
    const quick = this.#unread.empty && this.#reader.wasQuick(this.reading);
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
    // The next gesture of a drawing may follow at once, and must see this one.
    if (quick) this.#adopt(read(this.source));
  }

  /** Selects a span of `reading.source`. */
  select({ start, end }: Span): void {
    const selection = { anchor: this.#unread.mapPos(start), head: this.#unread.mapPos(end) };
    this.view.dispatch({ selection, scrollIntoView: true });
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  #updated({ state, docChanged, changes }: ViewUpdate): void {
    this.cursor = state.selection.main.head;
    this.canUndo = undoDepth(state) > 0;
    this.canRedo = redoDepth(state) > 0;
    if (!docChanged) return;
    this.source = state.doc.toString();
    this.#unread = this.#unread.compose(changes);
    this.#onChange(this.source);
    this.#catchingUp ??= this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    do {
      const reading = await this.#reader.read(this.source);
      if (reading.source === this.source) this.#adopt(reading);
    } while (!this.#unread.empty);
    this.#catchingUp = undefined;
  }

  #adopt(reading: Reading): void {
    this.reading = reading;
    this.#unread = ChangeSet.empty(reading.source.length);
    showReading(this.view, reading);
  }
}
