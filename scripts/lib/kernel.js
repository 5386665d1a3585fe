import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { inRoot } from './paths.js';

const FOLDER = 'engine/groebner/kernel';
const OUTPUT = inRoot('engine/groebner/kernel-bytes.js');

const OPTIONS = [
  ...['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'threads', '--use', 'abort='],
  ...['--importMemory', '--noExportMemory', '--sharedMemory'],
  ...['--initialMemory', '1', '--maximumMemory', '65536'],
];

/** Compiles the table's AssemblyScript into a module that the engine imports, if it has changed. */
export async function buildKernel() {
  const hash = createHash('sha256').update(OPTIONS.join(' '));
  for (const name of fs.readdirSync(inRoot(FOLDER)))
    hash.update(fs.readFileSync(inRoot(FOLDER, name)));
  const header = `// Built from ${FOLDER} (${hash.digest('hex')}).\n`;
  if (fs.existsSync(OUTPUT) && fs.readFileSync(OUTPUT, 'utf8').startsWith(header)) return;

  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', inRoot(FOLDER), '--outFile', 'kernel.wasm', ...OPTIONS],
    { writeFile: (_, contents) => void (binary = Buffer.from(contents)) },
  );
  if (error) throw new Error(`Cannot compile ${FOLDER}:\n${stderr.toString()}`);
  fs.writeFileSync(OUTPUT, `${header}export default '${binary.toString('base64')}';\n`);
}
