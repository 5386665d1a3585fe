import { expect, it } from 'vitest';
import { formatNamed, toNamed } from '../algebra/named.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import { Ring } from '../algebra/ring.ts';
import { memoryArchive } from '../groebner/journal.ts';
import { finish } from '../groebner/steps.ts';
import { computationsOf } from '../language/testing/readings.ts';
import { homogeneousElements, intersectOneSided } from './witnesses.ts';

const [computation] = computationsOf(`
operators a, b, c
ideal J = (a b - c, c c - c)
compute basis(J)`);
const ring = new Ring(computation);
const presentation = { ...ring, generators: computation.procedure.ideal.generators };
const resources = { archive: memoryArchive() };
const written = (p: Polynomial) => formatNamed(toNamed(ring.quiver, p, ring.compare));

it('finds the factors of a range inclusion on either side', () => {
  const [a, b, c] = [0, 1, 2].map((letter) => ring.letter(letter));
  const found = (kind: 'right' | 'left', generators: Polynomial[]) =>
    finish(intersectOneSided(presentation, { kind, generators, maxDegree: 2 }, resources));
  expect(found('right', [a, c]).map(written)).toEqual(['a b - c', 'c c - c']);
  expect(found('left', [b, c]).map(written)).toEqual(['a b - c', 'c c - c']);
  expect(found('right', [b, c]).map(written)).toEqual(['c c - c']);
});

it('finds homogeneous elements', () => {
  const options = { degrees: [[1], [1], [1]], maxDegree: 2 };
  const elements = finish(homogeneousElements(presentation, options, resources));
  expect(elements.map(written)).toEqual(['c c - a b']);
});
