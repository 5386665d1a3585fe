import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { Answer } from '../certificate/result.ts';
import { memoryArchive, type Archive } from '../groebner/journal.ts';
import { computationsOf } from '../language/testing/readings.ts';
import type { Computation } from '../language/worksheet.ts';
import { compute } from './compute.ts';
import { answerTo } from './testing/answers.ts';

const IDEALS = `
operators x, y
ideal Braid = (y x y - x y x)
ideal Mixed = (y x y - x y x + x)
ideal S3 = (x x - 1, y y y - 1, x y x y - 1)
ideal Point = (x - 2, y - 3)
ideal Nilpotent = (x y - y x, x x - y y, x x y)
right ideal R = (x y - y y, x y x + 1/2 y y x, x x - y)
left ideal L = (y x + x, y y)
left ideal M = (x, x y y - y)
subalgebra S = (x y, y x)
`;

function computationOf(procedure: string): Computation {
  return computationsOf(`${IDEALS}compute ${procedure}`)[0];
}

/** Stops the search at a yield: the first at which `isDone` holds. */
function interrupt(
  computation: Computation,
  archive: Archive,
  isDone: (snapshot: Answer, yields: number) => boolean,
): Answer {
  const { steps, snapshot } = compute(computation, { archive });
  for (let yields = 1; ; yields++) {
    const next = steps.next();
    if (next.done) return next.value;
    if (!isDone(snapshot(), yields)) continue;
    steps.return(snapshot());
    return snapshot();
  }
}

/** A view of an archive that takes only so many writes, as before a crash, and counts them all. */
function failingAfter(archive: Archive, allowed: number): Archive & { writes: number } {
  const view = {
    writes: 0,
    open(key: string) {
      const journal = archive.open(key);
      const guarded = (write: (entry: Uint8Array) => void) => (entry: Uint8Array) => {
        if (view.writes++ < allowed) write(entry);
      };
      return { ...journal, append: guarded(journal.append), draft: guarded(journal.draft) };
    },
  };
  return view;
}

/** Up to about 12 numbers from 1 to `last`. */
function spread(last: number): number[] {
  const stride = Math.ceil(last / 12);
  return Array.from({ length: Math.floor(last / stride) }, (_, i) => (i + 1) * stride);
}

// With this clock every chance to yield or to save is taken.
beforeEach(() => {
  const clock = performance.now.bind(performance);
  let now = clock();
  vi.stubGlobal('performance', { now: () => (now += 1000) });
});
afterEach(() => vi.unstubAllGlobals());

describe.each([
  'basis(Braid) up to degree 9',
  'basis(R)',
  'normal_form(y x x y x, Mixed) up to degree 6',
  'eliminate(S3, x)',
  'left_basis(Mixed) up to degree 5',
  'right_basis(S3)',
  'intersect(L, M)',
  'intersect(Braid, Point) up to degree 5',
  'intersect(S3, Point)',
  'intersect(S3, Point) up to degree 5 by tags',
  'intersect(Mixed, R) up to degree 5',
  'intersect(L, Braid) up to degree 5 by tags',
  'intersect(S3, S)',
  'homogeneous(Mixed, total) up to degree 6',
  'homogeneous(S3, x: (1, 0), y: (0, 1)) up to degree 4 by tags',
  'monomials(R)',
  'monomials(L) up to degree 4 by tags',
  'monomials(Nilpotent) up to degree 6',
  'dimension(S3)',
])('%s', (procedure) => {
  it('gives the same answer after a pause', () => {
    const computation = computationOf(procedure);
    let total = 0;
    const unbroken = interrupt(computation, memoryArchive(), () => ++total < 0);
    for (const stop of spread(total)) {
      const archive = memoryArchive();
      expect(interrupt(computation, archive, (_, yields) => yields === stop).status).toBe('open');
      expect(answerTo(computation, archive)).toEqual(unbroken);
    }
  });

  it('gives the same answer after a crash, and saves nothing twice', () => {
    const computation = computationOf(procedure);
    const counted = failingAfter(memoryArchive(), Infinity);
    const unbroken = answerTo(computation, counted);
    for (const saved of [...spread(counted.writes), counted.writes]) {
      const archive = memoryArchive();
      answerTo(computation, failingAfter(archive, saved));
      const resumed = failingAfter(archive, Infinity);
      expect(answerTo(computation, resumed)).toEqual(unbroken);
      expect(resumed.writes).toBe(counted.writes - saved);
    }
  });
});

it('goes on from a lower degree bound, and is not misled by a higher one', () => {
  const [low, high] = [5, 7].map((n) => computationOf(`intersect(Braid, Point) up to degree ${n}`));
  const archive = memoryArchive();
  const views = [memoryArchive(), archive, archive].map((kept) => failingAfter(kept, Infinity));
  const [unbroken, first, second] = [high, low, high].map((line, i) => answerTo(line, views[i]));
  expect(second).toEqual(unbroken);
  expect(views[1].writes + views[2].writes).toBe(views[0].writes);
  expect(answerTo(low, archive)).toEqual(first);
});

it.each([
  'basis(Braid)',
  'right_basis(Braid)',
  'left_basis(Mixed)',
  'intersect(Braid, Point)',
  'intersect(Braid, R) by tags',
  'homogeneous(Mixed, total)',
])('%s runs until it is stopped, and shows more and more elements', (procedure) => {
  const computation = computationOf(procedure);
  const archive = memoryArchive();
  const [early, late] = [2, 6].map((enough) =>
    interrupt(computation, archive, ({ count }) => count >= enough),
  );
  expect([early.status, late.status]).toEqual(['open', 'open']);
  expect(late.elements).toEqual(expect.arrayContaining([...early.elements]));
});
