import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from './checker.ts';
import { readCertificate } from './read.ts';

// Users keep certificates, so this file never changes and every release accepts all of it.
const lines = readFileSync(new URL('./fixtures/version-1.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');

test('certificates of version 1 are accepted, with every kind of fact', () => {
  const certificates = lines.map((line) => readCertificate(line).certificate);
  for (const certificate of certificates)
    expect(check(certificate)).toMatchObject({ status: 'proved' });
  const kinds = certificates.flatMap(({ parts }) =>
    parts.flatMap(({ facts }) => facts.map(({ by }) => by)),
  );
  expect(new Set(kinds)).toEqual(
    new Set(['hypothesis', 'combination', 'adjoint', 'rule', 'squares', 'penrose']),
  );
});
