import { afterEach, expect, test, vi } from 'vitest';
import { seededRandom } from '../algebra/random.ts';
import { Completion } from './completion.ts';
import { memoryArchive } from './journal.ts';
import { finish } from './steps.ts';
import { freePresentation, growingSystem } from './testing/presentations.ts';

afterEach(() => vi.restoreAllMocks());

function basis(presentation, maxDegree, options = {}) {
  const completion = new Completion(presentation, options);
  const outcome = finish(completion.run(maxDegree));
  return { outcome, lines: finish(completion.reducedLines()) };
}

const group = freePresentation('ab', ['aa - 1', 'bbb - 1', 'ababababab - 1']);

test.each([
  ['over QQ', growingSystem(), 9, { primes: [] }],
  ['in rational arithmetic', growingSystem(), 8, { exact: true }],
  ['over GF(p)', growingSystem(32003), 9, {}],
  ['with elements that retire', group, Infinity, { primes: [] }],
])(
  'a run %s that is stopped again and again ends as an unbroken one',
  (_, presentation, maxDegree, options) => {
    const unbroken = basis(presentation, maxDegree);
    // With this clock every chance to yield or to write a draft is taken.
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 20));
    const archive = memoryArchive();
    const random = seededRandom(1);
    let stops = 0;
    for (let done = false; !done; stops++) {
      const completion = new Completion(presentation, { archive, ...options });
      finish(completion.restore());
      const steps = completion.run(maxDegree);
      for (let i = 5 + random(4 * stops + 5); i > 0 && !done; i--) done = steps.next().done;
      steps.return('truncated');
    }
    expect(stops).toBeGreaterThan(3);
    expect(basis(presentation, maxDegree, { archive, ...options })).toEqual(unbroken);
  },
);

test.each([101, 0])(
  'a stop in a round keeps the ambiguities that were reduced, in characteristic %i',
  (p) => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 20));
    const archive = memoryArchive();
    const first = new Completion(growingSystem(p), { archive, exact: true });
    finish(first.run(7));
    const steps = first.step();
    while (first.progress.waiting === 0) steps.next();
    const total = first.progress.waiting;
    while (first.progress.waiting > total / 2) steps.next();
    steps.return('truncated');
    const second = new Completion(growingSystem(p), { archive, exact: true });
    finish(second.restore());
    const again = second.step();
    while (second.progress.waiting === 0 || second.progress.waiting === total) again.next();
    expect(second.progress.waiting).toBeLessThanOrEqual(total / 2);
    expect(second.resumed).toBe(true);
  },
);

test('a lower degree than the saved one gives what a fresh run gives', () => {
  const archive = memoryArchive();
  basis(group, Infinity, { archive });
  expect(basis(group, 11, { archive })).toEqual(basis(group, 11));
});

test('saved work is found under other names, and not for other generators', () => {
  const archive = memoryArchive();
  const resumed = (letters, polynomial) => {
    const completion = new Completion(freePresentation(letters, [polynomial]), { archive });
    finish(completion.run(6));
    return completion.resumed;
  };
  expect(resumed('ab', 'bab - aba')).toBe(false);
  expect(resumed('xy', 'yxy - xyx')).toBe(true);
  expect(resumed('ab', 'bab - 2aba')).toBe(false);
});

test('added generators, their notes and the traces come back', () => {
  const options = { archive: memoryArchive(), trace: true, variant: 'with additions' };
  const presentation = freePresentation('ab', ['aa - 1/3']);
  const [added, goal] = freePresentation('ab', [
    'ab - 100000000000000000000',
    'b - 300000000000000000000a',
  ]).generators;
  const first = new Completion(presentation, options);
  finish(first.run());
  first.add(added, { why: 'a rule' });
  finish(first.run());
  const second = new Completion(presentation, options);
  finish(second.restore());
  expect(second.generators[1]).toEqual({ polynomial: added, note: { why: 'a rule' } });
  expect(finish(second.derive(goal)).summands.length).toBeGreaterThan(0);
  expect(finish(second.derive(goal))).toEqual(finish(first.derive(goal)));
});
