// Writes dist/types/: the declarations of the API, and of the modules that those refer to.
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { inRoot, ROOT } from './lib/paths.js';

const API = inRoot('engine/api.ts');
const OUTPUT = inRoot('dist/types');

const { config } = ts.readConfigFile(inRoot('tsconfig.json'), ts.sys.readFile);
const program = ts.createProgram([API], {
  ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: inRoot('engine'),
  outDir: OUTPUT,
});

rmSync(OUTPUT, { recursive: true, force: true });
const sources = new Set([API]);
for (const source of sources) {
  const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
    ts.sys.writeFile(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith('.')) throw new Error(`The API's types need ${fileName}: ${source}`);
      sources.add(join(dirname(source), fileName));
    }
  });
  if (diagnostics.length > 0) throw new Error(`Cannot declare the types of ${source}.`);
}
