import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BasisProgress } from '../groebner/steps.ts';
import { Refusal } from '../service/failure.ts';
import { defaultDatabasePath } from '../service/paths.ts';
import { Session, type Report } from '../service/session.ts';
import { defaultSettings } from '../service/settings.ts';
import { onStopSignal } from '../service/signals.ts';
import { EXIT } from './exit.ts';
import type { DatabaseFlags, WorkFlags } from './flags.ts';
import { outputClosed, say, showStatus } from './output.ts';
import { counted, formatProgress, formatSeconds } from './wording.ts';

/** Where standard error is no terminal, progress is a line this often. */
const LOG_SECONDS = 10;

const ECHO_MILLISECONDS = 1000;

export function databasePathOf({ db }: DatabaseFlags): string {
  return db ? resolve(db) : defaultDatabasePath();
}

/** For commands that only use saved work, so that a mistyped path makes no new file. */
export function requireDatabase(flags: DatabaseFlags): string {
  const path = databasePathOf(flags);
  if (!existsSync(path)) throw new Refusal(`There is no saved work: ${path} does not exist.`);
  return path;
}

/** Runs `body` in a session that Ctrl-C stops and saves. `seconds` is the default time limit. */
export async function withSession<T>(
  flags: WorkFlags,
  seconds: number,
  body: (session: Session) => Promise<T>,
): Promise<T> {
  const defaults = defaultSettings();
  const stop = new AbortController();
  onStopSignal(() => stop.abort());
  leaveOnSecondInterrupt();
  outputClosed.addEventListener('abort', () => stop.abort());
  const session = await Session.open({
    databasePath: flags.db === false ? undefined : databasePathOf(flags),
    threads: flags.threads ?? defaults.threads,
    memoryMegabytes: flags.memory ?? defaults.memoryMegabytes,
    seconds: flags.timeout ?? seconds,
    signal: stop.signal,
    onProgress: flags.quiet ? () => {} : progressMeter(),
    onNotice: say,
  });
  try {
    return await body(session);
  } finally {
    showStatus('');
    session.close();
  }
}

/** For one who will not wait for a long output. A sooner repeat is the launcher's echo. */
function leaveOnSecondInterrupt(): void {
  let first: number | undefined;
  process.on('SIGINT', () => {
    first ??= performance.now();
    if (performance.now() - first > ECHO_MILLISECONDS) process.exit(EXIT.open);
  });
}

function progressMeter(): (progress: BasisProgress | undefined, seconds: number) => void {
  let logged = performance.now();
  return (progress, seconds) => {
    if (seconds < 1) return;
    const waiting = progress && counted(progress.waiting, 'ambiguity', 'ambiguities');
    const state = progress ? `${formatProgress(progress)}, ${waiting} waiting` : 'searching';
    const text = `${formatSeconds(seconds)}: ${state}`;
    if (process.stderr.isTTY) return showStatus(text);
    if (performance.now() - logged < 1000 * LOG_SECONDS) return;
    logged = performance.now();
    say(text);
  };
}

/** Why a job has not ended, and how to go on with it. */
export function howToGoOn(report: Report<unknown>, { options }: Session): string[] {
  const { reason, message, jobId } = report;
  if (reason === 'finished' || report.failure?.kind === 'storage') return [];
  const causes = [message ?? 'Interrupted.'];
  if (reason === 'memory') causes.push('The flag is --memory.');
  if (reason === 'heap') causes.push('With --memory, and on resuming, it is as large as needed.');
  if (report.isBehind) causes.push('It was still loading, so more is saved than is shown.');
  const cause = causes.join(' ');
  const { databasePath } = options;
  if (databasePath === undefined) return [cause, 'With --no-db nothing is saved.'];
  if (jobId === undefined) return [cause];
  const flag = databasePath === defaultDatabasePath() ? '' : ` --db ${quoted(databasePath)}`;
  return [cause, `The work is saved. To go on: cofactor resume ${jobId}${flag}`];
}

/** As a shell takes it. */
export function quoted(path: string): string {
  if (/^[\w./:-]+$/.test(path)) return path;
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}
