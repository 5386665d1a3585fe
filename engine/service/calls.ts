import type { Store } from '../../db/store.ts';
import type { WorksheetRow } from '../../db/worksheets.ts';
import { msToWorksheet } from '../language/ms.ts';
import { readWorksheet } from '../language/read.ts';
import type { Worksheet } from '../language/worksheet.ts';
import { confirm } from './confirm.ts';
import type { JobDesk } from './job-desk.ts';
import { ListingReader } from './listing.ts';
import type { Calls, Job, Method, StoredResult, StoredWorksheet } from './messages.ts';
import { requireJob, storedAssignment } from './ownership.ts';
import { assignmentFor, problemFor } from './problem.ts';
import { loadSettings, saveSettings } from './settings.ts';
import { Refusal } from './failure.ts';

type Input<M extends Method> = Calls[M]['input'];
type Output<M extends Method> = Calls[M]['output'];

export type Handlers = {
  [M in Method]: (input: Input<M>) => Promise<Output<M>> | Output<M>;
};

/** What the engine does for each request. */
export function createHandlers(store: Store, desk: JobDesk): Handlers {
  const { worksheets } = store;
  const listings = new ListingReader(store);
  const change = (id: number, action: () => void): null => {
    requireWorksheet(store, id);
    action();
    return null;
  };
  return {
    listWorksheets: ({ search }) => listWorksheets(store, search),
    createWorksheet: ({ name, source }) => loadWorksheet(store, worksheets.create(name, source)),
    loadWorksheet: ({ id }) => loadWorksheet(store, id),
    saveWorksheet: (input) => saveWorksheet(store, input),
    renameWorksheet: ({ id, name }) => change(id, () => worksheets.rename(id, name)),
    deleteWorksheet: ({ id }) => change(id, () => worksheets.delete(id)),
    restoreWorksheet: ({ id }) => change(id, () => worksheets.restore(id)),
    run: (input) => run(store, desk, input),
    listJobs: () => desk.list(),
    loadJob: ({ id }) => loadJob(store, desk.describe(id)),
    pauseJob: ({ id }) => desk.stop(id, 'paused').then(() => null),
    resumeJob: ({ id }) => desk.resume(id),
    cancelJob: ({ id }) => desk.stop(id, 'cancelled').then(() => null),
    deleteJob: ({ id }) => desk.delete(id).then(() => null),
    listElements: ({ id, ...request }) => listings.page(requireJob(store, id).id, request),
    loadSettings: () => loadSettings(store),
    saveSettings(settings) {
      saveSettings(store, settings);
      return loadSettings(store);
    },
  };
}

function requireWorksheet(store: Store, id: number): WorksheetRow {
  const row = store.worksheets.byId(id);
  if (!row) throw new Refusal(`There is no worksheet ${id}.`);
  return row;
}

/** Each word of the search must occur in the name or the text, in any case. */
function listWorksheets(store: Store, search = ''): Output<'listWorksheets'> {
  const words = search.toLowerCase().split(/\s+/);
  const matching = store.worksheets.list().filter(({ name, source }) => {
    const text = `${name}\n${source}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return matching.map(({ id, name, updatedAt }) => ({ id, name, updatedAt }));
}

async function loadWorksheet(store: Store, id: number): Promise<StoredWorksheet> {
  const row = requireWorksheet(store, id);
  const results: StoredResult[] = [];
  for (const { jobId, source, line } of store.worksheets.questionsOf(id)) {
    const result = confirm(store.jobs.result(jobId), { source, line });
    if (result) results.push({ source, jobId, result });
    // Other requests are answered between two checks.
    await new Promise(setImmediate);
  }
  return { ...row, results };
}

function saveWorksheet(store: Store, input: Input<'saveWorksheet'>): Output<'saveWorksheet'> {
  const { worksheets } = store;
  return store.write(() => {
    const stored = requireWorksheet(store, input.id);
    // Another window may have deleted it, and text that is being written must stay in sight.
    worksheets.restore(input.id);
    // The same text is no conflict: it may be a save whose reply was lost.
    const isSaved =
      stored.source === input.source || worksheets.save(input.id, input.source, input.revision);
    const savedId = isSaved ? input.id : worksheets.create(`${stored.name} (copy)`, input.source);
    const { id, name, revision, updatedAt } = requireWorksheet(store, savedId);
    return { id, name, revision, updatedAt };
  });
}

function run(store: Store, desk: JobDesk, input: Input<'run'>): Promise<Job[]> {
  const { worksheetId, source, lines } = input;
  const { name } = requireWorksheet(store, worksheetId);
  const worksheet = requireValid(source);
  const all = worksheet.tasks.map((task) => ({
    task,
    assignment: assignmentFor(worksheet, task, { name, worksheetId }),
  }));
  const chosen = all.filter(({ task }) => lines?.includes(task.line) ?? true);
  const ids = store.write(() => {
    const [present, running] = [all, chosen].map((tasks) => tasks.map((t) => t.assignment.key));
    // The result of a line that was edited stays until that line, or every line, is run.
    for (const question of store.worksheets.questionsOf(worksheetId)) {
      const { key } = requireJob(store, question.jobId);
      const isOnLine = lines?.includes(question.line) ?? true;
      const isReplaced = present.includes(key) ? running.includes(key) : isOnLine;
      if (isReplaced) store.worksheets.forget(question);
    }
    return chosen.map(({ task, assignment }) => {
      const jobId = store.jobs.describe(assignment);
      store.worksheets.ask({ worksheetId, jobId, line: task.line, source });
      return jobId;
    });
  });
  return Promise.all(
    chosen.map(async ({ task, assignment }, i) => {
      const job = await desk.start(ids[i], assignment, problemFor(worksheet, task));
      return { ...job, line: task.line };
    }),
  );
}

function requireValid(source: string): Worksheet {
  const { worksheet, diagnostics } = readWorksheet(source);
  if (worksheet) return worksheet;
  const [{ line, message }] = diagnostics.filter(({ severity }) => severity === 'error');
  throw new Refusal(`Line ${line}: ${message}`);
}

function loadJob(store: Store, job: Job): Output<'loadJob'> {
  const { work, line } = storedAssignment(store, requireJob(store, job.id));
  const result = confirm(store.jobs.result(job.id), { source: work.source, line });
  const source = work.kind === 'basis' ? msToWorksheet(work.source).source : work.source;
  return { job, source: source ?? work.source, result };
}
