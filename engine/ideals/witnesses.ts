import type { Polynomial } from '../algebra/polynomial.ts';
import type { Presentation } from '../groebner/presentation.ts';
import type { Resources } from '../groebner/search.ts';
import type { Steps } from '../groebner/steps.ts';
import type { Ideal, Procedure } from '../language/worksheet.ts';
import { solve } from './compute.ts';
import { Findings } from './findings.ts';

type Bounded = Readonly<{ maxDegree: number }>;

function idealOf({ generators }: Presentation): Ideal {
  return { kind: 'two-sided', name: '', generators };
}

function* elementsOf(
  { field, quiver, order }: Presentation,
  { procedure, maxDegree }: Bounded & Readonly<{ procedure: Procedure }>,
  resources: Resources,
): Steps<Polynomial[]> {
  const findings = new Findings((p, ring) => ring.turn(p));
  yield* solve({ field, quiver, order, procedure, maxDegree, byTags: false }, resources, findings);
  return findings.final();
}

/** The reduced basis, up to the degree, of the presented ideal's intersection with a one-sided one. */
export function intersectOneSided(
  presentation: Presentation,
  { kind, generators, maxDegree }: Bounded & Pick<Ideal, 'generators'> & { kind: 'right' | 'left' },
  resources: Resources,
): Steps<Polynomial[]> {
  const other = { kind, name: '', generators };
  const procedure = { name: 'intersect', ideal: idealOf(presentation), other } as const;
  return elementsOf(presentation, { procedure, maxDegree }, resources);
}

/** The reduced basis, up to the degree, of the homogeneous part. `degrees` has a row a letter. */
export function homogeneousElements(
  presentation: Presentation,
  { degrees, maxDegree }: Bounded & Readonly<{ degrees: readonly (readonly number[])[] }>,
  resources: Resources,
): Steps<Polynomial[]> {
  const procedure = { name: 'homogeneous', ideal: idealOf(presentation), degrees } as const;
  return elementsOf(presentation, { procedure, maxDegree }, resources);
}
