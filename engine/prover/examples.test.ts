import { expect, test } from 'vitest';
import { examplesLabelled, exampleTheorems } from './testing/examples.ts';
import { verdictOf } from './testing/proving.ts';

/** A goal that must not be proved is searched for this many steps. */
const STEPS_WITHOUT_PROOF = 150;

test('every example says what to expect', () => {
  const labelled = ['true', 'false', 'not-provable'].flatMap(examplesLabelled);
  expect(labelled).toHaveLength(exampleTheorems().length);
});

test.for(examplesLabelled('true'))('$name is proved', ({ source }) => {
  expect(verdictOf(source).status).toBe('proved');
});

test.for(examplesLabelled('false'))('$name is refuted', ({ source }) => {
  expect(verdictOf(source).status).toBe('refuted');
});

test.for(examplesLabelled('not-provable'))('$name is not proved', ({ source }) => {
  expect(verdictOf(source, { steps: STEPS_WITHOUT_PROOF }).status).not.toBe('proved');
});
