// Runs on a fresh clone under Node 20, so it imports no library.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findPinnedNode } from '../../bin/pinned-node.js';
import { inRoot, ROOT } from './paths.js';

const readManifest = (folder) => JSON.parse(readFileSync(inRoot(folder, 'package.json'), 'utf8'));

/** The Node that the tools run on. */
export function toolNode() {
  return findPinnedNode() ?? process.execPath;
}

/** Runs a command in the project's folder, and tells whether it succeeded. */
export function succeeds(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** Runs a script, and ends this process if it fails. */
export function runScript(script, ...args) {
  if (!succeeds(toolNode(), [inRoot(script), ...args])) process.exit(1);
}

/** The script behind an installed package's command. */
export function toolScript(packageName, command = packageName) {
  const folder = `node_modules/${packageName}`;
  const { bin } = readManifest(folder);
  return `${folder}/${typeof bin === 'string' ? bin : bin[command]}`;
}

function isInstalled([name, version]) {
  const folder = `node_modules/${name}`;
  return existsSync(inRoot(folder, 'package.json')) && readManifest(folder).version === version;
}

/** Installs the locked dependencies, unless each is there at its version. */
export function installDependencies() {
  const { dependencies, devDependencies } = readManifest('.');
  if (Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.error('Installing dependencies…');
  const args = [
    ...['install', '--no-save', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'],
    // An outer npm hands down its settings, such as those of `npm install -g` of a git URL.
    ...['--include=dev', '--include=optional', '--no-dry-run'],
    ...['--no-global', '--location=project', '--prefix=.'],
  ];
  // Standard output belongs to the command that was asked for. On Windows, npm is a batch file.
  const options = { stdio: ['ignore', 2, 2], shell: process.platform === 'win32' };
  if (!succeeds('npm', args, options)) process.exit(1);
}
