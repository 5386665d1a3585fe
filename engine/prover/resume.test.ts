import { expect, test } from 'vitest';
import { seededRandom } from '../algebra/random.ts';
import { decodeJson, memoryArchive, type Archive } from '../groebner/journal.ts';
import type { Cursor } from './portfolio/cursors.ts';
import { readExample } from './testing/examples.ts';
import { proofOf, verdictOf } from './testing/proving.ts';

/** An archive in memory that also lists the entries appended under keys of one kind. */
function watching(kind: string): { archive: Archive; appended: Uint8Array[] } {
  const inner = memoryArchive();
  const appended: Uint8Array[] = [];
  const open: Archive['open'] = (key) => {
    const journal = inner.open(key);
    const append = (entry: Uint8Array): void => {
      if (key.startsWith(kind)) appended.push(entry);
      journal.append(entry);
    };
    return { ...journal, append };
  };
  return { archive: { open }, appended };
}

test.for([
  'theorems/projection-meet-anderson-duffin',
  'theorems/reverse-order-greville-necessary',
  'theorems/matrix-range-of-gram',
  'diagrams/five-lemma',
])('%s, stopped again and again, is proved with a full certificate', (path) => {
  const random = seededRandom(7);
  const archive = memoryArchive();
  for (let stop = 1; stop <= 6; stop++)
    verdictOf(readExample(`${path}.cof`), { archive, steps: 1 + random(4 * stop) });
  expect(verdictOf(readExample(`${path}.cof`), { archive }).status).toBe('proved');
});

test('a new goal under the same assumptions reuses the basis and the facts from rules', () => {
  const assumptions = 'E : H -> H\nassume idempotent(E) and normal(E)\n';
  const { archive, appended } = watching('basis');
  proofOf(`${assumptions}prove E = E^*`, { archive });
  const before = appended.length;
  const proof = proofOf(`# Another day.\n${assumptions}prove E^* E^* = E`, { archive });
  expect(appended).toHaveLength(before);
  expect(proof.certificate.parts[0].facts.map(({ by }) => by)).toContain('squares');
});

test('facts that a rule gave are not reused without that rule', () => {
  const archive = memoryArchive();
  const sheet = (extra: string): string => `operators a, b\nassume a b = 0${extra}\nprove b = 0`;
  proofOf(sheet(' and injective(a)'), { archive });
  const verdict = verdictOf(sheet(''), { archive });
  expect(verdict.status).toBe('refuted');
});

test('a search for witnesses goes on from the effort that it had reached', () => {
  const text = 'A, B : H -> H\nprove exists X with A A^* X = A + A B';
  const { archive, appended } = watching('prover-cursors');
  const efforts = (): number[] =>
    appended.splice(0).map((entry) => (decodeJson(entry) as [string, Cursor])[1].effort);
  verdictOf(text, { archive, until: () => appended.length >= 4 });
  const reached = Math.max(...efforts());
  verdictOf(text, { archive, until: () => appended.length > 0 });
  expect(efforts()[0]).toBe(reached);
});
