import { crc32 } from 'node:zlib';
import type { Connection } from './connection.ts';

/** Well below SQLite's limit on one value. */
export const PART_BYTES = 32 * 2 ** 20;

/**
 * A place in a journal: after `length` entries and drafts, the last of which has this checksum.
 * Each checksum covers the key and all that comes before, so equal marks mean equal histories.
 */
export type Mark = Readonly<{ length: number; checksum: number }>;

export type Contents = Readonly<{
  entries: Uint8Array[];
  drafts: Uint8Array[];
  afterEntries: Mark;
  afterDrafts: Mark;
  /** Something follows that does not match its checksum. */
  isDamaged: boolean;
}>;

export type Item = Readonly<{ data: Uint8Array; isDraft: boolean }>;

type PartRow = Readonly<{ position: number; draft: number; checksum: number; data: Buffer }>;

export function firstMark(key: string): Mark {
  return { length: 0, checksum: crc32(key) };
}

export function nextMark({ length, checksum }: Mark, { data, isDraft }: Item): Mark {
  const header = crc32(`${isDraft ? 'draft' : 'entry'} ${data.length}`, checksum);
  return { length: length + 1, checksum: data.length > 0 ? crc32(data, header) : header };
}

/** The rows of the journals. Callers that write hold a transaction. */
export class JournalTable {
  private readonly db: Connection;

  constructor(db: Connection) {
    this.db = db;
  }

  /** As much of the journal as is sound. */
  read(key: string): Contents {
    const rows = this.db.all<PartRow>(
      `SELECT position, draft, checksum, data FROM entries JOIN journals ON journal_id = id
       WHERE key = ? ORDER BY position, part`,
      key,
    );
    const [entries, drafts]: Uint8Array[][] = [[], []];
    let afterEntries = firstMark(key);
    let afterDrafts = afterEntries;
    for (const parts of Map.groupBy(rows, (row) => row.position).values()) {
      const item = { data: joinParts(parts), isDraft: parts[0].draft === 1 };
      const mark = nextMark(afterDrafts, item);
      if (mark.checksum !== parts[0].checksum || parts[0].position !== afterDrafts.length) {
        return { entries, drafts, afterEntries, afterDrafts, isDamaged: true };
      }
      (item.isDraft ? drafts : entries).push(item.data);
      afterDrafts = mark;
      if (!item.isDraft) afterEntries = mark;
    }
    return { entries, drafts, afterEntries, afterDrafts, isDamaged: false };
  }

  /** Records that the job uses the journal, which is made if need be. Returns the journal's id. */
  link(jobId: number, key: string): number {
    this.db.run('INSERT OR IGNORE INTO journals (key) VALUES (?)', key);
    const id = this.db.value<number>('SELECT id FROM journals WHERE key = ?', key);
    this.db.run('INSERT OR IGNORE INTO job_journals VALUES (?, ?)', jobId, id);
    return id;
  }

  keysOf(jobId: number): string[] {
    const sql = 'SELECT key FROM journals JOIN job_journals ON journal_id = id WHERE job_id = ?';
    return this.db.all<{ key: string }>(sql, jobId).map(({ key }) => key);
  }

  /** Whether the stored journal passes through this mark. */
  reaches(id: number, { length, checksum }: Mark): boolean {
    return length === 0 || this.at(id, length - 1)?.checksum === checksum;
  }

  at(id: number, position: number): Pick<PartRow, 'draft' | 'checksum'> | undefined {
    const sql = 'SELECT draft, checksum FROM entries WHERE journal_id = ? AND position = ?';
    return this.db.get(sql, id, position);
  }

  /** `mark` is the place just after the item. */
  insert(id: number, { data, isDraft }: Item, mark: Mark): void {
    const partCount = Math.max(1, Math.ceil(data.length / PART_BYTES));
    for (let part = 0; part < partCount; part++) {
      const bytes = data.subarray(part * PART_BYTES, (part + 1) * PART_BYTES);
      const values = [id, mark.length - 1, part, Number(isDraft), mark.checksum, bytes];
      this.db.run('INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)', ...values);
    }
  }

  truncate(id: number, length: number): void {
    this.db.run('DELETE FROM entries WHERE journal_id = ? AND position >= ?', id, length);
  }

  /** Each damaged journal with the length of its sound beginning. */
  damaged(): { id: number; length: number }[] {
    const journals = this.db.all<{ id: number; key: string }>('SELECT id, key FROM journals');
    return journals.flatMap(({ id, key }) => {
      const { isDamaged, afterDrafts } = this.read(key);
      return isDamaged ? [{ id, length: afterDrafts.length }] : [];
    });
  }
}

/** A plain array: `slice` on a Buffer would not copy. */
function joinParts(parts: readonly PartRow[]): Uint8Array {
  const bytes = parts.length === 1 ? parts[0].data : Buffer.concat(parts.map(({ data }) => data));
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}
