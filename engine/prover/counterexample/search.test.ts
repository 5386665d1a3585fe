import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { memoryArchive } from '../../groebner/journal.ts';
import { worksheetOf } from '../../language/testing/worksheet.ts';
import { labelledTheorems, within } from './testing/theorems.ts';
import { searchCounterexample } from './search.ts';

// With this clock the search yields at each of its small steps, so steps can be counted.
beforeEach(() => {
  let now = 0;
  vi.stubGlobal('performance', { now: () => (now += 2) });
});
afterEach(() => vi.unstubAllGlobals());

function refute(source, steps, archive = memoryArchive()) {
  const worksheet = worksheetOf(source);
  return within(steps, searchCounterexample(worksheet, worksheet.tasks[0], { archive }));
}

describe('the example theorems', () => {
  const theorems = labelledTheorems();

  test.each(theorems.filter(({ label }) => label === 'false'))('$name is refuted', ({ source }) => {
    expect(refute(source, 200_000)?.status).toBe('refuted');
  });

  test('none that is true is refuted', () => {
    for (const { name, source } of theorems.filter(({ label }) => label === 'true')) {
      expect(refute(source, 300), name).toBeUndefined();
    }
  });
});

test.each([
  ['A, B : H -> H\nprove A B = B A', { H: 2 }],
  ['A : H -> H\nprove kernel(A^4) <= kernel(A^3)', { H: 4 }],
  ['A : U -> V\nB : W -> W\nprove B = 0', { U: 0, V: 0, W: 1 }],
  ['field GF(3)\noperators a\nassume a^3 = 1\nprove a = 1', { '': 2 }],
])('the spaces are as small as they can be for %j', (source, dimensions) => {
  expect(refute(source, 200_000).counterexample.dimensions).toEqual(dimensions);
});

test('a resumed search goes on with later trials', () => {
  const source = 'A : H -> H\nprove A = A';
  const archive = memoryArchive();
  const notes = [];
  const watched = {
    open(key) {
      const journal = archive.open(key);
      const append = (entry) => (
        notes.push(Number(new TextDecoder().decode(entry))),
        journal.append(entry)
      );
      return { ...journal, append };
    },
  };
  refute(source, 5000, watched);
  refute(source, 5000, watched);
  expect(Math.max(...notes)).toBe(4095);
});
