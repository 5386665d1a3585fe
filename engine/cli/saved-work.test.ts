import { once } from 'node:events';
import { copyFileSync, readFileSync, statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { scratchStore } from '../../db/testing/scratch.ts';
import { BRAID_MS, braidBasis, ENDLESS_GOAL } from '../service/testing/inputs.ts';
import { pageOn, startEngine, until } from '../service/testing/page.ts';
import { Workspace } from './testing/command.ts';

const FILES = { 'braid.ms': BRAID_MS, 'braid.cof': braidBasis(), 'endless.cof': ENDLESS_GOAL };

const hasSignals = process.platform !== 'win32';

/** Waits until job 1 has saved something. */
async function underWay({ database }: Workspace): Promise<void> {
  const store = scratchStore(database);
  await until(() => store.jobs.bytes(1) > 0);
}

describe('stopping', () => {
  it('at a time-out exits 3, prints no half basis and says how to go on', async () => {
    const workspace = new Workspace(FILES);
    const { code, stdout, stderr } = await workspace.run('basis braid.ms --timeout 0.3');
    expect([code, stdout]).toEqual([3, '']);
    expect(stderr).toContain('The work is saved. To go on: cofactor resume 1\n');
    expect((await workspace.run('jobs')).stdout).toMatch(/\n1 +paused +degree \d+.*braid.ms/);
    const lower = await workspace.json('basis braid.ms --max-degree 3');
    expect(lower).toMatchObject({ count: 4, resumed: true });
  });

  it('at the memory budget says so', async () => {
    const { results } = await new Workspace(FILES).json('run braid.cof --memory 1');
    expect(results).toMatchObject([
      { status: 'open', message: expect.stringMatching(/budget of 1 MB/) },
    ]);
  });

  it.runIf(hasSignals).each(['SIGINT', 'SIGTERM'] as const)('by %s saves first', async (signal) => {
    const workspace = new Workspace(FILES);
    const { child, ended } = workspace.start('run endless.cof braid.cof --json --threads 2');
    await underWay(workspace);
    child.kill(signal);
    child.kill(signal);
    const { code, stdout } = await ended;
    const statuses = stdout.match(/"status":"\w+"/g);
    expect([code, statuses]).toEqual([3, ['"status":"open"', '"status":"open"']]);
    expect((await workspace.json('jobs')).jobs).toMatchObject([{ id: 1, state: 'interrupted' }]);
  });

  it.runIf(hasSignals)('of serve, even by SIGKILL, lets its engine save and leave', async () => {
    const workspace = new Workspace();
    const { child, ended } = workspace.start('serve --port 0');
    const address = new URL(String(await once(child.stdout, 'data')));
    const socket = new WebSocket(`ws://${address.host}/port${address.search}`);
    await once(
      socket.on('error', () => {}),
      'open',
    );
    await pageOn(socket).start(braidBasis());
    await underWay(workspace);
    child.kill('SIGKILL');
    // The engine shares the host's standard error, which closes when both have gone.
    await ended;
    expect(scratchStore(workspace.database).jobs.byId(1)?.state).toBe('interrupted');
  });
});

it.runIf(hasSignals)(
  'a disk that fills up stops the job, and its last checkpoint stands',
  async () => {
    const workspace = new Workspace(FILES);
    const line = 'basis braid.ms --characteristic 7';
    const { stdout } = await workspace.run(`${line} --max-degree 6`);
    const full = await workspace.start(line, { fileBlocks: 1000 }).ended;
    expect([full.code, full.stdout]).toEqual([2, '']);
    expect(full.stderr).toMatch(/disk .* full/);
    const lower = await workspace.json(`${line} --max-degree 6`);
    expect(lower).toMatchObject({ resumed: true, basis: stdout.trimEnd().split('\n') });
  },
);

describe('a job that another process runs', () => {
  it('is listed as running, waited for, and neither resumed nor deleted', async () => {
    const workspace = new Workspace(FILES);
    const owner = startEngine(workspace.database);
    await owner.page.start(ENDLESS_GOAL);
    expect((await workspace.json('jobs')).jobs).toMatchObject([{ state: 'running' }]);
    const waiting = await workspace.run('run endless.cof --timeout 0.1');
    expect(waiting).toMatchObject({ code: 3, stdout: expect.stringMatching(/Another process/) });
    for (const line of ['resume 1', 'jobs delete 1']) {
      expect((await workspace.run(line)).stderr).toContain('running in another process');
    }
  });
});

describe('jobs', () => {
  it('travel as one file, go on elsewhere, come back and give their space back', async () => {
    const workspace = new Workspace(FILES);
    await workspace.run('basis braid.ms --max-degree 12 --timeout 0.05');
    await workspace.run('jobs export 1 away.db');
    const away = await workspace.json('resume --db away.db');
    expect(away).toMatchObject({ status: 'truncated', count: 1265, resumed: true });
    const { jobs } = await workspace.json('jobs import away.db');
    expect(jobs).toMatchObject([{ id: 1, state: 'done' }]);
    const size = statSync(workspace.database).size;
    await workspace.run('jobs delete 1');
    expect(statSync(workspace.database).size).toBeLessThan(size - 0.9 * jobs[0].bytes);
  });

  it('with damaged work are refused untouched, and give the same basis once repaired', async () => {
    const workspace = new Workspace(FILES);
    const line = 'basis braid.ms --max-degree 8';
    const { stdout } = await workspace.run(line);
    const damage = 'UPDATE entries SET data = zeroblob(length(data)) WHERE position = 3';
    new Database(workspace.database).exec(damage).close();
    const bytes = readFileSync(workspace.database);
    const refused = await workspace.run(line);
    expect([refused.code, refused.stdout]).toEqual([2, '']);
    expect(refused.stderr).toContain('cofactor jobs repair');
    expect(readFileSync(workspace.database).equals(bytes)).toBe(true);
    await workspace.run('jobs repair');
    expect((await workspace.run(line)).stdout).toBe(stdout);
  });
});

describe('the database of version 1', () => {
  const fixture = new URL('../../db/fixtures/version-1.db', import.meta.url);

  it.each([
    [1, 'basis'],
    [2, 'procedure'],
    [3, 'proof'],
  ])('resumes job %i, a paused %s, to the answer of an unbroken run', async (id) => {
    const workspace = new Workspace();
    copyFileSync(fixture, workspace.database);
    copyFileSync(fixture, workspace.path('blank.db'));
    new Database(workspace.path('blank.db')).exec('DELETE FROM entries').close();
    const resumed = await workspace.json(`resume ${id}`);
    const unbroken = await workspace.json(`resume ${id} --db blank.db`);
    const [{ status, basis, elements }] = unbroken.results ?? [unbroken];
    expect(status).not.toBe('open');
    const [answer] = resumed.results ?? [resumed];
    expect([answer.status, answer.basis, answer.elements]).toEqual([status, basis, elements]);
    expect(answer.resumed).toBe(true);
  });

  it('opens in the app with its worksheet and a proof that still passes the check', async () => {
    const { database } = new Workspace();
    copyFileSync(fixture, database);
    const { page } = startEngine(database);
    const { results } = await page.call('loadWorksheet', { id: 1 });
    expect(results).toMatchObject([{ result: { status: 'proved', witnesses: { X: 'G C' } } }]);
    const jobs = await page.call('listJobs', null);
    expect(jobs.filter(({ state }) => state === 'paused')).toHaveLength(3);
  });
});
