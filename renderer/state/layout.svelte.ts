import { TOPICS, type Topic } from '../gallery/topics.ts';

type DialogName = 'library' | 'reference' | 'export' | 'settings' | 'shortcuts' | 'rename' | 'tikz';

type LibraryTab = 'worksheets' | 'examples' | 'computations';

/** What is on the screen. None of it is saved. */
export class Layout {
  dialog: DialogName | undefined = $state();
  libraryTab: LibraryTab = $state('worksheets');
  /** Of the gallery. */
  topic: Topic = $state(TOPICS[0]);
  /** Which column a narrow window shows. */
  column: 'worksheet' | 'results' = $state('worksheet');
  /** The line last run, which the results scroll to. It is a new object for each run. */
  started: Readonly<{ line: number }> | undefined = $state.raw();
  /** The words of the witness that the drawing traces. */
  tracedWords: readonly (readonly string[])[] | undefined = $state.raw();

  showLibrary(tab: LibraryTab): void {
    this.libraryTab = tab;
    this.dialog = 'library';
  }

  trace(words: Layout['tracedWords']): void {
    this.tracedWords = words;
    this.column = 'worksheet';
  }

  closeDialog(): void {
    this.dialog = undefined;
  }
}
