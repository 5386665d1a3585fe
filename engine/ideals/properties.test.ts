import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import { degree, isZeroPolynomial, type Polynomial } from '../algebra/polynomial.ts';
import { Ring } from '../algebra/ring.ts';
import type { Answer } from '../certificate/result.ts';
import { computationsOf } from '../language/testing/readings.ts';
import type { Computation, Ideal, IdealKind } from '../language/worksheet.ts';
import { answerTo } from './testing/answers.ts';
import {
  divide,
  kernelDimension,
  pathsUpTo,
  placeOf,
  polynomialsOf,
  reducerOf,
  spanOfProducts,
  type Reduce,
} from './testing/naive.ts';
import { RandomWorksheet } from './testing/random-worksheets.ts';

const SEEDS = Number(process.env.COFACTOR_SEEDS ?? 16);
const DEGREE = 5;

/** The statements that declare J and K, the procedure, and the kind of ideal that it gives. */
type Family = readonly [declared: readonly string[], procedure: string, kind: IdealKind];

const FAMILIES: readonly Family[] = [
  [['ideal', 'ideal'], 'intersect(J, K)', 'two-sided'],
  [['ideal'], 'homogeneous(J, MATRIX)', 'two-sided'],
  [['ideal'], 'monomials(J)', 'two-sided'],
  ...(['right', 'left'] as const).flatMap((side): Family[] => [
    [[`${side} ideal`], 'basis(J)', side],
    [['ideal'], `${side}_basis(J)`, side],
    [[`${side} ideal`, `${side} ideal`], 'intersect(J, K)', side],
    [['ideal', `${side} ideal`], 'intersect(J, K)', side],
    [[`${side} ideal`, 'ideal'], 'intersect(J, K)', side],

    [[`${side} ideal`], 'monomials(J)', side],
  ]),
];

type Case = Readonly<{ source: string; computation: Computation; ring: Ring; reducers: Reduce[] }>;

function idealsOf({ procedure }: Computation): Ideal[] {
  return procedure.name === 'intersect' ? [procedure.ideal, procedure.other] : [procedure.ideal];
}

/** Only cases whose ideals have complete bases, so that the naive answer is known. */
function casesOf([declared, procedure]: Family, options: { anyOrder: boolean }): Case[] {
  const cases: Case[] = [];
  for (let seed = 0; cases.length < SEEDS; seed++) {
    const sheet = new RandomWorksheet(seed, options);
    declared.forEach((kind, i) => sheet.declare(kind, 'JK'[i]));
    const columns = Array.from({ length: 1 + sheet.random(2) });
    const rows = sheet.names.map((name) => `${name}: (${columns.map(() => sheet.random(4) - 1)})`);
    const source = sheet.text(
      `${procedure.replace('MATRIX', rows.join(', '))} up to degree ${DEGREE}`,
    );
    const [computation] = computationsOf(source);
    const ring = new Ring(computation);
    const reducers = idealsOf(computation)
      .filter(({ kind }) => kind !== 'subalgebra')
      .map((ideal) => reducerOf(ring, ideal, DEGREE));
    if (reducers.every((reduce) => reduce !== undefined)) {
      cases.push({ source, computation, ring, reducers });
    }
  }
  return cases;
}

/** Terms may be in one element of the answer only if their labels agree. */
function labelOf({ procedure }: Computation, word: readonly number[]): string {
  if (procedure.name === 'monomials') return `${word}`;
  if (procedure.name !== 'homogeneous') return '';
  const { degrees } = procedure;
  return `${degrees[0].map((_, j) => word.reduce((sum, letter) => sum + degrees[letter][j], 0))}`;
}

function expectSound({ source, computation, ring, reducers }: Case, elements: Polynomial[]): void {
  for (const p of elements) {
    for (const reduce of reducers) expect(reduce(p).terms, source).toEqual([]);
    expect(new Set(p.terms.map(({ word }) => labelOf(computation, word))).size, source).toBe(1);
    expect(ring.monic(p, ring.compare), source).toEqual(p);
  }
}

