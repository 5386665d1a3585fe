import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratchPath, scratchStore } from '../../db/testing/scratch.ts';
import type { Job } from './messages.ts';
import { braidBasis, ENDLESS_GOAL, FINITE_BASIS, SOLVABLE } from './testing/inputs.ts';
import { startEngine, until } from './testing/page.ts';

const FIRST_PAGE = { filter: {}, offset: 0, limit: 5 };

const isUnderWay = ({ state, progress }: Job) => state === 'running' && (progress?.size ?? 0) > 100;

describe('worksheets', () => {
  it('are saved, found, renamed, deleted and restored', async () => {
    const { page } = startEngine();
    const { id, revision } = await page.call('createWorksheet', { name: 'One', source: '' });
    await page.call('createWorksheet', { name: 'Two', source: 'operators b' });
    await page.call('saveWorksheet', { id, revision, source: 'operators Ω' });
    await page.call('renameWorksheet', { id, name: 'Greek' });
    expect(await page.call('listWorksheets', { search: 'ω greek' })).toMatchObject([{ id }]);
    await page.call('deleteWorksheet', { id });
    expect(await page.call('listWorksheets', {})).toMatchObject([{ name: 'Two' }]);
    await page.call('restoreWorksheet', { id });
    expect(await page.call('listWorksheets', {})).toHaveLength(2);
  });

  it('come back when text is saved to one that another window has deleted', async () => {
    const { page } = startEngine();
    const { id, revision } = await page.call('createWorksheet', { name: 'One', source: '' });
    await page.call('deleteWorksheet', { id });
    await page.call('saveWorksheet', { id, revision, source: 'operators a' });
    expect(await page.call('listWorksheets', {})).toMatchObject([{ id }]);
  });

  it('keep both texts when two windows save', async () => {
    const { page } = startEngine();
    const { id, revision } = await page.call('createWorksheet', { name: 'One', source: '' });
    await page.call('saveWorksheet', { id, revision, source: 'first' });
    const copy = await page.call('saveWorksheet', { id, revision, source: 'second' });
    expect((await page.call('loadWorksheet', { id })).source).toBe('first');
    expect(await page.call('loadWorksheet', copy)).toMatchObject({
      name: 'One (copy)',
      source: 'second',
    });
  });
});

describe('requests', () => {
  it('are refused with a reason when they are malformed or name nothing', async () => {
    const { page } = startEngine();
    await expect(page.call('toString' as never, null as never)).rejects.toThrow(
      /not valid: method/,
    );
    await expect(page.call('loadJob', { id: '1' as never })).rejects.toThrow(/not valid: id/);
    await expect(page.call('pauseJob', { id: 7 })).rejects.toThrow('There is no job 7.');
    await expect(page.start('operators a\nprove a = b')).rejects.toThrow(/^Line 2: /);
  });

  it('are refused while the database cannot be opened, and then no longer', async () => {
    const path = scratchPath();
    writeFileSync(path, 'notes');
    const { page } = startEngine(path);
    expect(page.events).toMatchObject([{ type: 'storage-failed' }]);
    await expect(page.call('listJobs', null)).rejects.toThrow(/not a Cofactor database/);
    writeFileSync(path, '');
    expect(await page.call('listJobs', null)).toEqual([]);
  });
});

describe('a stored proof', () => {
  it("answers another wording of its goal with that wording's text and line", async () => {
    const { page } = startEngine();
    const first = await page.start(SOLVABLE);
    expect(await page.result(first.id)).toMatchObject({ status: 'proved', resumed: false });
    const source = `# A new comment\n${SOLVABLE}`;
    const second = await page.start(source);
    expect(second.id).toBe(first.id);
    const moved = { line: 8, resumed: true, certificate: { source, line: 8 } };
    expect(await page.result(second.id)).toMatchObject(moved);
    const { results } = await page.call('loadWorksheet', { id: first.worksheetId });
    expect(results).toMatchObject([{ result: { line: 7, certificate: { source: SOLVABLE } } }]);
  });

  it('is not believed for a goal that it does not prove', async () => {
    const first = startEngine();
    const proof = await first.page.result((await first.page.start(SOLVABLE)).id);
    const { id, worksheetId } = await first.page.start(SOLVABLE.replace('A G C = C', 'A G C = 0'));
    await first.engine.close();
    scratchStore(first.path).jobs.setResult(id, proof);
    const { page } = startEngine(first.path);
    expect((await page.call('loadJob', { id })).result).toBeUndefined();
    expect((await page.call('loadWorksheet', { id: worksheetId })).results).toEqual([]);
    await page.call('saveSettings', { threads: 1, memoryMegabytes: 8000, goalSeconds: 0.001 });
    await page.call('resumeJob', { id });
    expect((await page.result(id)).status).not.toBe('proved');
  });
});

