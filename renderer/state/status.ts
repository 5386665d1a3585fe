import type { Result } from '../../engine/certificate/result.ts';
import type { Job, JobState } from '../../engine/service/messages.ts';
import type { Card } from './cards.ts';
import { isActive } from './jobs.svelte.ts';

export type Status = 'idle' | 'stale' | Exclude<JobState, 'done'> | Result['status'];

export const STATUS_LABELS: Readonly<Record<Status, string>> = {
  idle: 'Not run yet',
  stale: 'Stale',
  queued: 'Waiting',
  running: 'Running',
  paused: 'Paused',
  interrupted: 'Interrupted',
  cancelled: 'Cancelled',
  failed: 'Failed',
  proved: 'Proved',
  refuted: 'Refuted',
  unprovable: 'Does not follow',
  open: 'Still open',
  complete: 'Complete',
  truncated: 'Truncated',
};

/** Red is kept for what is known to be false. */
export const STATUS_COLOURS: Readonly<Record<Status, string>> = {
  idle: 'var(--text-muted)',
  stale: 'var(--warn)',
  queued: 'var(--text-muted)',
  running: 'var(--accent)',
  paused: 'var(--text-muted)',
  interrupted: 'var(--warn)',
  cancelled: 'var(--text-muted)',
  failed: 'var(--warn)',
  proved: 'var(--good)',
  refuted: 'var(--bad)',
  unprovable: 'var(--warn)',
  open: 'var(--text-muted)',
  complete: 'var(--good)',
  truncated: 'var(--accent)',
};

/** How a run stands, whether or not it is stale. */
export function runStatus(result: Result | undefined, job: Job | undefined): Status {
  if (!job || job.state === 'done') return result?.status ?? 'idle';
  const settled = result !== undefined && result.status !== 'open';
  return settled && !isActive(job) ? result.status : job.state;
}

/** What may be said of the text as it now stands. */
export function cardStatus({ run, stale }: Card, job: Job | undefined): Status {
  return stale ? 'stale' : runStatus(run?.result, job);
}
