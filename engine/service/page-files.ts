import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
};

/** The editor and the typeset formulas set styles inline; nothing may run inline or connect out. */
export const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Plain names only. None starts with a dot and nothing is decoded, so no path leaves the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export type PageFile = Readonly<{ type: string; bytes: Buffer }>;

/** Where the build puts the page. */
export function builtPageFolder(): string {
  const path = import.meta.url.endsWith('.ts') ? '../../dist/renderer' : '../renderer';
  return fileURLToPath(new URL(path, import.meta.url));
}

/** Undefined unless the path of the address names one of the page's own files. */
export async function readPageFile(folder: string, path: string): Promise<PageFile | undefined> {
  const type = CONTENT_TYPES[extname(path)];
  if (!type || !PLAIN_PATH.test(path)) return undefined;
  const bytes = await readFile(join(folder, path)).catch(() => undefined);
  return bytes && { type, bytes };
}
