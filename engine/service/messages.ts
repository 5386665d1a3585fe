import type { Answer, Result } from '../certificate/result.ts';
import type { BasisProgress } from '../groebner/steps.ts';

/** Times are milliseconds since 1970. */
export type WorksheetSummary = Readonly<{ id: number; name: string; updatedAt: number }>;

/** A result with the text that it answers: it is stale once that text's mathematics has changed. */
export type StoredResult = Readonly<{ source: string; jobId: number; result: Result }>;

export type StoredWorksheet = WorksheetSummary &
  Readonly<{ source: string; revision: number; results: readonly StoredResult[] }>;

/** `interrupted`: its owner died or quit. `paused`: by the user, a time limit or the memory budget. */
export type JobState =
  'queued' | 'running' | 'paused' | 'interrupted' | 'cancelled' | 'failed' | 'done';

export type Job = Readonly<{
  id: number;
  worksheetId?: number;
  title: string;
  line: number;
  statement: string;
  state: JobState;
  /** Why it paused or failed. */
  message?: string;
  /** It is running in another process. */
  foreign: boolean;
  progress?: BasisProgress;
  /** Over all its runs. */
  seconds: number;
  bytes: number;
  updatedAt: number;
}>;

export type Settings = Readonly<{
  memoryMegabytes: number;
  threads: number;
  /** A goal pauses after this long; 0 for never. Procedures run until stopped. */
  goalSeconds: number;
}>;

/** Words are operator names. An element matches if its leading word does. */
export type ElementFilter = Readonly<{
  prefix?: readonly string[];
  suffix?: readonly string[];
  contains?: readonly string[];
  from?: string;
  to?: string;
}>;

export type ElementPage = Pick<Answer, 'elements' | 'types'> & Readonly<{ total: number }>;

type Call<Input, Output> = Readonly<{ input: Input; output: Output }>;
type Id = Readonly<{ id: number }>;

/** Every request that the page can make. Results cross the port without their `elements`. */
export type Calls = {
  listWorksheets: Call<Readonly<{ search?: string }>, readonly WorksheetSummary[]>;
  createWorksheet: Call<Readonly<{ name: string; source: string }>, StoredWorksheet>;
  loadWorksheet: Call<Id, StoredWorksheet>;
  /** If `revision` is not the stored one, another window has saved: the text becomes a new copy. */
  saveWorksheet: Call<
    Id & Readonly<{ source: string; revision: number }>,
    WorksheetSummary & Readonly<{ revision: number }>
  >;
  renameWorksheet: Call<Id & Readonly<{ name: string }>, null>;
  deleteWorksheet: Call<Id, null>;
  restoreWorksheet: Call<Id, null>;
  /** Starts or goes on with a job for each of these lines, or for every task. */
  run: Call<
    Readonly<{ worksheetId: number; source: string; lines?: readonly number[] }>,
    readonly Job[]
  >;
  listJobs: Call<null, readonly Job[]>;
  loadJob: Call<Id, Readonly<{ job: Job; source: string; result?: Result }>>;
  pauseJob: Call<Id, null>;
  resumeJob: Call<Id, Job>;
  /** Stops it and takes it off the list of work to resume; its bases stay for other jobs. */
  cancelJob: Call<Id, null>;
  /** Also deletes the saved work that no other job uses. */
  deleteJob: Call<Id, null>;
  /** Of a finished, paused or running procedure. */
  listElements: Call<
    Id & Readonly<{ filter: ElementFilter; offset: number; limit: number }>,
    ElementPage
  >;
  loadSettings: Call<null, Settings>;
  saveSettings: Call<Settings, Settings>;
};

export type Method = keyof Calls;

export type Request = {
  [M in Method]: Readonly<{ id: number; method: M; input: Calls[M]['input'] }>;
}[Method];

export type EngineEvent = Readonly<
  /** On each change of state, and a few times a second while it runs. */
  | { type: 'job'; job: Job }
  /** When a job ends or pauses, and as a running procedure finds elements. */
  | ({ type: 'result'; worksheetId?: number } & StoredResult)
  /** From the host. Requests in flight are lost; a new engine takes the next ones. */
  | { type: 'engine-died'; message: string }
  /** The database cannot be opened or written. */
  | { type: 'storage-failed'; message: string }
>;

export type EngineMessage =
  | Readonly<{ type: 'reply'; id: number; output: Calls[Method]['output'] }>
  | Readonly<{ type: 'refusal'; id: number; message: string }>
  | EngineEvent;
