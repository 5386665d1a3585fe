import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { SqliteArchive } from '../archive.ts';
import { Store } from '../store.ts';

/** A folder that lasts as long as the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cofactor-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function scratchPath(name = 'work.db'): string {
  return join(scratchFolder(), name);
}

export function scratchStore(path = scratchPath()): Store {
  const store = new Store(path);
  onTestFinished(() => store.close());
  return store;
}

export function addJob(store: Store, key: string): number {
  return store.jobs.describe({ key, title: key, line: 1, statement: key, work: { key } });
}

export function archiveOf(store: Store, jobKey = 'job'): SqliteArchive {
  return store.archive(() => addJob(store, jobKey));
}

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Appends each text to the journal, and flushes. */
export function save(archive: SqliteArchive, key: string, ...texts: string[]): void {
  const journal = archive.open(key);
  for (const text of texts) journal.append(bytesOf(text));
  archive.flush();
}

/** The entries of a journal, and then its drafts, each with a question mark. */
export function stored(store: Store, key: string): string[] {
  const { saved, drafts } = archiveOf(store).open(key);
  const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  return [...saved.map(textOf), ...drafts.map((draft) => `${textOf(draft)}?`)];
}