function expectReduced({ source, ring }: Case, kind: IdealKind, elements: Polynomial[]): void {
  for (const p of elements) {
    const others = elements.filter((other) => other !== p);
    expect(divide(ring, kind, others, p), source).toEqual(p);
  }
}

/** The leading words account for all of the ideal that has at most `limit` letters. */
function expectAll(example: Case, kind: IdealKind, elements: Polynomial[], limit: number): void {
  const { source, computation, ring, reducers } = example;
  const paths = pathsUpTo(ring, limit);
  const leads = elements.map((p) => ring.lead(p));
  const reducible = paths.filter((path) =>
    leads.some((lead) => placeOf(ring, kind, lead, path) >= 0),
  );
  const dimension = kernelDimension(ring, paths, (w) =>
    reducers.map((reduce, i) => [`${i} ${labelOf(computation, w.terms[0].word)}`, reduce(w)]),
  );
  expect(reducible.length, source).toBe(dimension);
}

describe.each(FAMILIES)('for random %j, %s', (...family) => {
  const kind = family[2];

  it('is the reduced basis that naive linear algebra finds, further too if it says complete', () => {
    for (const example of casesOf(family, { anyOrder: false })) {
      const answer = answerTo(example.computation);
      const elements = polynomialsOf(example.computation, answer);
      expectSound(example, elements);
      expectReduced(example, kind, elements);
      expectAll(example, kind, elements, answer.status === 'complete' ? DEGREE + 2 : DEGREE);
    }
  });

  it('is sound and reduced under weights and blocks, and misses nothing if it says complete', () => {
    for (const example of casesOf(family, { anyOrder: true })) {
      const { source, computation, ring } = example;
      const answer = answerTo(computation);
      const elements = polynomialsOf(computation, answer);
      expectSound(example, elements);
      expectReduced(example, kind, elements);
      if (answer.status !== 'complete') continue;
      const ranks = ring.order.ranks;
      const order = { ranks, weights: ranks.map(() => 1), blocks: ranks.map(() => 0) };
      for (const p of polynomialsOf(computation, answerTo({ ...computation, order }))) {
        expect(isZeroPolynomial(divide(ring, kind, elements, p)), source).toBe(true);
      }
    }
  });

  if (family[1].includes('basis')) return;

  // Eliminating a tag can lengthen words, so a short element may need longer ambiguities.
  it('comes out the same by tags, with a higher bound at worst', () => {
    for (const example of casesOf(family, { anyOrder: false })) {
      const { source, computation } = example;
      const short = ({ elements }: Answer) => elements.filter(([[, lead]]) => lead.length < DEGREE);
      const direct = short(answerTo(computation));
      let tagged: typeof direct = [];
      for (let maxDegree = DEGREE; maxDegree <= 2 * DEGREE; maxDegree++) {
        const answer = answerTo({ ...computation, maxDegree, byTags: true });
        expectSound(example, polynomialsOf(computation, answer));
        tagged = short(answer);
        if (answer.status === 'complete' || isDeepStrictEqual(tagged, direct)) break;
      }
      expect(tagged, source).toEqual(direct);
    }
  });
});

describe('for a random ideal and subalgebra', () => {
  const family: Family = [['ideal', 'subalgebra'], 'intersect(J, K)', 'subalgebra'];

  it('every element lies in the ideal and is a combination of products of the generators', () => {
    let checked = 0;
    for (const { source, computation, ring, reducers } of casesOf(family, { anyOrder: false })) {
      // Long products can cancel down to a short element.
      const span = spanOfProducts(ring, idealsOf(computation)[1].generators, DEGREE + 4);
      for (const p of polynomialsOf(computation, answerTo(computation))) {
        expect(reducers[0](p).terms, source).toEqual([]);
        if (degree(p) > DEGREE) continue;
        expect(span(p), source).toBe(true);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(SEEDS / 2);
  });
});
