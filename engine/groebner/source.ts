import type { Overlap } from './ambiguities.ts';
import type { BlockRow } from './block.ts';

/** A polynomial to reduce: an overlap's S-polynomial, or one given outright. */
export type Source = Overlap | BlockRow;

export function isOverlap(source: Source): source is Overlap {
  return 'shared' in source;
}
