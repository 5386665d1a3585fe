import { decodeJson, encodeJson, type Journal } from '../../groebner/journal.ts';

/** Where a lane stands: the work that it allows itself, and the turn that comes next. */
export type Cursor = Readonly<{ effort: number; turn: number }>;

/** Below this effort a lane is back where it was in no time, so nothing is written. */
const WORTH_SAVING = 30_000;

/** The cursors of one goal's lanes. The last entry for a lane counts. */
export class Cursors {
  private readonly journal: Journal;
  private readonly saved: Map<string, Cursor>;

  constructor(journal: Journal) {
    this.journal = journal;
    this.saved = new Map(journal.saved.map((entry) => decodeJson(entry) as [string, Cursor]));
  }

  of(lane: string): Cursor | undefined {
    return this.saved.get(lane);
  }

  save(lane: string, cursor: Cursor): void {
    if (cursor.effort >= WORTH_SAVING) this.journal.append(encodeJson([lane, cursor]));
  }
}
