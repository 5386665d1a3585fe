import { join } from 'node:path';
import { app } from 'electron';

export function builtPath(...parts: string[]): string {
  return join(app.getAppPath(), 'dist', ...parts);
}

/** A packaged engine lies beside the archive: its threads and SQLite load from real files. */
export function enginePath(): string {
  const root = app.getAppPath().replace(/\.asar$/, '.asar.unpacked');
  return join(root, 'dist', 'node', 'engine-process.js');
}
