import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Job } from '../service/messages.ts';
import { SavedWork } from '../service/saved-work.ts';
import { EXIT, type ExitCode } from './exit.ts';
import type { DatabaseFlags } from './flags.ts';
import { databasePathOf, quoted, requireDatabase } from './foreground.ts';
import { printJson, printLines } from './output.ts';
import { counted, formatBytes, formatProgress, formatSeconds, tabulate } from './wording.ts';

const JOBS_FORMAT = 'cofactor-jobs/1';

const DESCRIPTION_LENGTH = 70;

export type JobsFlags = DatabaseFlags & Readonly<{ json?: boolean }>;

export async function listCommand(flags: JobsFlags): Promise<ExitCode> {
  const path = databasePathOf(flags);
  if (existsSync(path)) return withSavedWork(path, (saved) => printJobs(saved.list(), flags));
  await printJobs([], flags);
  return EXIT.success;
}

export function deleteCommand(ids: readonly number[], flags: JobsFlags): Promise<ExitCode> {
  return withSavedWork(requireDatabase(flags), (saved) => {
    const deleted = saved.delete(ids);
    return printLines(deleted.map(({ id, statement }) => `Deleted job ${id}: ${statement}`));
  });
}

export function exportCommand(id: number, file: string, flags: JobsFlags): Promise<ExitCode> {
  return withSavedWork(requireDatabase(flags), (saved) => {
    saved.export(id, resolve(file));
    return printLines([
      `Exported job ${id}. To go on with it: cofactor resume 1 --db ${quoted(file)}`,
    ]);
  });
}

export function importCommand(file: string, flags: JobsFlags): Promise<ExitCode> {
  return withSavedWork(databasePathOf(flags), (saved) =>
    printJobs(saved.import(resolve(file)), flags),
  );
}

export function repairCommand(flags: JobsFlags): Promise<ExitCode> {
  return withSavedWork(requireDatabase(flags), (saved) => {
    const repair = saved.repair();
    if (!repair) return printLines(['All saved work is sound.']);
    return printLines([
      `Cut ${counted(repair.journals, 'damaged computation')} back to the last sound checkpoint.`,
      `The database as it was is in ${repair.backup}.`,
    ]);
  });
}

async function withSavedWork(
  path: string,
  action: (saved: SavedWork) => Promise<void>,
): Promise<ExitCode> {
  const saved = new SavedWork(path);
  try {
    await action(saved);
    return EXIT.success;
  } finally {
    saved.close();
  }
}

function printJobs(jobs: readonly Job[], { json }: JobsFlags): Promise<void> {
  if (json) return printJson({ format: JOBS_FORMAT, jobs: jobs.map(jobEntry) });
  if (jobs.length === 0) return printLines(['There is no saved work.']);
  const heading = ['ID', 'STATE', 'REACHED', 'TIME', 'SIZE', 'JOB'];
  return printLines(tabulate([heading, ...jobs.map(jobCells)], 'left'));
}

function jobEntry(job: Job): unknown {
  const { id, state, message, title, line, statement, progress, seconds, bytes } = job;
  const updated = new Date(job.updatedAt).toISOString();
  return { id, state, message, title, line, statement, progress, seconds, bytes, updated };
}

function jobCells({ id, state, progress, seconds, bytes, title, statement }: Job): string[] {
  const reached = progress && state !== 'done' ? formatProgress(progress) : '';
  const text = `${title}: ${statement}`;
  const job = text.length > DESCRIPTION_LENGTH ? `${text.slice(0, DESCRIPTION_LENGTH - 1)}…` : text;
  return [`${id}`, state, reached, formatSeconds(seconds), formatBytes(bytes), job];
}
