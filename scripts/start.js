// npm start: installs, builds and opens the workbench.
import { spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { handOver } from '../bin/pinned-node.js';
import { findElectron, hasDisplay } from './lib/browsers.js';
import { inRoot, ROOT } from './lib/paths.js';
import { installDependencies, runScript, succeeds, toolNode } from './lib/toolchain.js';

const DOWNLOAD_MS = 180_000;

const BROWSER_OPENERS = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function downloadElectron() {
  const installer = inRoot('node_modules/electron/install.js');
  succeeds(toolNode(), [installer], { stdio: 'ignore', timeout: DOWNLOAD_MS });
  return findElectron();
}

/** Chromium ends at once where it has no sandbox, or a system library is missing. */
function canStart(electron) {
  if (process.platform !== 'linux') return true;
  return spawnSync(electron, ['--version'], { stdio: 'ignore', timeout: 30_000 }).status === 0;
}

/** Why Electron cannot show the workbench, if it cannot. */
function obstacleToElectron() {
  const electron = findElectron() ?? (hasDisplay() && downloadElectron());
  if (!electron) return "Electron's binary is not available";
  if (!hasDisplay()) return 'Electron has no display';
  return canStart(electron) ? undefined : 'Electron does not start on this system';
}

function openInElectron() {
  // Set in the terminals of some editors; it would make Electron a plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  handOver(findElectron(), [ROOT], 'inherit');
}

function openInBrowser(address) {
  const [command, ...args] = BROWSER_OPENERS[process.platform] ?? ['xdg-open'];
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    // The address is printed either way.
    .on('error', () => undefined)
    .unref();
}

function serveOnLoopback() {
  const command = [inRoot('bin/cofactor.js'), 'serve', '--port', '0'];
  const output = hasDisplay() ? 'pipe' : 'inherit';
  const { stdout } = handOver(toolNode(), command, ['inherit', output, 'inherit', 'ipc']);
  if (stdout) createInterface(stdout).on('line', console.log).once('line', openInBrowser);
}

installDependencies();
runScript('scripts/build.js');
const obstacle = obstacleToElectron();
if (obstacle) {
  console.log(`${obstacle}, so the workbench is served on loopback.`);
  serveOnLoopback();
} else {
  openInElectron();
}
