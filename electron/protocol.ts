import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { protocol } from 'electron';
import { builtPath } from './locations.ts';

const SCHEME = 'cofactor';

export const PAGE_URL = `${SCHEME}://app/`;

/** The editor and the typeset formulas set styles inline; nothing may run inline or connect out. */
const CONTENT_POLICY = [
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

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
};

/** No part starts with a dot or holds an escape, so no such path leaves the page's folder. */
const PLAIN_PATH = /^([\w-][\w.-]*\/)*[\w-][\w.-]*$/;

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function setUpProtocol(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const path = new URL(url).pathname.slice(1) || 'index.html';
    const isOurs = url.startsWith(PAGE_URL) && PLAIN_PATH.test(path);
    const body = isOurs && (await readFile(builtPath('renderer', path)).catch(() => undefined));
    if (!body) return new Response('Not found', { status: 404 });
    return new Response(body, {
      headers: {
        'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
        'Content-Security-Policy': CONTENT_POLICY,
        'X-Content-Type-Options': 'nosniff',
      },
    });
  });
}
