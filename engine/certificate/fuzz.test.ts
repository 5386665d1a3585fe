import { expect, test } from 'vitest';
import { seededRandom } from '../algebra/random.ts';
import { check } from './checker.ts';
import type { Certificate } from './format.ts';
import { readCertificate } from './read.ts';
import { mutateText, mutateValue } from './testing/mutation.ts';
import { SAMPLES } from './testing/samples.ts';

/** For each sample, a change of its worksheet that makes the goal false. */
const FALSEHOODS: Record<keyof typeof SAMPLES, readonly [string, string]> = {
  inverses: ['A R = I', 'R A = I'],
  solvable: ['A X = C', 'A X = 0'],
  kernel: ['A :', 'setting ring\nA :'],
  cancelled: ['right_cancellable', 'injective'],
  regular: ['matrices', 'hilbert'],
  positive: ['+ 2', '- 2'],
  exact: ['I - G A', 'G A'],
  adjoint: ['A B = B', 'B A = B'],
  modular: ['a = 3 b', 'a = 2 b'],
};

test('no changed certificate proves a false goal', () => {
  const random = seededRandom(1);
  for (const [name, [truth, lie]] of Object.entries(FALSEHOODS)) {
    const sample = SAMPLES[name as keyof typeof SAMPLES];
    const source = sample.source.replace(truth, lie);
    const line = source.split('\n').length;
    expect(source).not.toBe(sample.source);
    for (let trial = 0; trial < 150; trial++) {
      let { parts } = sample;
      for (let edits = trial % 3; edits > 0 && parts.length > 0; edits--) {
        parts = mutateValue(parts, random);
      }
      expect(check({ ...sample, source, line, parts }).status).toBe('rejected');
    }
  }
});

test('the checker accepts no changed certificate that the reader calls malformed', () => {
  const random = seededRandom(2);
  let accepted = 0;
  for (const sample of Object.values(SAMPLES)) {
    for (let trial = 0; trial < 300; trial++) {
      const changed = mutateValue(sample, random);
      if (check(changed).status === 'rejected') continue;
      accepted++;
      expect(readCertificate(JSON.stringify(changed)).diagnostics).toEqual([]);
    }
  }
  expect(accepted).toBeGreaterThan(0);
});

test('changing any one coefficient of a fact is noticed', () => {
  for (const sample of Object.values(SAMPLES)) {
    const json = JSON.stringify(sample);
    const coefficients = [...json.matchAll(/(?<=\[")-?[\d/]+(?=",)/g)];
    expect(coefficients).not.toEqual([]);
    for (const { 0: old, index } of coefficients) {
      const changed = `${json.slice(0, index)}14${json.slice(index + old.length)}`;
      const isSameInField = sample.field === 'GF(5)' && old === '-1';
      expect(check(JSON.parse(changed)).status).toBe(isSameInField ? 'proved' : 'rejected');
    }
  }
});

test('what is no certificate at all is rejected', () => {
  for (const value of [undefined, null, 0, 'proved', [], {}, { status: 'proved' }]) {
    expect(check(value as unknown as Certificate).status).toBe('rejected');
  }
});

test('damaged JSON ends in a certificate or in one located error', () => {
  const random = seededRandom(3);
  const pieces = ['"', '[', ']', '{', '}', ',', ':', '\n', 'null', '1e999', '\\', '\u0000'];
  const texts = Object.values(SAMPLES).map((sample, i) => JSON.stringify(sample, null, i % 2));
  for (let trial = 0; trial < 1500; trial++) {
    const text = mutateText(texts[random(texts.length)], pieces, random);
    const { certificate, diagnostics } = readCertificate(text);
    expect(diagnostics).toHaveLength(certificate ? 0 : 1);
    if (certificate) expect(check(certificate).status).toMatch(/proved|rejected/);
    else expect(diagnostics[0].span.end).toBeLessThanOrEqual(text.length);
  }
});
