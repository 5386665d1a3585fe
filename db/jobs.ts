import { crc32 } from 'node:zlib';
import type { Connection } from './connection.ts';

/** `work` is JSON data from which the job can start again. */
export type JobDescription = Readonly<{
  key: string;
  worksheetId?: number;
  title: string;
  line: number;
  statement: string;
  work: unknown;
}>;

export type JobRow = Readonly<{
  id: number;
  key: string;
  worksheetId: number | null;
  title: string;
  line: number;
  statement: string;
  state: string;
  message: string | null;
  /** JSON. */
  progress: string | null;
  seconds: number;
  updatedAt: number;
}>;

const SELECT_JOBS = `SELECT id, key, worksheet_id AS worksheetId, title, line, statement, state,
  message, progress, seconds, updated_at AS updatedAt FROM jobs`;

export class JobTable {
  private readonly db: Connection;

  constructor(db: Connection) {
    this.db = db;
  }

  /** The latest first. */
  list(): JobRow[] {
    return this.db.all(`${SELECT_JOBS} ORDER BY updated_at DESC, id DESC`);
  }

  byId(id: number): JobRow | undefined {
    return this.db.get(`${SELECT_JOBS} WHERE id = ?`, id);
  }

  byKey(key: string): JobRow | undefined {
    return this.db.get(`${SELECT_JOBS} WHERE key = ?`, key);
  }

  work(id: number): unknown {
    return JSON.parse(this.db.value<string>('SELECT work FROM jobs WHERE id = ?', id));
  }

  /** Makes the job of this key, or gives it its latest wording. Returns its id. */
  describe({ key, worksheetId, title, line, statement, work }: JobDescription): number {
    const values = [worksheetId ?? null, title, line, statement, JSON.stringify(work), key];
    return this.db.write(() => {
      // An upsert would use up an id each time.
      const isKnown = this.db.run(
        `UPDATE jobs SET worksheet_id = coalesce(?, worksheet_id), title = ?, line = ?,
           statement = ?, work = ? WHERE key = ?`,
        ...values,
      );
      if (!isKnown) {
        this.db.run(
          `INSERT INTO jobs (worksheet_id, title, line, statement, work, key, state, updated_at)
           VALUES (?, ?, ?, ?, ?, ?, 'queued', ?)`,
          ...values,
          Date.now(),
        );
      }
      return this.db.value<number>('SELECT id FROM jobs WHERE key = ?', key);
    });
  }

  setState(id: number, state: string, message?: string): void {
    const sql = 'UPDATE jobs SET state = ?, message = ?, updated_at = ? WHERE id = ?';
    this.db.run(sql, state, message ?? null, Date.now(), id);
  }

  /** `seconds` is the total over all runs. Without `progress`, the last one stays. */
  setProgress(id: number, seconds: number, progress?: unknown): void {
    this.db.run(
      `UPDATE jobs SET seconds = max(seconds, ?), progress = coalesce(?, progress), updated_at = ?
       WHERE id = ?`,
      ...[seconds, JSON.stringify(progress) ?? null, Date.now(), id],
    );
  }

  setResult(id: number, result: unknown): void {
    const text = JSON.stringify(result);
    this.db.run('INSERT OR REPLACE INTO results VALUES (?, ?, ?)', id, crc32(text), text);
  }

  /** A damaged result counts as none: the job can find it again. */
  result(id: number): unknown {
    const sql = 'SELECT checksum, result FROM results WHERE job_id = ?';
    const row = this.db.get<{ checksum: number; result: string }>(sql, id);
    return row && crc32(row.result) === row.checksum ? JSON.parse(row.result) : undefined;
  }

  /** Of its result, its elements and the journals that it uses, shared or not. */
  bytes(id: number): number {
    return this.db.value<number>(
      `SELECT (SELECT total(length(data)) FROM job_journals JOIN entries USING (journal_id)
                WHERE job_id = :id)
            + (SELECT total(length(heads) + length(body)) FROM listings WHERE job_id = :id)
            + (SELECT total(octet_length(result)) FROM results WHERE job_id = :id)`,
      { id },
    );
  }

  /** With the journals that no other job uses. */
  delete(id: number): void {
    this.db.write(() => {
      this.db.run('DELETE FROM jobs WHERE id = ?', id);
      this.db.run('DELETE FROM journals WHERE id NOT IN (SELECT journal_id FROM job_journals)');
    });
  }
}
