import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { FileToSave } from './channels.ts';
import type { Page } from './page.ts';
import type { RecentFiles } from './recent-files.ts';
import { replaceFile } from './replace-file.ts';

/** Far above what the page accepts: this only keeps a stray video out of memory. */
const MOST_MEGABYTES = 256;

const OPEN_FILTERS = [
  { name: 'Worksheets, systems, diagrams, certificates', extensions: ['cof', 'ms', 'tex', 'json'] },
  { name: 'All files', extensions: ['*'] },
];

/** `modifiedAt` is as of our last read or write. */
type KnownFile = Readonly<{ path: string; modifiedAt: number }>;

/** The files that the user has chosen. The page knows them by handle, and can reach no others. */
export class Files {
  readonly #window: BrowserWindow;
  readonly #page: Page;
  readonly #recent: RecentFiles;
  readonly #byHandle = new Map<number, KnownFile>();

  constructor(window: BrowserWindow, page: Page, recent: RecentFiles) {
    this.#window = window;
    this.#page = page;
    this.#recent = recent;
    page.handle('open-file', () => this.#chooseAndOpen());
    page.handle('save-file', (file) => this.#save(file));
  }

  async open(paths: readonly string[]): Promise<void> {
    for (const path of paths) {
      try {
        const bytes = await readBounded(path);
        const handle = await this.#remember(path);
        this.#recent.add(path);
        this.#page.send('file', { name: basename(path), bytes, handle });
      } catch (error) {
        this.#recent.remove(path);
        await this.#report(`${basename(path)} cannot be opened.`, error);
      }
    }
  }

  async #chooseAndOpen(): Promise<void> {
    const { filePaths } = await dialog.showOpenDialog(this.#window, {
      defaultPath: this.#lastFolder(),
      filters: OPEN_FILTERS,
      properties: ['openFile', 'multiSelections'],
    });
    await this.open(filePaths);
  }

  async #save(file: FileToSave): Promise<number | undefined> {
    const path = await this.#destination(file);
    if (path === undefined) return undefined;
    try {
      await replaceFile(path, file.text);
      if (extname(path) === '.cof') this.#recent.add(path);
      return await this.#remember(path);
    } catch (error) {
      await this.#report(`${basename(path)} cannot be saved.`, error);
      return undefined;
    }
  }

  async #destination({ name, handle }: FileToSave): Promise<string | undefined> {
    const known = handle === undefined ? undefined : this.#byHandle.get(handle);
    // A worksheet made from a .ms file or a paper must not overwrite it.
    if (!known || extname(known.path) !== extname(name)) return this.#askWhere(name);
    const onDisk = await stat(known.path).catch(() => undefined);
    if (!onDisk || onDisk.mtimeMs === known.modifiedAt) return known.path;
    const { response } = await dialog.showMessageBox(this.#window, {
      type: 'warning',
      message: `${basename(known.path)} has been changed by another program.`,
      buttons: ['Cancel', 'Save As…', 'Overwrite'],
      defaultId: 1,
      cancelId: 0,
    });
    if (response === 0) return undefined;
    return response === 1 ? this.#askWhere(name) : known.path;
  }

  async #askWhere(name: string): Promise<string | undefined> {
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      defaultPath: join(this.#lastFolder(), name.replace(/[\\/:*?"<>|]/g, '-')),
      filters: extension ? [{ name: `.${extension} files`, extensions: [extension] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled ? undefined : filePath;
  }

  #lastFolder(): string {
    const latest = this.#recent.paths.at(0);
    return latest ? dirname(latest) : app.getPath('documents');
  }

  /** A path keeps its handle. */
  async #remember(path: string): Promise<number> {
    const modifiedAt = (await stat(path)).mtimeMs;
    const earlier = [...this.#byHandle].find(([, known]) => known.path === path);
    const handle = earlier?.[0] ?? this.#byHandle.size + 1;
    this.#byHandle.set(handle, { path, modifiedAt });
    return handle;
  }

  async #report(message: string, error: unknown): Promise<void> {
    const detail = error instanceof Error ? error.message : String(error);
    await dialog.showMessageBox(this.#window, { type: 'error', message, detail });
  }
}

async function readBounded(path: string): Promise<Uint8Array> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error('It is not a file.');
  if (stats.size > MOST_MEGABYTES * 2 ** 20) throw new Error(`It is over ${MOST_MEGABYTES} MB.`);
  // A copy, since a Buffer may be a view of a pool that would be sent along with it.
  return new Uint8Array(await readFile(path));
}
