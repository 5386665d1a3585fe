import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket, type ClientOptions } from 'ws';
import { scratchFolder } from '../../db/testing/scratch.ts';
import { MAX_MESSAGE_BYTES, startLoopbackHost } from './loopback-host.ts';
import { braidBasis, SOLVABLE } from './testing/inputs.ts';
import { pageOn, until } from './testing/page.ts';

async function startHost() {
  const folder = scratchFolder();
  const pageFolder = join(folder, 'page');
  mkdirSync(pageFolder);
  writeFileSync(join(pageFolder, 'index.html'), '<!doctype html>');
  writeFileSync(join(pageFolder, 'page.js'), '');
  writeFileSync(join(folder, 'beside.txt'), 'not part of the page');
  const databasePath = join(folder, 'work.db');
  const host = await startLoopbackHost({ port: 0, databasePath, pageFolder });
  onTestFinished(() => host.close());
  const { hostname, port, search } = new URL(host.url);
  const get = async (path: string, headers = {}): Promise<IncomingMessage> => {
    const [response] = await once(request({ hostname, port, path, headers }).end(), 'response');
    return response.resume();
  };
  const open = async (query = search, options: ClientOptions = {}): Promise<WebSocket> => {
    const socket = new WebSocket(`ws://${hostname}:${port}/port${query}`, options);
    await once(socket, 'open');
    return socket;
  };
  return { hostname, port, search, databasePath, pageFolder, get, open };
}

describe('the loopback host', () => {
  it('serves its own files to its own address, and the page only with the token', async () => {
    const { hostname, port, search, get } = await startHost();
    expect(hostname).toBe('127.0.0.1');
    const page = await get(`/${search}`);
    expect(page.statusCode).toBe(200);
    expect(page.headers['content-security-policy']).toContain("default-src 'none'");
    expect((await get('/page.js')).headers['content-type']).toContain('text/javascript');
    const refused = [
      get('/'),
      get('/index.html?token=wrong'),
      get(`/${search}`, { host: `other.test:${port}` }),
      get(`/${search}`, { origin: 'http://other.test' }),
    ];
    for (const response of refused) expect((await response).statusCode).toBe(403);
    for (const path of ['/../beside.txt', '/..%2fbeside.txt', '/missing.js', '/%']) {
      expect((await get(path + search)).statusCode).toBe(404);
    }
  });

  it('opens a port only with the token and from its own page', async () => {
    const { port, search, open, databasePath, pageFolder } = await startHost();
    await expect(open('')).rejects.toThrow('403');
    await expect(open(search, { origin: 'http://other.test' })).rejects.toThrow('403');
    await expect(open(search, { headers: { host: 'other.test' } })).rejects.toThrow('403');
    const page = pageOn(await open(search, { origin: `http://127.0.0.1:${port}` }));
    expect(await page.result((await page.start(SOLVABLE)).id)).toMatchObject({ status: 'proved' });
    const second = startLoopbackHost({ port: Number(port), databasePath, pageFolder });
    await expect(second).rejects.toThrow(/in use/);
  });

  it('ignores what is no request, and drops only the socket that sends too much', async () => {
    const { open } = await startHost();
    const [greedy, other] = [await open(), await open()];
    for (const frame of ['{', 'null', '[]', '{"id":"x"}']) other.send(frame);
    greedy.on('error', () => {}).send(Buffer.alloc(MAX_MESSAGE_BYTES + 1, ' '));
    expect((await once(greedy, 'close'))[0]).toBe(1009);
    expect(await pageOn(other).call('listJobs', null)).toEqual([]);
  });

  it.skipIf(process.platform === 'win32')('reports a dead engine and starts another', async () => {
    const { open, databasePath } = await startHost();
    const page = pageOn(await open());
    const { id } = await page.start(braidBasis());
    await page.job(id, ({ bytes }) => bytes > 10_000);
    const engine = execFileSync('pgrep', ['-P', `${process.pid}`, '-f', databasePath]);
    process.kill(Number(engine), 'SIGKILL');
    await until(() => page.events.some(({ type }) => type === 'engine-died'));
    const [job] = await page.call('listJobs', null);
    expect(job).toMatchObject({ id, state: 'interrupted', foreign: false });
    await page.call('resumeJob', { id });
    await page.job(id, ({ progress }) => progress!.size > job.progress!.size);
  });
});
