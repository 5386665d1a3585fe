import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { computationsOf } from '../language/testing/readings.ts';
import { answerTo, failuresIn } from './testing/answers.ts';
import { expectationsOf, unmetExpectations } from './testing/expectations.ts';

const FOLDER = new URL('../../examples/procedures/', import.meta.url);

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith('.cof')))('%s', (name) => {
  const source = readFileSync(new URL(name, FOLDER), 'utf8');

  it('meets every one of its #= lines', () => {
    const read = computationsOf(source).flatMap((line) => expectationsOf(source, line));
    expect(read).toHaveLength(source.match(/^#=/gm)!.length);
    expect(failuresIn(source)).toEqual([]);
  });

  const tagged = source.replace(/^compute (intersect|homogeneous|monomials).*/gm, '$& by tags');
  if (tagged === source) return;
  it('meets them by tags too', () => {
    const lines = computationsOf(tagged).filter(({ byTags }) => byTags);
    expect(lines.flatMap((line) => unmetExpectations(tagged, line, answerTo(line)))).toEqual([]);
  });
});

it('reports each #= line that does not hold', () => {
  const wrong = ['count 2', 'status truncated', 'has x x + 1', 'exactly x x - 1; x'];
  const source = ['operators x', 'ideal J = (x x - 1)', 'compute basis(J)'];
  const failures = failuresIn([...source, ...wrong.map((text) => `#= ${text}`)].join('\n'));
  expect(failures).toHaveLength(wrong.length);
});
