import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, prove } from '../engine/api.ts';
import { failuresIn } from '../engine/ideals/testing/answers.ts';

const ROOT = join(import.meta.dirname, '..');

/** A goal that is to stay open is searched for this long. */
const SECONDS_WITHOUT_VERDICT = 1;

const examples = globSync(['README.md', 'docs/*.md'], { cwd: ROOT }).flatMap((page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return Array.from(text.matchAll(/^```cof\r?\n(.*?)^```/gms), ({ 1: source, index }) => ({
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    source,
  }));
});

// Goals are proved unless an `# expect:` line says otherwise. Procedures meet their `#=` lines.
test.for(examples)('the worksheet at $place does what it says', async ({ source }) => {
  const { diagnostics, tasks } = parse(source);
  expect(diagnostics).toEqual([]);
  const expected = /^# expect: (\w+)/m.exec(source)?.[1] ?? 'proved';
  const timeoutSeconds = expected === 'open' ? SECONDS_WITHOUT_VERDICT : undefined;
  for (const { line } of tasks.filter(({ kind }) => kind === 'prove')) {
    expect(await prove(source, { line, timeoutSeconds })).toMatchObject([{ status: expected }]);
  }
  expect(failuresIn(source)).toEqual([]);
});
