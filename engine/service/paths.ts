import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The database that the app and the command line share. `COFACTOR_DB` overrides it. */
export function defaultDatabasePath(): string {
  const chosen = process.env.COFACTOR_DB;
  return chosen ? resolve(chosen) : join(dataFolder(), 'cofactor.db');
}

function dataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  switch (process.platform) {
    case 'darwin':
      return join(homedir(), 'Library', 'Application Support', 'Cofactor');
    case 'win32':
      return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Cofactor');
    default:
      return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'cofactor');
  }
}
