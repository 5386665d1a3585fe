import { plural } from '../ui/format.ts';
import type { Notice, Notices } from './notices.svelte.ts';
import type { Workbench } from './workbench.ts';

/** A new engine is there sooner than this, and then the gap is not worth a message. */
const PATIENCE_MILLISECONDS = 1000;
const REPEAT_MILLISECONDS = 5000;
const LISTED_JOBS = 4;

/** Tells the user when the engine is lost or back, and offers to go on with what was cut short. */
export function watchEngine(workbench: Workbench): void {
  const { port, notices } = workbench;
  let lossTimer: ReturnType<typeof setTimeout> | undefined;
  let death: string | undefined;
  const storageFailed = storageReporter(notices);
  port.listen((event) => {
    if (event.type === 'storage-failed') {
      storageFailed(event.message);
    } else if (event.type === 'engine-died') {
      death = event.message;
      offerToResume(workbench, death);
    } else if (event.type === 'disconnected') {
      lossTimer = setTimeout(() => notices.show(lossNotice(workbench)), PATIENCE_MILLISECONDS);
    } else if (event.type === 'connected' && lossTimer !== undefined) {
      const cause = death;
      clearTimeout(lossTimer);
      lossTimer = death = undefined;
      notices.dismiss('connection');
      void notices.attempt(() => catchUp(workbench, cause));
    }
  });
}

/** Loads the jobs as they now stand, and lists those that were interrupted. */
export async function catchUp(workbench: Workbench, cause?: string): Promise<void> {
  const { jobs, desk } = workbench;
  await jobs.refresh();
  await desk.loadJobs();
  if (jobs.interrupted.length > 0) offerToResume(workbench, cause);
}

/** Saving is tried again every few seconds, and a dismissed notice must not return that often. */
function storageReporter(notices: Notices): (text: string) => void {
  let last = { text: '', time: 0 };
  return (text) => {
    const isRepeat = text === last.text && Date.now() - last.time < REPEAT_MILLISECONDS;
    last = { text, time: Date.now() };
    if (!isRepeat) notices.show({ topic: 'storage', tone: 'error', text });
  };
}

function lossNotice(workbench: Workbench): Notice {
  return {
    topic: 'connection',
    tone: 'error',
    text: 'The connection to the engine is lost. Trying again; your text stays in this window.',
    action: { label: 'Save to a file', perform: () => workbench.perform('save') },
  };
}

function offerToResume({ jobs, notices }: Workbench, cause = ''): void {
  const { interrupted } = jobs;
  if (interrupted.length === 0) return notices.show({ topic: 'engine', tone: 'info', text: cause });
  const count = plural(interrupted.length, 'computation was', 'computations were');
  const resumeAll = (): Promise<unknown> =>
    Promise.all(jobs.interrupted.map(({ id }) => jobs.resume(id)));
  notices.show({
    topic: 'interrupted',
    tone: 'warning',
    text: `${cause} ${count} interrupted.`.trim(),
    details: interrupted.slice(0, LISTED_JOBS).map((job) => `${job.title} · ${job.statement}`),
    action: {
      label: interrupted.length === 1 ? 'Resume' : 'Resume all',
      perform: () => notices.attempt(resumeAll),
    },
  });
}
