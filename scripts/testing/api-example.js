import { readFileSync } from 'node:fs';
import { inRoot } from '../lib/paths.js';

/** The example in docs/api.md, and what the comments beside its `console.log` lines say it prints. */
export function apiExample() {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(inRoot('docs/api.md'), 'utf8'));
  const lines = [...code.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`);
  return { code, output: lines.join('') };
}
