import { _electron } from '@playwright/test';
import { findElectron } from '../../scripts/lib/browsers.js';
import { ROOT } from '../../scripts/lib/paths.js';
import type { Host, Storage } from './host.ts';
import { killTree } from './processes.ts';

export async function startInElectron(storage: Storage): Promise<Host> {
  const app = await _electron.launch({
    executablePath: findElectron(),
    args: [ROOT, `--user-data-dir=${storage.profile}`],
    env: { ...process.env, COFACTOR_DB: storage.database },
  });
  const page = await app.firstWindow();
  await page.waitForLoadState();
  const pid = await app.evaluate(() => process.pid);
  return {
    page,
    async enginePid() {
      const processes = await app.evaluate((electron) => electron.app.getAppMetrics());
      return processes.find(({ name }) => name === 'Cofactor engine')?.pid;
    },
    quit: () => app.close(),
    async kill() {
      await killTree(pid);
      // Closing a killed app fails, but still frees Playwright's connection to it.
      await app.close().catch(() => undefined);
    },
  };
}
