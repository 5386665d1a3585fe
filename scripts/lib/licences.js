import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const LICENCES_FILE = 'THIRD-PARTY-LICENSES.txt';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** Vite settings that add the id of each bundled module to a set, those of the page's workers too. */
export function recordingModules(moduleIds) {
  const recorder = {
    name: 'record-modules',
    renderChunk(_, chunk) {
      for (const id of chunk.moduleIds) moduleIds.add(id);
    },
  };
  return { plugins: [recorder], worker: { plugins: () => [recorder] } };
}

/** The notices of all packages that the bundled modules come from; empty if there are none. */
export function licenceNotices(moduleIds) {
  const folders = [...moduleIds]
    .filter((id) => !id.startsWith('\0'))
    .flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []);
  return [...new Set(folders)]
    .sort()
    .map(notice)
    .join(`\n${'-'.repeat(80)}\n\n`);
}

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0) throw new Error(`${name} is bundled, and has no licence file to ship.`);
  return `${[`${name} ${version}`, ...texts].join('\n\n')}\n`;
}
