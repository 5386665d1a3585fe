import { beforeEach, expect, test, vi } from 'vitest';
import { verdictOf } from './testing/proving.ts';

const checker = vi.hoisted(() => ({ rejections: 0 }));

vi.mock(import('../certificate/checker.ts'), async (original) => {
  const real = await original();
  const check: typeof real.check = (certificate) =>
    checker.rejections-- > 0
      ? { status: 'rejected', reason: 'part 1: no' }
      : real.check(certificate);
  return { ...real, check };
});

const TEXT = 'A : U -> V\nprove exists X with A X A = A A^+ A';

beforeEach(() => {
  checker.rejections = 0;
});

test('after a rejection the search goes on to another proof', () => {
  const first = verdictOf(TEXT);
  checker.rejections = 1;
  const second = verdictOf(TEXT);
  expect([first.status, second.status]).toEqual(['proved', 'proved']);
  expect(second).not.toEqual(first);
});

test('what the checker rejects is never reported as proved', () => {
  checker.rejections = Infinity;
  expect(verdictOf(TEXT, { steps: 40 })).toMatchObject({
    status: 'open',
    remark: expect.stringContaining('rejected'),
  });
});