describe('jobs', () => {
  it('keep the result of an edited line until it is run again', async () => {
    const { page } = startEngine();
    const { id, worksheetId } = await page.start(FINITE_BASIS);
    const basis = await page.result(id);
    expect(basis).toMatchObject({ status: 'complete', elements: [] });
    const { total } = await page.call('listElements', { id, ...FIRST_PAGE });
    expect(basis).toMatchObject({ count: total });
    await page.result(id + 1);
    const source = FINITE_BASIS.replace('b b b', 'b b');
    const [edited] = await page.call('run', { worksheetId, source, lines: [4] });
    await page.result(edited.id);
    const { results } = await page.call('loadWorksheet', { id: worksheetId });
    expect(results).toMatchObject([
      { source: FINITE_BASIS, result: { line: 3 } },
      { source, result: { line: 4, dimension: 4 } },
    ]);
  });

  it('pause, show their elements, resume, and are deleted', async () => {
    const { page } = startEngine();
    const { id } = await page.start(braidBasis());
    await page.job(id, isUnderWay);
    await page.call('pauseJob', { id });
    const paused = await page.job(id, ({ state }) => state === 'paused');
    expect(await page.result(id)).toMatchObject({ status: 'open' });
    expect((await page.call('listElements', { id, ...FIRST_PAGE })).elements).toHaveLength(5);
    await page.call('resumeJob', { id });
    await page.job(id, ({ progress }) => progress!.size > paused.progress!.size);
    await page.call('cancelJob', { id });
    await until(async () => (await page.result(id)).resumed);
    const sizes = page.events.map((event) => event.type === 'job' && event.job.progress?.size);
    const counts = sizes.filter((size) => typeof size === 'number');
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    expect(await page.call('listJobs', null)).toMatchObject([{ state: 'cancelled' }]);
    await page.call('deleteJob', { id });
    expect(await page.call('listJobs', null)).toEqual([]);
  });

  it('let a quick goal pass an enumeration on one thread, and stop a goal at its limit', async () => {
    const { page } = startEngine();
    const settings = { threads: 1, memoryMegabytes: 8000, goalSeconds: 0 };
    await page.call('saveSettings', settings);
    const long = await page.start(braidBasis());
    await page.job(long.id, ({ seconds }) => seconds > 0.5);
    expect(await page.result((await page.start(SOLVABLE)).id)).toMatchObject({ status: 'proved' });
    await page.call('saveSettings', { ...settings, goalSeconds: 0.5 });
    const endless = await page.start(ENDLESS_GOAL);
    expect(await page.result(endless.id)).toMatchObject({ status: 'open' });
    await page.job(endless.id, ({ state, message }) => state === 'paused' && /time/.test(message!));
    await page.job(long.id, isUnderWay);
  });

  it('pause at the memory budget', async () => {
    const { page } = startEngine();
    await page.call('saveSettings', { threads: 1, memoryMegabytes: 64, goalSeconds: 0 });
    const { id } = await page.start(braidBasis());
    const { message } = await page.job(id, ({ state }) => state === 'paused');
    expect(message).toMatch(/memory budget of 64 MB/);
  });

  it('have one owner, and go on in an engine that waits once the first has closed', async () => {
    const first = startEngine();
    const { id } = await first.page.start(braidBasis());
    await first.page.job(id, isUnderWay);
    const second = startEngine(first.path);
    await expect(second.page.call('deleteJob', { id })).rejects.toThrow(/another process/);
    expect(await second.page.call('resumeJob', { id })).toMatchObject({ foreign: true });
    await first.engine.close();
    await second.page.job(id, (job) => isUnderWay(job) && !job.foreign);
    await second.engine.close();
    const { page } = startEngine(first.path);
    await until(async () => (await page.call('listJobs', null))[0].state === 'interrupted');
  });
});
