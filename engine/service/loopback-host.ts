import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { EngineChild } from './engine-child.ts';
import { CONTENT_POLICY, readPageFile } from './page-files.ts';
import { Refusal } from './failure.ts';

const ADDRESS = '127.0.0.1';

export const MAX_MESSAGE_BYTES = 32 * 2 ** 20;

export type HostOptions = Readonly<{ port: number; databasePath: string; pageFolder: string }>;

/** `close` saves all work. */
export type LoopbackHost = Readonly<{ url: string; close(): Promise<void> }>;

/** What a request must know to be heard. */
type Site = Readonly<{ port: number; token: string; pageFolder: string }>;

/** Serves the page, and a port to an engine process, to browsers on this machine. */
export async function startLoopbackHost(options: HostOptions): Promise<LoopbackHost> {
  const server = createServer().listen(options.port, ADDRESS);
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
    throw new Refusal(`Port ${options.port} cannot be used: ${cause}. Port 0 picks a free one.`);
  });
  const { port } = server.address() as AddressInfo;
  const site = { port, token: randomBytes(24).toString('hex'), pageFolder: options.pageFolder };
  const engine = new EngineChild(options.databasePath);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  server.on('request', (request, response) => void respond(site, request, response));
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    const url = addressOf(site, request);
    if (url?.pathname === '/port' && hasToken(site, url)) {
      sockets.handleUpgrade(request, stream, head, (socket) => relay(socket, engine));
    } else {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
    }
  });

  const close = async (): Promise<void> => {
    server.close();
    await engine.close();
    for (const socket of sockets.clients) socket.terminate();
    server.closeAllConnections();
  };
  return { url: `http://${ADDRESS}:${port}/?token=${site.token}`, close };
}

function relay(socket: WebSocket, engine: EngineChild): void {
  const channel = engine.connect((frame) => socket.send(frame));
  socket.on('message', (data) => channel.send(data.toString()));
  socket.on('close', () => channel.close());
  // The library closes the socket itself, with the code for what went wrong.
  socket.on('error', () => {});
}

/** The page needs the token. Its scripts, styles and fonts are the same for everyone. */
async function respond(
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const refuse = (status: number, text: string): void => {
    response.writeHead(status, headers(site, 'text/plain; charset=utf-8')).end(`${text}\n`);
  };
  const url = addressOf(site, request);
  if (!url) return refuse(403, 'This server answers only its own page.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Use GET.');
  const path = url.pathname === '/' ? '/index.html' : url.pathname;
  if (path.endsWith('.html') && !hasToken(site, url)) {
    return refuse(403, 'Open the address that `cofactor serve` printed, with its token.');
  }
  const file = await readPageFile(site.pageFolder, path);
  if (!file) return refuse(404, 'There is no such file.');
  response.writeHead(200, headers(site, file.type)).end(file.bytes);
}

/** Undefined for a request under another name, or from another site's page. */
function addressOf({ port }: Site, { headers, url = '' }: IncomingMessage): URL | undefined {
  const ownHosts = [ADDRESS, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  if (!ownHosts.includes(headers.host ?? '') || !url.startsWith('/')) return undefined;
  const origin = `http://${headers.host}`;
  if (headers.origin !== undefined && headers.origin !== origin) return undefined;
  return URL.parse(origin + url) ?? undefined;
}

function hasToken({ token }: Site, url: URL): boolean {
  const given = Buffer.from(url.searchParams.get('token') ?? '');
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
}

function headers({ port }: Site, contentType: string): Record<string, string> {
  const sockets = `connect-src ws://${ADDRESS}:${port} ws://localhost:${port}`;
  return {
    'Content-Type': contentType,
    'Content-Security-Policy': `${CONTENT_POLICY}; ${sockets}`,
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  };
}
