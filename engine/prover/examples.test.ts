import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { verdictOf } from './testing/proving.ts';

/** A goal that must not be proved is searched for this many steps. */
const STEPS_WITHOUT_PROOF = 150;

describe.each(['theorems', 'literature', 'diagrams'])('examples/%s', (folder) => {
  const directory = new URL(`../../examples/${folder}/`, import.meta.url);
  const examples = readdirSync(directory)
    .filter((name) => name.endsWith('.cof'))
    .map((name) => ({ name, text: readFileSync(new URL(name, directory), 'utf8') }));
  const expecting = (label: string): typeof examples =>
    examples.filter(({ text }) => text.includes(`# expect: ${label}\n`));

  test('every worksheet says what to expect', () => {
    expect(['true', 'false', 'not-provable'].flatMap(expecting)).toHaveLength(examples.length);
  });

  test.for(expecting('true'))('$name is proved', ({ text }) => {
    expect(verdictOf(text).status).toBe('proved');
  });

  test.for(expecting('false'))('$name is refuted', ({ text }) => {
    expect(verdictOf(text).status).toBe('refuted');
  });

  test.for(expecting('not-provable'))('$name is not proved', ({ text }) => {
    expect(verdictOf(text, { steps: STEPS_WITHOUT_PROOF }).status).not.toBe('proved');
  });
});
