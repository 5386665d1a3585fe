import { formatRational } from '../algebra/rational.ts';
import type { Journal } from './journal.ts';
import type { Presentation } from './presentation.ts';
import { decodeDraft, decodeEntry, encodeRecord, type DraftRecord, type Entry } from './records.ts';

/** All that determines the rounds of a basis. Names play no part. */
export function mathematicsOf({ field, quiver, order, generators, degrees }: Presentation): string {
  return JSON.stringify([
    field.characteristic,
    quiver.spaces.length,
    quiver.arrows.map(({ from, to }) => [from, to]),
    [order.ranks, order.weights, order.blocks, degrees ?? null],
    generators.map(({ from, terms }) => [
      from,
      ...terms.flatMap(({ coefficient, word }) => [formatRational(coefficient), word.join(' ')]),
    ]),
  ]);
}

/** A basis's journal as records: read to its end, then written. Without a journal it keeps nothing. */
export class BasisJournal {
  /** Whether anything saved has been used. */
  resumed = false;
  private readonly journal?: Journal;
  private position = 0;
  private hasAppended = false;

  constructor(journal?: Journal) {
    this.journal = journal;
  }

  get isKept(): boolean {
    return this.journal !== undefined;
  }

  /** The first saved entry that has not been passed. */
  peek(): Entry | undefined {
    const entry = this.journal?.saved[this.position];
    return entry && decodeEntry(entry);
  }

  pass(): void {
    this.position++;
    this.resumed = true;
  }

  /** The saved drafts, if the round in hand is the one after the saved entries. */
  savedDrafts(): DraftRecord[] {
    const drafts = this.hasAppended ? [] : (this.journal?.drafts ?? []);
    this.resumed ||= drafts.length > 0;
    return drafts.map(decodeDraft);
  }

  append(entry: Entry): void {
    this.journal?.append(encodeRecord(entry));
    this.hasAppended = true;
  }

  draft(draft: DraftRecord): void {
    this.journal?.draft(encodeRecord(draft));
  }
}
