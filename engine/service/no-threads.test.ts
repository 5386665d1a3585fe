import { expect, it, vi } from 'vitest';
import { braidBasis, SOLVABLE } from './testing/inputs.ts';
import { startEngine } from './testing/page.ts';

vi.mock('node:worker_threads', async (original) => ({
  ...(await original<object>()),
  Worker: class {
    constructor() {
      throw new Error('This host has no worker threads.');
    }
  },
}));

it('runs jobs side by side on its own thread where no worker can start', async () => {
  const { page } = startEngine();
  const long = await page.start(braidBasis());
  await page.job(long.id, ({ bytes }) => bytes > 0);
  expect(await page.result((await page.start(SOLVABLE)).id)).toMatchObject({ status: 'proved' });
  await page.call('pauseJob', { id: long.id });
  expect(await page.result(long.id)).toMatchObject({ status: 'open' });
});
