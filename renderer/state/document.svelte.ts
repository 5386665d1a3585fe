import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { Span, TextEdit } from '../../engine/language/diagnostic.ts';
import { applyEdits, showReading, unreadChanges } from '../editor/reading-field.ts';
import type { Reader } from '../background/reader.ts';
import { read, type Reading } from '../background/reading.ts';

const PAUSE_MILLISECONDS = 400;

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
  #catchingUp?: Promise<void>;

  constructor(reader: Reader, extensions: Extension, onChange: (source: string) => void) {
    this.#reader = reader;
    this.#extensions = [extensions, EditorView.updateListener.of((u) => this.#updated(u))];
    this.#onChange = onChange;
  }

  /** Starts on another text, with an empty history. */
  load(reading: Reading): void {
    this.view.setState(EditorState.create({ doc: reading.source, extensions: this.#extensions }));
    this.view.dispatch({ effects: EditorView.scrollIntoView(0, { y: 'end' }) });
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
    const quick = this.#isRead && this.#reader.wasQuick(this.reading);
    applyEdits(this.view, edits);
    // The next gesture of a drawing may follow at once, and must see this one.
    if (quick) this.#adopt(read(this.source));
  }

  /** Selects a span of `reading.source`. */
  select({ start, end }: Span): void {
    const unread = unreadChanges(this.view.state);
    const selection = { anchor: unread.mapPos(start), head: unread.mapPos(end) };
    this.view.dispatch({ selection, scrollIntoView: true });
  }

  isAtCursor({ start, end }: Span): boolean {
    return start <= this.cursor && this.cursor <= end;
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  get #isRead(): boolean {
    return unreadChanges(this.view.state).empty;
  }

  #updated({ state, docChanged }: ViewUpdate): void {
    this.cursor = state.selection.main.head;
    this.canUndo = undoDepth(state) > 0;
    this.canRedo = redoDepth(state) > 0;
    if (!docChanged) return;
    this.source = state.doc.toString();
    this.#onChange(this.source);
    this.#catchingUp ??= this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    do {
      if (!this.#reader.wasQuick(this.reading)) await this.#typingPause();
      const reading = await this.#reader.read(this.source);
      if (reading.source === this.source) this.#adopt(reading);
    } while (!this.#isRead);
    this.#catchingUp = undefined;
  }

  /** Even taking in the reading of a very long text takes a moment, which a typist would feel. */
  async #typingPause(): Promise<void> {
    for (let seen; seen !== this.source;) {
      seen = this.source;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    }
  }

  #adopt(reading: Reading): void {
    this.reading = reading;
    showReading(this.view, reading);
  }
}
