import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import * as z from 'zod/mini';

const MOST_FILES = 10;

/** Linux keeps no list for an app, so the menu has its own; the system's is fed as well. */
export class RecentFiles {
  readonly #store = join(app.getPath('userData'), 'recent-files.json');
  #paths = this.#read();
  onChange?: () => void;

  /** Latest first. */
  get paths(): readonly string[] {
    return this.#paths;
  }

  add(path: string): void {
    app.addRecentDocument(path);
    this.#write([path, ...this.#without(path)].slice(0, MOST_FILES));
  }

  remove(path: string): void {
    this.#write(this.#without(path));
  }

  clear(): void {
    app.clearRecentDocuments();
    this.#write([]);
  }

  #without(path: string): string[] {
    return this.#paths.filter((other) => other !== path);
  }

  #read(): readonly string[] {
    try {
      return z.array(z.string()).parse(JSON.parse(readFileSync(this.#store, 'utf8')));
    } catch {
      return [];
    }
  }

  #write(paths: readonly string[]): void {
    this.#paths = paths;
    this.onChange?.();
    try {
      writeFileSync(this.#store, JSON.stringify(paths));
    } catch (error) {
      console.error('The list of recent files cannot be saved.', error);
    }
  }
}
