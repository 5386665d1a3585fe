import fs from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.js';

/**
 * To prepare a git dependency, npm runs `npm install` in a temporary clone. Under --global that
 * inherits the flag and links the clone into the place where the package is about to be unpacked,
 * so the package would vanish with the clone (npm/cli#3692). This puts a real folder back.
 *
 * `bundleDependencies` in package.json is the other half: npm then unpacks this package before it
 * starts on the pinned Node, which would otherwise be half written while the link is there.
 */
export function undoLinkToClone() {
  const { _PACOTE_NO_PREPARE_: isGitClone, npm_config_global_prefix: prefix } = process.env;
  if (!isGitClone || !prefix) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'cofactor');
  if (!fs.existsSync(place) || !fs.lstatSync(place).isSymbolicLink()) return;
  if (fs.realpathSync(place) !== fs.realpathSync(ROOT)) return;
  fs.unlinkSync(place);
  fs.mkdirSync(place);
}
