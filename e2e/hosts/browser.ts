import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { BrowserContext } from '@playwright/test';
import { inRoot } from '../../scripts/lib/paths.js';
import type { Host, Storage } from './host.ts';
import { killTree, processTree } from './processes.ts';

/** Starts `cofactor serve` and opens the address that it prints. */
export async function startInBrowser(context: BrowserContext, storage: Storage): Promise<Host> {
  const command = [inRoot('bin/cofactor.js'), 'serve', '--port', '0', '--db', storage.database];
  const server = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'pipe'] });
  createInterface(server.stderr).on('line', (line) => {
    if (!line.startsWith('Open this address')) console.error(line);
  });
  const exited = once(server, 'exit');
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const { value: address, done } = await lines.next();
  if (done || server.pid === undefined) throw new Error('cofactor serve printed no address.');
  const { pid } = server;

  const page = await context.newPage();
  await page.goto(address);
  return {
    page,
    enginePid: async () =>
      processTree(pid).find(({ command }) => command.includes('engine-process'))?.pid,
    async quit() {
      await page.close();
      server.kill('SIGTERM');
      await exited;
    },
    async kill() {
      await killTree(pid);
      await page.close();
    },
  };
}
