import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { startLoopbackHost } from '../service/loopback-host.ts';
import { builtPageFolder } from '../service/page-files.ts';
import { openStore } from '../service/session.ts';
import { onStopSignal } from '../service/signals.ts';
import { EXIT, type ExitCode } from './exit.ts';
import type { DatabaseFlags } from './flags.ts';
import { databasePathOf } from './foreground.ts';
import { printLines, say } from './output.ts';

export type ServeFlags = DatabaseFlags & Readonly<{ port: number }>;

export async function serveCommand(flags: ServeFlags): Promise<ExitCode> {
  const databasePath = databasePathOf(flags);
  // A database that cannot be used is refused here, before there is an address to open.
  (await openStore(databasePath)).close();
  const pageFolder = builtPageFolder();
  const stopped = new Promise<void>((resolve) => onStopSignal(resolve));
  const host = await startLoopbackHost({ port: flags.port, databasePath, pageFolder });
  try {
    await printLines([host.url]);
    say('Open this address in a browser. Ctrl-C saves all work and stops.');
    if (!existsSync(join(pageFolder, 'index.html')))
      say('The page is missing: run `npm run build`.');
    await stopped;
  } finally {
    await host.close();
  }
  return EXIT.success;
}
