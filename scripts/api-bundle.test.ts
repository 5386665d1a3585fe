import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from './lib/paths.js';
import { apiExample } from './testing/api-example.js';

/** The API runs on its caller's Node, so the one that started npm is tried as well as ours. */
const NODES = new Set([process.execPath, process.env.npm_node_execpath ?? process.execPath]);

test.each([...NODES])('the documented example prints what it says, on %s', (node) => {
  const { code, output } = apiExample();
  const options = { cwd: ROOT, input: code, encoding: 'utf8' } as const;
  expect(execFileSync(node, ['--input-type=module'], options)).toBe(output);
});
