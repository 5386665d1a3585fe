import type { Connection } from './connection.ts';

export type WorksheetRow = Readonly<{
  id: number;
  name: string;
  source: string;
  revision: number;
  updatedAt: number;
}>;

/** A line of a worksheet that a job answers, with the text as it was when the line was run. */
export type Question = Readonly<{
  worksheetId: number;
  jobId: number;
  line: number;
  source: string;
}>;

const SELECT_WORKSHEETS = `SELECT id, name, source, revision, updated_at AS updatedAt
  FROM worksheets`;

const SELECT_QUESTIONS = `SELECT worksheet_id AS worksheetId, job_id AS jobId, line, source
  FROM questions`;

export class WorksheetTable {
  private readonly db: Connection;

  constructor(db: Connection) {
    this.db = db;
  }

  /** The latest first, without the deleted ones. */
  list(): WorksheetRow[] {
    return this.db.all(
      `${SELECT_WORKSHEETS} WHERE deleted_at IS NULL ORDER BY updated_at DESC, id DESC`,
    );
  }

  /** Deleted or not. */
  byId(id: number): WorksheetRow | undefined {
    return this.db.get(`${SELECT_WORKSHEETS} WHERE id = ?`, id);
  }

  create(name: string, source: string): number {
    const sql = 'INSERT INTO worksheets (name, source, updated_at) VALUES (?, ?, ?) RETURNING id';
    return this.db.write(() => this.db.value<number>(sql, name, source, Date.now()));
  }

  /** False if `revision` is not the stored one. */
  save(id: number, source: string, revision: number): boolean {
    const sql = `UPDATE worksheets SET source = ?, revision = revision + 1, updated_at = ?
      WHERE id = ? AND revision = ?`;
    return this.db.run(sql, source, Date.now(), id, revision) > 0;
  }

  rename(id: number, name: string): void {
    this.db.run('UPDATE worksheets SET name = ? WHERE id = ?', name, id);
  }

  /** Only hides it, so that it can be restored. */
  delete(id: number): void {
    this.db.run('UPDATE worksheets SET deleted_at = ? WHERE id = ?', Date.now(), id);
  }

  restore(id: number): void {
    this.db.run('UPDATE worksheets SET deleted_at = NULL WHERE id = ?', id);
  }

  questionsOf(worksheetId: number): Question[] {
    return this.db.all(`${SELECT_QUESTIONS} WHERE worksheet_id = ? ORDER BY rowid`, worksheetId);
  }

  questionsFor(jobId: number): Question[] {
    return this.db.all(`${SELECT_QUESTIONS} WHERE job_id = ? ORDER BY rowid`, jobId);
  }

  ask({ worksheetId, jobId, line, source }: Question): void {
    const sql = 'INSERT OR REPLACE INTO questions VALUES (?, ?, ?, ?)';
    this.db.run(sql, worksheetId, jobId, line, source);
  }

  forget({ worksheetId, jobId, line }: Question): void {
    const sql = 'DELETE FROM questions WHERE worksheet_id = ? AND job_id = ? AND line = ?';
    this.db.run(sql, worksheetId, jobId, line);
  }
}
