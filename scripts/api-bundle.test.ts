import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inRoot, ROOT } from './lib/paths.js';
import { apiExample } from './testing/api-example.js';

/** The API runs on its caller's Node, so the one that started npm is tried as well as ours. */
const NODES = new Set([process.execPath, process.env.npm_node_execpath ?? process.execPath]);

test.each([...NODES])('the documented example prints what it says, on %s', (node) => {
  const { code, output } = apiExample();
  const options = { cwd: ROOT, input: code, encoding: 'utf8' } as const;
  expect(execFileSync(node, ['--input-type=module'], options)).toBe(output);
});

test('the bundle calls none of the built-ins that the type checker allows and Node 20 lacks', () => {
  const newer = /(Map|Object)\.groupBy|Promise\.withResolvers|\.transfer\(|getBuiltinModule/g;
  expect(readFileSync(inRoot('dist/node/api.mjs'), 'utf8').match(newer)).toBeNull();
});
