/** "Cofa": tells our files from other SQLite databases. */
export const APPLICATION_ID = 0x436f6661;

const VERSION_1 = `
  CREATE TABLE worksheets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    source TEXT NOT NULL,
    revision INTEGER NOT NULL DEFAULT 1,
    updated_at INTEGER NOT NULL,
    deleted_at INTEGER
  ) STRICT;

  -- key is a hash of the mathematics; work is the JSON from which the job starts again.
  CREATE TABLE jobs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    key TEXT NOT NULL UNIQUE,
    worksheet_id INTEGER REFERENCES worksheets ON DELETE SET NULL,
    title TEXT NOT NULL,
    line INTEGER NOT NULL,
    statement TEXT NOT NULL,
    state TEXT NOT NULL,
    message TEXT,
    progress TEXT,
    seconds REAL NOT NULL DEFAULT 0,
    updated_at INTEGER NOT NULL,
    work TEXT NOT NULL
  ) STRICT;

  -- Apart from jobs, whose rows are rewritten at each checkpoint.
  CREATE TABLE results (
    job_id INTEGER PRIMARY KEY REFERENCES jobs ON DELETE CASCADE,
    checksum INTEGER NOT NULL,
    result TEXT NOT NULL
  ) STRICT;

  -- A worksheet's line that a job answers, with the text as it was then.
  CREATE TABLE questions (
    worksheet_id INTEGER NOT NULL REFERENCES worksheets ON DELETE CASCADE,
    job_id INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    line INTEGER NOT NULL,
    source TEXT NOT NULL,
    PRIMARY KEY (worksheet_id, job_id, line)
  ) STRICT;

  -- A procedure's elements in blocks, for display. heads and body are gzipped JSON.
  CREATE TABLE listings (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    job_id INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    position INTEGER NOT NULL,
    heads BLOB NOT NULL,
    body BLOB NOT NULL,
    UNIQUE (job_id, position)
  ) STRICT;

  CREATE TABLE journals (
    id INTEGER PRIMARY KEY,
    key TEXT NOT NULL UNIQUE
  ) STRICT;

  -- A journal's entries from position 0, then its drafts. A long entry has several parts.
  CREATE TABLE entries (
    journal_id INTEGER NOT NULL REFERENCES journals ON DELETE CASCADE,
    position INTEGER NOT NULL,
    part INTEGER NOT NULL,
    draft INTEGER NOT NULL,
    checksum INTEGER NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (journal_id, position, part)
  ) STRICT;

  CREATE TABLE job_journals (
    job_id INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    journal_id INTEGER NOT NULL REFERENCES journals ON DELETE CASCADE,
    PRIMARY KEY (job_id, journal_id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE settings (name TEXT PRIMARY KEY, value REAL NOT NULL) STRICT, WITHOUT ROWID;
`;

/** Script i takes a database from version i to version i + 1. A released script never changes. */
export const MIGRATIONS: readonly string[] = [VERSION_1];
