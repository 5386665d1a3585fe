import type { JobDescription } from '../../db/jobs.ts';

/** `exact`: over QQ, rational arithmetic throughout. */
type LineWork = Readonly<{ kind: 'line'; source: string; line: number; exact: boolean }>;

/** `source` is the text of an .ms file. */
export type BasisWork = Readonly<{
  kind: 'basis';
  source: string;
  characteristic: number;
  maxDegree?: number;
  exact: boolean;
}>;

/** All that a job needs to start again, in any thread or process. It is stored as JSON. */
export type Work = LineWork | BasisWork;

export type Assignment = JobDescription & Readonly<{ work: Work }>;
