// node db/testing/make-fixture.ts
// Writes the fixture of the current schema version. That of a released version must never change.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { worksheetOf } from '../../engine/language/testing/worksheet.ts';
import { runBasis } from '../../engine/service/basis-job.ts';
import { runLine } from '../../engine/service/line-job.ts';
import { assignmentFor, problemFor, readSystem } from '../../engine/service/problem.ts';
import { Session, type Report } from '../../engine/service/session.ts';
import { BRAID_MS, braidBasis, SLOW_GOAL, SOLVABLE } from '../../engine/service/testing/inputs.ts';
import { MIGRATIONS } from '../schema.ts';

/** Each paused job has saved at least this much. */
const SAVED_BYTES = 15_000;

// Short slices, so that a job can be paused early.
process.env.COFACTOR_CHECKPOINT_MS = '1';

const folder = mkdtempSync(join(tmpdir(), 'cofactor-fixture-'));
const databasePath = join(folder, 'fixture.db');

async function withSession<T>(seconds: number, body: (session: Session) => Promise<T>): Promise<T> {
  const { signal } = new AbortController();
  const limits = { threads: 1, memoryMegabytes: 4000, seconds, signal };
  const session = await Session.open({ databasePath, ...limits, onProgress() {}, onNotice() {} });
  return body(session).finally(() => session.close());
}

async function pause(run: (session: Session) => Promise<Report<unknown>>): Promise<void> {
  for (let seconds = 0.002, bytes = 0; bytes < SAVED_BYTES; seconds *= 1.2) {
    bytes = await withSession(seconds, async (session) => {
      const { state, jobId } = await run(session);
      if (state !== 'paused') throw new Error(`Job ${jobId} is ${state}, and should be paused.`);
      return session.store!.jobs.bytes(jobId!);
    });
  }
}

function runFirstLine(session: Session, source: string, worksheetId?: number) {
  const worksheet = worksheetOf(source);
  const [task] = worksheet.tasks;
  const assignment = assignmentFor(worksheet, task, { name: 'Fixture', worksheetId });
  return runLine(session, assignment, problemFor(worksheet, task));
}

const work = {
  kind: 'basis',
  source: BRAID_MS,
  characteristic: 0,
  maxDegree: 11,
  exact: false,
} as const;
await pause((session) => runBasis(session, { title: 'braid.ms', system: readSystem(work), work }));
await pause((session) =>
  runFirstLine(session, `field GF(32003)\n${braidBasis('up to degree 10')}`),
);
await pause((session) => runFirstLine(session, SLOW_GOAL));
await withSession(60, async (session) => {
  const { worksheets } = session.store!;
  const worksheetId = worksheets.create('An inner inverse solves', SOLVABLE);
  const { jobId, result } = await runFirstLine(session, SOLVABLE, worksheetId);
  worksheets.ask({ worksheetId, jobId: jobId!, line: result.line, source: SOLVABLE });
  session.store!.shrink();
});

copyFileSync(databasePath, new URL(`../fixtures/version-${MIGRATIONS.length}.db`, import.meta.url));
rmSync(folder, { recursive: true });
