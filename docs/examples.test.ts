import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { failuresIn } from '../engine/ideals/testing/answers.ts';
import { analyse } from '../engine/language/analyse.ts';
import { worksheetOf } from '../engine/language/testing/worksheet.ts';
import { verdictOn } from '../engine/prover/testing/proving.ts';

const ROOT = join(import.meta.dirname, '..');

/** A goal that is to stay open is searched for this many steps. */
const STEPS_WITHOUT_VERDICT = 150;

const examples = globSync(['README.md', 'docs/*.md'], { cwd: ROOT }).flatMap((page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return Array.from(text.matchAll(/^```cof\r?\n(.*?)^```/gms), ({ 1: source, index }) => ({
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    source,
  }));
});

// Goals are proved unless an `# expect:` line says otherwise. Procedures meet their `#=` lines.
test.for(examples)('the worksheet at $place does what it says', ({ source }) => {
  expect(analyse(source).diagnostics).toEqual([]);
  const worksheet = worksheetOf(source);
  const expected = /^# expect: (\w+)/m.exec(source)?.[1] ?? 'proved';
  const limits = expected === 'open' ? { steps: STEPS_WITHOUT_VERDICT } : {};
  for (const goal of worksheet.tasks.filter((task) => task.kind === 'prove')) {
    expect(verdictOn({ worksheet, goal }, limits).status).toBe(expected);
  }
  expect(failuresIn(source)).toEqual([]);
});
