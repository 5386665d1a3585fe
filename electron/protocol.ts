import { protocol } from 'electron';
import { CONTENT_POLICY, readPageFile } from '../engine/service/page-files.ts';
import { builtPath } from './locations.ts';

const SCHEME = 'cofactor';

export const PAGE_URL = `${SCHEME}://app/`;

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function setUpProtocol(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const path = url === PAGE_URL ? '/index.html' : new URL(url).pathname;
    const file = url.startsWith(PAGE_URL) && (await readPageFile(builtPath('renderer'), path));
    if (!file) return new Response('Not found', { status: 404 });
    return new Response(new Uint8Array(file.bytes), {
      headers: {
        'Content-Type': file.type,
        'Content-Security-Policy': CONTENT_POLICY,
        'X-Content-Type-Options': 'nosniff',
      },
    });
  });
}
