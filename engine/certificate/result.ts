import type { NamedPolynomial } from '../algebra/named.ts';
import type { Setting } from '../language/worksheet.ts';
import type { Certificate, Counterexample } from './format.ts';

export const RESULT_FORMAT = 'cofactor-result/1';

declare const checked: unique symbol;

/** Only the checker makes one of these. */
export type Proved = Readonly<{
  [checked]: true;
  status: 'proved';
  /** The widest setting that the proof covers. */
  holdsIn: Setting;
  /** `integers`: in every ring. Otherwise the field, as `QQ` or `GF(2)`. */
  coefficients: string;
  /** In worksheet syntax, by unknown. */
  witnesses: Readonly<Record<string, string>>;
  /** The texts of the assumptions, written or implied by an inverse, with their lines. */
  hypotheses: readonly Readonly<{ line: number; text: string; used: boolean }>[];
  certificate: Certificate;
}>;

export type Refuted = Readonly<{
  status: 'refuted';
  counterexample: Counterexample;
  /** The part of the goal that fails. */
  fails: string;
}>;

export type Attempt = Readonly<{ method: string; reached: string }>;

/** `unprovable`: a complete basis leaves a remainder. `open`: not found yet. */
export type Undecided = Readonly<{
  status: 'open' | 'unprovable';
  tried: readonly Attempt[];
  /** What is left of each identity that is not yet proved. */
  normalForms: readonly NamedPolynomial[];
  remark?: string;
}>;

/** `method` names the search that found the proof or its witnesses. */
export type Verdict = (Proved & Readonly<{ method?: string }>) | Refuted | Undecided;

export type Answer = Readonly<{
  status: 'complete' | 'truncated' | 'open';
  count: number;
  /** Leading term first. */
  elements: readonly NamedPolynomial[];
  /** For each element its spaces, or null if it does not fit the quiver. */
  types: readonly (readonly [from: string, to: string] | null)[];
  /** `probable`: lifted from primes and not verified in rational arithmetic. */
  certainty: 'exact' | 'probable';
  method?: string;
  /** Absent while it is undecided. A dimension past 2^53 is a string of digits. */
  dimension?: number | string;
  /** The number of normal paths of each length from 0. */
  hilbert?: readonly (number | string)[];
  /** For `normal_form`. Absent where a partial basis leaves it undecided. */
  member?: boolean;
  remark?: string;
}>;

export type Result = Readonly<{ line: number; seconds: number; resumed: boolean }> &
  ((Readonly<{ kind: 'prove' }> & Verdict) | (Readonly<{ kind: 'compute' }> & Answer));
