import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { memoryArchive } from '../../groebner/journal.ts';
import { worksheetOf } from '../../language/testing/worksheet.ts';
import { examplesLabelled, readExample } from '../testing/examples.ts';
import { within } from '../testing/proving.ts';
import { searchCounterexample } from './search.ts';

// With this clock the search yields at each of its small steps, so steps can be counted.
beforeEach(() => {
  let now = 0;
  vi.stubGlobal('performance', { now: () => (now += 2) });
});
afterEach(() => vi.unstubAllGlobals());

function refute(source, steps, { archive = memoryArchive(), method = 'drawn' } = {}) {
  const worksheet = worksheetOf(source);
  return within(steps, searchCounterexample(worksheet, worksheet.tasks[0], { archive }, method));
}

test('no true example is refuted', () => {
  for (const { name, source } of examplesLabelled('true')) {
    expect(refute(source, 300), name).toBeUndefined();
  }
});

describe('the numerical search', () => {
  const solve = (source, steps = 50_000) => refute(source, steps, { method: 'solved' });

  test.each([
    ['a fraction', 'assume 5 A^2 = 2 A\nprove A = 0'],
    ['a braid relation', 'assume A B A = B A B and invertible(A) and invertible(B)\nprove A = B'],
    ['positivity', 'assume idempotent(3 A) and selfadjoint(A)\nprove positive(I - 4 A)'],
    ['symmetry', 'assume idempotent(7 A)\nprove positive(A)'],
    ['a kernel', 'assume idempotent(7 A) and A B = A\nprove kernel(A) <= kernel(B)'],
    ['cancellation', 'assume idempotent(7 A)\nprove right_cancellable(A)'],
    ['exactness', 'assume idempotent(7 A) and A B = 0\nprove kernel(A) <= range(B)'],
    ['a range', 'assume idempotent(7 A) and idempotent(7 B)\nprove range(A) <= range(B)'],
    ['a rule', 'assume injective(A) and idempotent(7 A)\nprove exists X with X B = A'],
  ])('refutes a statement with %s', (_, statement) => {
    expect(solve(`A, B : H -> H\n${statement}`)?.status).toBe('refuted');
  });

  test('copes with a claim of positivity and no operator', () => {
    expect(solve('setting ring\nspace H\nprove positive(2 I)', 50)).toBeUndefined();
  });

  test('gives nothing where the only solutions are irrational or miss by a hair', () => {
    expect(
      solve('A : H -> H\nassume positive(A) and A^2 = 2 I\nprove A = 0', 2000),
    ).toBeUndefined();
    const close = 'A : H -> H\nassume A = I and A = 1.000000000001 I\nprove A = 0';
    expect(solve(close, 2000)).toBeUndefined();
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

test('the five lemma fails without exactness at one place', () => {
  const lines = readExample('diagrams/five-lemma.cof').split('\n');
  const exactness = lines.findIndex((line) => /^assume .*kernel\(h\)/.test(line));
  expect(exactness).toBeGreaterThan(0);
  expect(refute(lines.toSpliced(exactness, 1).join('\n'), 200_000)?.status).toBe('refuted');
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
  refute(source, 5000, { archive: watched });
  refute(source, 5000, { archive: watched });
  expect(Math.max(...notes)).toBe(4095);
});
