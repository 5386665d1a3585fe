import { inRoot } from './paths.js';

/**
 * @typedef {object} Part A folder of dist/.
 * @property {string[]} sources The folders that it is built from.
 * @property {Record<string, string>} entries Sources by output file. Each is bundled by itself, so
 *   that a command or a thread loads few files and only the code that it uses.
 * @property {(output: string, source: string) => import('vite').InlineConfig} configure
 * @property {object} [manifest] A package.json of its own.
 */

/** @type {Record<string, Part>} */
export const PARTS = {
  node: {
    sources: ['engine', 'db'],
    entries: {
      'cli.js': 'engine/cli/main.ts',
      'engine-process.js': 'engine/service/engine-process.ts',
      'job-worker.js': 'engine/service/job-worker.ts',
      'team-worker.js': 'engine/groebner/team-worker.ts',
      'api.mjs': 'engine/api.ts',
    },
    configure: nodeBundle,
    // Node starts CommonJS sooner than a module.
    manifest: { type: 'commonjs' },
  },
  renderer: {
    sources: ['renderer', 'engine', 'electron', 'examples', 'docs'],
    entries: { 'index.html': 'renderer/index.html' },
    configure: () => ({ configFile: inRoot('vite.config.js') }),
  },
  electron: {
    sources: ['electron', 'engine/service/page-files.ts'],
    entries: { 'main.cjs': 'electron/main.ts', 'preload.cjs': 'electron/preload.ts' },
    configure: nodeBundle,
  },
};

/** Chunks lie beside their entry, since code finds a sibling entry from its own address. */
function nodeBundle(output, source) {
  const [name, extension] = output.split('.');
  const isApi = extension === 'mjs';
  return {
    configFile: false,
    root: inRoot(),
    publicDir: false,
    ssr: { noExternal: true, external: ['better-sqlite3', 'electron'] },
    build: {
      ssr: inRoot(source),
      target: isApi ? 'node20' : 'node22',
      rolldownOptions: {
        external: ['bufferutil', 'utf-8-validate'],
        transform: isApi ? { inject: { 'Map.groupBy': inRoot('scripts/lib/group-by.js') } } : {},
        output: {
          format: isApi ? 'es' : 'cjs',
          dynamicImportInCjs: false,
          entryFileNames: output,
          chunkFileNames: `${name}-[name]-[hash].${extension}`,
          comments: false,
        },
      },
    },
  };
}
