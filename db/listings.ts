import { gunzipSync, gzipSync } from 'node:zlib';
import type { Connection } from './connection.ts';
import { StorageError } from './storage-error.ts';

/** JSON data: `heads` is what a search reads, `body` what a page of the list shows. */
export type Block = Readonly<{ heads: unknown; body: unknown }>;

/** The elements of procedures, in numbered blocks. A block's id changes whenever it does. */
export class ListingTable {
  private readonly db: Connection;

  constructor(db: Connection) {
    this.db = db;
  }

  blockIds(jobId: number): number[] {
    const sql = 'SELECT id FROM listings WHERE job_id = ? ORDER BY position';
    return this.db.all<{ id: number }>(sql, jobId).map(({ id }) => id);
  }

  read(blockId: number, column: keyof Block): unknown {
    const bytes = this.db.value<Buffer>(`SELECT ${column} FROM listings WHERE id = ?`, blockId);
    try {
      return JSON.parse(gunzipSync(bytes).toString());
    } catch {
      throw new StorageError('The saved list of elements is damaged. Run the line again.');
    }
  }

  /** Replaces the blocks from `position` on. They are packed before the database is locked. */
  replace(jobId: number, position: number, blocks: Iterable<Block>): void {
    const rows = Array.from(blocks, ({ heads, body }) => [pack(heads), pack(body)]);
    this.db.write(() => {
      this.db.run('DELETE FROM listings WHERE job_id = ? AND position >= ?', jobId, position);
      const sql = 'INSERT INTO listings (job_id, position, heads, body) VALUES (?, ?, ?, ?)';
      rows.forEach((row, i) => this.db.run(sql, jobId, position + i, ...row));
    });
  }
}

/** gzip brings its own checksum. */
function pack(value: unknown): Buffer {
  return gzipSync(JSON.stringify(value), { level: 1 });
}
