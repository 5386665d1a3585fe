/** The database cannot be used. The message is meant for the user as it stands. */
export class StorageError extends Error {
  override name = 'StorageError';
}

const UNCHANGED = 'It was left as it was.';

export const foreignDatabase = (path: string): StorageError =>
  new StorageError(`${path} is not a Cofactor database. ${UNCHANGED}`);

export const readOnlyDatabase = (path: string): StorageError =>
  new StorageError(`The database ${path} is read-only, so no work can be saved. ${UNCHANGED}`);

export const newerDatabase = (path: string, found: number, known: number): StorageError =>
  new StorageError(
    `The database ${path} comes from a newer Cofactor: it has version ${found}, and this release ` +
      `reads up to version ${known}. ${UNCHANGED} Update Cofactor to open it.`,
  );

export const damagedDatabase = (path: string): StorageError =>
  new StorageError(
    `The database ${path} is damaged. ${UNCHANGED} Restore a copy, or move it aside to start afresh.`,
  );

export const damagedWork = (path: string): StorageError =>
  new StorageError(
    `Some saved work in ${path} is damaged and was not used. ` +
      '`cofactor jobs repair` keeps all of it that is still sound.',
  );

/** Puts a failure of SQLite or of the file system into the user's terms; others pass unchanged. */
function explainFailure(error: unknown, path: string): unknown {
  if (!(error instanceof Error) || !('code' in error)) return error;
  const code = String(error.code);
  if (code === 'SQLITE_NOTADB') return foreignDatabase(path);
  if (code.startsWith('SQLITE_CORRUPT')) return damagedDatabase(path);
  if (code.startsWith('SQLITE_READONLY') || code === 'EROFS') return readOnlyDatabase(path);
  if (['SQLITE_FULL', 'ENOSPC', 'EDQUOT'].includes(code)) {
    return new StorageError(`The disk that holds ${path} is full. What was saved before is safe.`);
  }
  if (code.startsWith('SQLITE_IOERR')) {
    return new StorageError(
      `The database ${path} cannot be read or written: the disk may be full or failing. ` +
        'What was saved before is safe.',
    );
  }
  if (code.startsWith('SQLITE_BUSY')) {
    return new StorageError(`Another program keeps the database ${path} locked.`);
  }
  if (code.startsWith('SQLITE_') || 'syscall' in error) {
    return new StorageError(`The database ${path} cannot be used: ${error.message}.`);
  }
  return error;
}

/** Runs `action` with its failures explained. */
export function explained<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw explainFailure(error, path);
  }
}
