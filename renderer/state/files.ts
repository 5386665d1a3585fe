import type { Desktop, OpenedFile } from '../../electron/bridge.ts';
import { LIMITS } from '../../engine/language/limits.ts';
import type { Imported } from '../background/importing.ts';
import type { Thread } from '../background/thread.ts';
import type { Desk, Sheet } from './desk.svelte.ts';
import type { Layout } from './layout.svelte.ts';
import type { Library } from './library.svelte.ts';
import type { Notices } from './notices.svelte.ts';

type Services = Readonly<{
  desktop?: Desktop;
  thread: Thread;
  desk: Desk;
  layout: Layout;
  library: Library;
  notices: Notices;
}>;

/** Only the desktop's files come with a handle. */
type Arrival = Omit<OpenedFile, 'handle'> & Partial<OpenedFile>;

const OPENABLE_EXTENSIONS = ['.cof', '.ms', '.tex', '.tikz', '.txt'];

const SHOWN_DIAGNOSTICS = 6;

/** No encoding takes more than this for a character. */
const BYTES_PER_CHARACTER = 4;

/** Opening and saving files, through the shell's dialogs or the browser's. */
export class Files {
  readonly #services: Services;
  /** The `.cof` file that a worksheet came from or last went to. */
  readonly #handles = new WeakMap<Sheet, number>();
  #opened: Promise<unknown> = Promise.resolve();

  constructor(services: Services) {
    this.#services = services;
  }

  choose(): void {
    const { desktop, notices } = this.#services;
    if (desktop) return desktop.openFile();
    const input = document.createElement('input');
    Object.assign(input, { type: 'file', multiple: true, accept: OPENABLE_EXTENSIONS.join() });
    input.onchange = () => notices.attempt(() => this.openAll([...(input.files ?? [])]));
    input.click();
  }

  async openAll(files: readonly File[]): Promise<void> {
    for (const file of files) {
      if (file.size > BYTES_PER_CHARACTER * LIMITS.msCharacters) {
        throw new Error(`${file.name} is too large to be a worksheet.`);
      }
      await this.open({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    }
  }

  /** One at a time, or a worksheet could get another's handle, and be saved over that file. */
  open(file: Arrival): Promise<void> {
    const opening = this.#opened.then(() => this.#openNow(file));
    this.#opened = Promise.allSettled([opening]);
    return opening;
  }

  async #openNow({ name, bytes, handle }: Arrival): Promise<void> {
    const imported = await this.#services.thread.do('importFile', name, bytes);
    await this.openImported(name, imported);
    const { sheet } = this.#services.desk;
    const isWorksheetFile = /\.cof$/i.test(name) && imported.source !== undefined;
    if (sheet && handle !== undefined && isWorksheetFile) this.#handles.set(sheet, handle);
  }

  async openImported(name: string, { source, diagnostics }: Imported): Promise<void> {
    const { layout, library, notices } = this.#services;
    if (source !== undefined) {
      await library.add(name.replace(/(?<=.)\.\w+$/, ''), source);
      layout.closeDialog();
    }
    if (diagnostics.length === 0) return notices.dismiss('import');
    const details = diagnostics.map((d) => `Line ${d.line}, column ${d.column}: ${d.message}`);
    const hidden = details.splice(SHOWN_DIAGNOSTICS).length;
    notices.show({
      topic: 'import',
      tone: source === undefined ? 'error' : 'warning',
      text: source === undefined ? `${name} could not be read.` : `${name} was read with warnings.`,
      details: hidden > 0 ? [...details, `and ${hidden} more`] : details,
    });
  }

  /** Writes the open worksheet to its file, and asks for one if it has none. */
  async save(): Promise<void> {
    const { sheet } = this.#services.desk;
    await this.saveAs(sheet && this.#handles.get(sheet));
  }

  async saveAs(handle?: number): Promise<void> {
    const { sheet, document } = this.#services.desk;
    const saved = await this.write('cof', document.source, handle);
    if (sheet && saved !== undefined) this.#handles.set(sheet, saved);
  }

  /** Writes a file that is named after the open worksheet. */
  async write(extension: string, text: string, handle?: number): Promise<number | undefined> {
    const { desktop, desk } = this.#services;
    const stem = desk.sheet?.autosave.name.replace(/[^\p{L}\p{N}_]+/gu, '-').replace(/^-|-$/g, '');
    const name = `${stem?.slice(0, 80) || 'worksheet'}.${extension}`;
    if (desktop) return desktop.saveFile({ name, text, handle });
    download(name, text);
  }
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
