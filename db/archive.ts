import type { Connection } from './connection.ts';
import { JournalTable, nextMark, type Mark } from './journals.ts';
import { damagedWork } from './storage-error.ts';

/** The engine's `Journal`. */
type OpenJournal = Readonly<{
  saved: readonly Uint8Array[];
  drafts: readonly Uint8Array[];
  append(entry: Uint8Array): void;
  draft(entry: Uint8Array): void;
}>;

/** One opener of a journal: how far it has been flushed, and what it has written since. */
type Writer = {
  readonly key: string;
  afterEntries: Mark;
  afterDrafts: Mark;
  entries: Uint8Array[];
  drafts: Uint8Array[];
};

/**
 * The journals of one job. Writes are held until `flush`. A write is kept only where the stored
 * journal is just what its writer has seen and written, so of two writers that differ the first
 * wins, and one that has been repeating another's entries takes over where that one stopped.
 */
export class SqliteArchive {
  private readonly db: Connection;
  private readonly table: JournalTable;
  private readonly jobId: () => number;
  /** In the order of their first write. */
  private readonly unflushed = new Set<Writer>();
  private readonly unlinked = new Set<string>();

  /** `jobId` is first called by a flush, so a job that only reads need not be stored. */
  constructor(db: Connection, jobId: () => number) {
    this.db = db;
    this.table = new JournalTable(db);
    this.jobId = jobId;
  }

  open(key: string): OpenJournal {
    if ([...this.unflushed].some((writer) => writer.key === key)) this.flush();
    const { entries, drafts, afterEntries, afterDrafts, isDamaged } = this.table.read(key);
    if (isDamaged) throw damagedWork(this.db.path);
    if (afterDrafts.length > 0) this.unlinked.add(key);
    const writer: Writer = { key, afterEntries, afterDrafts, entries: [], drafts: [] };
    return { saved: entries, drafts, ...this.writing(writer) };
  }

  /** One transaction, which `alongside` joins. If it fails the writes are still held. */
  flush(alongside?: (jobId: number) => void): void {
    const jobId = this.jobId();
    const flushed = this.db.write(() => {
      for (const key of this.unlinked) this.table.link(jobId, key);
      alongside?.(jobId);
      return [...this.unflushed].map((writer) => [writer, this.store(jobId, writer)] as const);
    });
    for (const [writer, marks] of flushed)
      Object.assign(writer, marks, { entries: [], drafts: [] });
    this.unflushed.clear();
    this.unlinked.clear();
  }

  /** Apart from `open`, so that these functions do not keep the saved entries alive. */
  private writing(writer: Writer): Pick<OpenJournal, 'append' | 'draft'> {
    return {
      append: (entry) => {
        writer.entries.push(entry);
        writer.drafts = [];
        this.unflushed.add(writer);
      },
      draft: (entry) => {
        writer.drafts.push(entry);
        this.unflushed.add(writer);
      },
    };
  }

  private store(jobId: number, writer: Writer): Pick<Writer, 'afterEntries' | 'afterDrafts'> {
    const id = this.table.link(jobId, writer.key);
    let { afterEntries, afterDrafts } = writer;
    for (const data of writer.entries) {
      afterEntries = afterDrafts = this.storeEntry(id, afterEntries, data);
    }
    for (const data of writer.drafts) afterDrafts = this.storeDraft(id, afterDrafts, data);
    return { afterEntries, afterDrafts };
  }

  private storeEntry(id: number, before: Mark, data: Uint8Array): Mark {
    const item = { data, isDraft: false };
    const after = nextMark(before, item);
    const isTaken = this.table.at(id, before.length)?.draft === 0;
    if (!isTaken && this.table.reaches(id, before)) {
      this.table.truncate(id, before.length);
      this.table.insert(id, item, after);
    }
    return after;
  }

  private storeDraft(id: number, before: Mark, data: Uint8Array): Mark {
    const item = { data, isDraft: true };
    const after = nextMark(before, item);
    const isTaken = this.table.at(id, before.length) !== undefined;
    if (!isTaken && this.table.reaches(id, before)) this.table.insert(id, item, after);
    return after;
  }
}
