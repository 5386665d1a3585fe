import type { Field } from '../algebra/field.ts';
import type { WordComparison } from '../algebra/order.ts';
import type { Integers } from './block.ts';
import type { NodeRow } from './columns.ts';
import type { Drafts } from './drafts.ts';
import type { Pivot } from './echelon.ts';
import type { Source } from './source.ts';
import type { Tables } from './tables.ts';

/** One round: bring the normal forms of these sources to reduced echelon form. */
export type Round = Readonly<{
  field: Field;
  compare: WordComparison;
  tables: Tables;
  drafts: Drafts;
  sources: readonly Source[];
  tracing: boolean;
  /** Told how many sources are still to be reduced. */
  setWaiting(count: number): void;
}>;

/** The new elements, by increasing leading word. */
export type Found = readonly Pivot<NodeRow<Integers>>[];
