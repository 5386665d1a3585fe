import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];

/** For each folder, the folders that it may import from. */
const LAYERS = {
  'engine/algebra': [],
  'engine/groebner': ['algebra'],
  'engine/language': ['algebra'],
  'engine/certificate': ['algebra', 'language'],
  'engine/ideals': ['algebra', 'groebner', 'language', 'certificate'],
  'engine/prover': ['algebra', 'groebner', 'language', 'certificate', 'ideals'],
  'engine/export': ['algebra', 'language', 'certificate'],
  'engine/service': ['algebra', 'groebner', 'language', 'certificate', 'ideals', 'prover', 'db'],
  'engine/cli': ['algebra', 'groebner', 'language', 'certificate', 'export', 'service'],
  db: [],
  electron: [],
  renderer: ['algebra', 'language', 'certificate', 'export'],
};

/** Folders whose types alone may also be imported. */
const TYPE_LAYERS = {
  electron: ['service'],
  renderer: ['service', 'groebner'],
};

/** The one file of a closed folder that may be imported all the same. */
const SHARED_FILES = { renderer: 'bridge.ts', electron: 'page-files.ts' };

const folderName = (path) => path.replace('engine/', '');

function importDirections([path, allowed]) {
  const name = folderName(path);
  const patterns = Object.keys(LAYERS)
    .map(folderName)
    .filter((other) => other !== name && !allowed.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+(engine/)?${other}/(?!${SHARED_FILES[name] ?? '$'})`,
      allowTypeImports: TYPE_LAYERS[name]?.includes(other) ?? false,
      message: `${name} does not import from ${other}: see docs/architecture.md.`,
    }));
  const owners = { 'better-sqlite3': 'db', electron: 'electron', svelte: 'renderer' };
  const paths = Object.keys(owners).filter((library) => owners[library] !== name);
  return {
    files: [`${path}/**`],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns, paths }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'playwright-report', '**/kernel-bytes.js']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['bin/*.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: [...TESTS, 'engine/certificate/checker.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'TSAsExpression > TSTypeReference > Identifier[name="Proved"]',
          message: 'Only the checker makes a proved verdict.',
        },
      ],
    },
  },
  Object.entries(LAYERS)
    .map(importDirections)
    .map((layer) => ({
      ...layer,
      files: layer.files.flatMap((files) => [`${files}/*.ts`, `${files}/*.svelte`]),
    })),
);
