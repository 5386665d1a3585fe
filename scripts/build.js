// node scripts/build.js [PART…] [--prune]
// Builds the parts of dist/ that are out of date. --prune leaves no file of an earlier build.
import { parseArgs } from 'node:util';
import { PARTS } from './lib/bundles.js';
import { buildKernel } from './lib/kernel.js';
import { LICENCES_FILE, licenceNotices, recordingModules } from './lib/licences.js';
import * as dist from './lib/output.js';

async function bundle(config, moduleIds) {
  const { build, mergeConfig } = await import('vite');
  // Vite follows NODE_ENV, and a test runner that starts a build has set it.
  process.env.NODE_ENV = 'production';
  const inMemory = {
    logLevel: 'warn',
    build: { write: false, rolldownOptions: { checks: { bundlerTimings: false } } },
    ...recordingModules(moduleIds),
  };
  return (await build(mergeConfig(config, inMemory))).output;
}

/** Returns whether every entry was built. One that fails does not hold up the others. */
async function buildPart(part) {
  const { sources, entries, configure, manifest } = PARTS[part];
  const digest = dist.sourceDigest(sources);
  if (dist.isUpToDate(part, digest)) return true;

  const outputs = [];
  const moduleIds = new Set();
  let complete = true;
  for (const [output, source] of Object.entries(entries)) {
    try {
      outputs.push(...(await bundle(configure(output, source), moduleIds)));
    } catch (error) {
      console.error(`Cannot build dist/${part}/${output}: ${error.message}`);
      complete = false;
    }
  }

  // An entry is written after the chunks that it names.
  outputs.sort((a, b) => Number(a.fileName in entries) - Number(b.fileName in entries));
  const files = new Map(outputs.map((file) => [file.fileName, file.code ?? file.source]));
  const notices = licenceNotices(moduleIds);
  if (notices) files.set(LICENCES_FILE, notices);
  if (manifest) files.set('package.json', JSON.stringify(manifest));
  dist.writeFiles(part, files);
  if (complete) dist.recordBuild(part, digest, [...files.keys()]);
  return complete;
}

const { values, positionals } = parseArgs({
  options: { prune: { type: 'boolean' } },
  allowPositionals: true,
});
const unknown = positionals.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
await buildKernel();
for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  if (!(await buildPart(part))) process.exitCode = 1;
  else if (values.prune) dist.removeEarlierBuilds(part);
}
