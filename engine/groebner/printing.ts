import type { Basis, Element } from './basis.ts';
import type { BlockRow } from './block.ts';
import { lineWriter, type Notation } from './ms-lines.ts';
import { newBatchId, sharedArray, type Printing } from './shift.ts';
import { pacer, type Steps } from './steps.ts';
import type { Team } from './team.ts';

/** Helpers are called in once printing has taken this long. */
const SOLO_MILLISECONDS = 30;

export type PrintOptions = Readonly<{ notation: Notation; basis: Basis; team?: Team }>;

/** One line for each row. Helpers begin with the last, and take only rows that are elements. */
export function* printRows(
  rows: readonly (BlockRow | Element)[],
  { notation, basis, team }: PrintOptions,
): Steps<string[]> {
  const write = lineWriter(notation);
  const lines = new Array<string>(rows.length);
  const helpAt = performance.now() + SOLO_MILLISECONDS;
  const due = pacer();
  let printing: Printing | undefined;
  try {
    for (let index = 0; index < rows.length; index++) {
      if (printing && Atomics.exchange(printing.taken, index, 1) !== 0 && !lines[index]) {
        for (const delivery of team!.collect()) {
          if (delivery.batch !== printing.id || !('lines' in delivery)) continue;
          delivery.indices.forEach((at, i) => (lines[at] = delivery.lines[i]));
        }
      }
      lines[index] ??= write(rows[index]);
      if (!due()) continue;
      if (team && !printing && performance.now() > helpAt) {
        const elements = Int32Array.from(rows.map((row) => ('id' in row ? row.id : -1)));
        const taken = sharedArray(rows.length).fill(1, 0, index + 1);
        team.print(basis, (printing = { id: newBatchId(), notation, elements, taken }));
      }
      yield;
    }
    return lines;
  } finally {
    printing?.taken.fill(1);
  }
}
