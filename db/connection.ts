import Database from 'better-sqlite3';
import { explained } from './storage-error.ts';

/** Long enough for another process to write a checkpoint of a gigabyte. */
const BUSY_MILLISECONDS = 20_000;

/** One SQLite connection, with its statements cached and its failures explained. */
export class Connection {
  readonly path: string;
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(path: string, options: Database.Options = {}) {
    this.path = path;
    const settings = { timeout: BUSY_MILLISECONDS, ...options };
    this.database = explained(path, () => new Database(path, settings));
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return explained(this.path, () => this.statement(sql).get(...values) as Row | undefined);
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return explained(this.path, () => this.statement(sql).all(...values) as Row[]);
  }

  /** The first column of a query that always gives a row. */
  value<Value>(sql: string, ...values: unknown[]): Value {
    return Object.values(this.all<Record<string, Value>>(sql, ...values)[0])[0];
  }

  /** Returns the number of rows changed. */
  run(sql: string, ...values: unknown[]): number {
    return explained(this.path, () => this.statement(sql).run(...values).changes);
  }

  execute(script: string): void {
    explained(this.path, () => this.database.exec(script));
  }

  /** All or nothing. The write lock is taken first, so what `action` reads stays true. */
  write<T>(action: () => T): T {
    if (this.database.inTransaction) return action();
    return explained(this.path, () => this.database.transaction(action).immediate());
  }

  /** `action` sees one state of the database. */
  read<T>(action: () => T): T {
    if (this.database.inTransaction) return action();
    return explained(this.path, () => this.database.transaction(action).deferred());
  }

  /** Writes a compact and consistent copy to a new file. */
  copyTo(path: string): void {
    this.run('VACUUM INTO ?', path);
  }

  close(): void {
    this.database.close();
  }

  private statement(sql: string): Database.Statement {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}
