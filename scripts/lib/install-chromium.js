import { existsSync } from 'node:fs';
import { findChromium, findOnPath } from './browsers.js';
import { inRoot } from './paths.js';
import { succeeds, toolNode, toolScript } from './toolchain.js';

const INSTALL_MS = 600_000;

function asRoot(...command) {
  const [program, ...args] = process.getuid() === 0 ? command : ['sudo', '-n', ...command];
  return succeeds(program, args, { timeout: INSTALL_MS });
}

function installWithApt() {
  if (!findOnPath('apt-get')) return false;
  const apt = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  asRoot(...apt, 'update');
  const packages = ['chromium', 'fonts-dejavu-core', 'procps'];
  return asRoot(...apt, 'install', '-y', '--no-install-recommends', ...packages);
}

function installWithPlaywright() {
  const playwright = inRoot(toolScript('@playwright/test', 'playwright'));
  return succeeds(toolNode(), [playwright, 'install', 'chromium'], { timeout: INSTALL_MS });
}

async function hasChromium() {
  if (findChromium()) return true;
  const { chromium } = await import('@playwright/test');
  return existsSync(chromium.executablePath());
}

/** Finds a Chromium for the browser tests, or installs the system's, or else Playwright's own. */
export async function ensureChromium() {
  if (await hasChromium()) return;
  console.error('Installing Chromium…');
  if (installWithApt() || installWithPlaywright()) return;
  console.error(
    'No Chromium could be installed. Install one, or set COFACTOR_CHROMIUM to its path.',
  );
  process.exit(1);
}
