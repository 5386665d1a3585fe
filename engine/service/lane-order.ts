import type { Answer } from '../certificate/result.ts';
import type { BasisProgress } from '../groebner/steps.ts';
import type { Outcome, Past } from './lane.ts';
import type { Finding } from './problem.ts';
import type { Work } from './work.ts';

/** What a job worker is told to run. */
export type LaneOrder = Readonly<{
  work: Work;
  /** A goal's part of the portfolio. */
  share?: Readonly<{ index: number; count: number }>;
  /** The size of a procedure's team. */
  threads: number;
  seconds: number;
  memoryBytes: number;
  cacheBytes: number;
  saving?: Readonly<{ databasePath: string; jobId: number; past: Past }>;
}>;

export type ToWorker = Readonly<{ type: 'run'; order: LaneOrder } | { type: 'stop' }>;

/** Answers come without their elements, which the lane stores. */
type LaneNews = Readonly<
  { type: 'progress'; progress: BasisProgress | undefined } | { type: 'answer'; answer: Answer }
>;

export type LaneListener = Readonly<{ signal: AbortSignal; onNews(news: LaneNews): void }>;

export type FromWorker =
  | LaneNews
  | Readonly<
      /** Its first message: its code has loaded. */
      | { type: 'ready' }
      /** It has heard the request to stop, and is saving. */
      | { type: 'stopping' }
      | { type: 'outcome'; outcome: Outcome<Finding> }
    >;
