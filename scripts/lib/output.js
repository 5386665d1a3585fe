import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { inRoot } from './paths.js';

/** A change to one of these outdates every part. */
const BUILD_INPUTS = ['scripts', 'package.json', 'vite.config.js', 'svelte.config.js'];

const NOT_BUNDLED = /\.test\.ts$|[\\/]testing[\\/]/;

function filesUnder(path) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [path];
  return fs.readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

/** A digest of everything that a part is built from. */
export function sourceDigest(sources) {
  const hash = createHash('sha256');
  for (const file of [...sources, ...BUILD_INPUTS].flatMap((path) => filesUnder(inRoot(path)))) {
    const name = relative(inRoot(), file);
    if (!NOT_BUNDLED.test(name)) hash.update(`${name}\0`).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

const stampPath = (part) => inRoot('dist', '.stamps', `${part}.json`);

function readStamp(part) {
  if (!fs.existsSync(stampPath(part))) return { files: [] };
  return JSON.parse(fs.readFileSync(stampPath(part), 'utf8'));
}

export function isUpToDate(part, digest) {
  const stamp = readStamp(part);
  const isThere = (file) => fs.existsSync(inRoot('dist', part, file));
  return stamp.digest === digest && stamp.files.every(isThere);
}

function writeAtomically(path, contents) {
  const draft = inRoot('dist', '.stamps', `${process.pid}.draft`);
  fs.mkdirSync(dirname(draft), { recursive: true });
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(draft, contents);
  fs.renameSync(draft, path);
}

/** Writes the files in order, each at one stroke, so that a running app never reads half of one. */
export function writeFiles(part, files) {
  for (const [name, contents] of files) writeAtomically(inRoot('dist', part, name), contents);
}

/** Records a finished build. The one before it stays, as a running app may yet load its chunks. */
export function recordBuild(part, digest, files) {
  removeAllBut(part, [...files, ...readStamp(part).files]);
  writeAtomically(stampPath(part), JSON.stringify({ digest, files }));
}

export function removeEarlierBuilds(part) {
  removeAllBut(part, readStamp(part).files);
}

function removeAllBut(part, files) {
  const kept = new Set(files.map((file) => inRoot('dist', part, file)));
  for (const file of filesUnder(inRoot('dist', part))) {
    if (!kept.has(file)) fs.rmSync(file, { force: true });
  }
}
