import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from './checker.ts';
import { CERTIFICATE_LIMITS } from './limits.ts';
import { readCertificate, readCertificates } from './read.ts';
import { SAMPLES } from './testing/samples.ts';

const { inverses, kernel } = SAMPLES;
const pretty = JSON.stringify(inverses, null, 2);

function refusal(text: string) {
  const { certificates, diagnostics } = readCertificates(text);
  expect(certificates).toBeUndefined();
  const [{ message, span, line }] = diagnostics;
  return { message, line, at: text.slice(span.start, span.end) };
}

test('a certificate is read with or without a byte-order mark and extra fields', () => {
  expect(readCertificate(`\uFEFF${pretty}\r\n`).certificate).toEqual(inverses);
  expect(readCertificate(JSON.stringify({ ...inverses, note: 1 })).diagnostics).toEqual([]);
});

test('several are read from lines, and from the results of a run', () => {
  const lines = [inverses, kernel].map((sample) => JSON.stringify(sample)).join('\n');
  expect(readCertificates(lines).certificates).toEqual([inverses, kernel]);
  expect(readCertificate(lines).diagnostics[0].message).toMatch('2 certificates');
  expect(refusal(`${lines}\n{"format": 1}`)).toMatchObject({ line: 3, at: '1' });
  const results = [{ status: 'open' }, { status: 'proved', certificate: kernel }];
  const run = (list: object[]) => JSON.stringify({ format: 'cofactor-result/1', results: list });
  expect(readCertificate(run(results)).certificate).toEqual(kernel);
  expect(refusal(run(results.slice(0, 1))).message).toMatch('no certificate');
});

test('a wrong value is named and located', () => {
  expect(refusal(pretty.replace('"-1"', '"0.5"'))).toMatchObject({
    message: expect.stringContaining('parts[0].facts[0].poly[1][0] should be a rational number'),
    at: '"0.5"',
  });
  expect(refusal(pretty.replace('"hypothesis"', '"magic"')).at).toBe('"magic"');
  expect(refusal(pretty.replace('"claims"', '"clams"'))).toMatchObject({
    message: expect.stringContaining('parts[0].claims should be a list'),
    at: '{',
    line: 7,
  });
});

test('broken JSON is located', () => {
  expect(refusal(pretty.replace('"line":', '"line"'))).toMatchObject({ line: 4, at: '6' });
  expect(refusal(pretty.slice(0, pretty.indexOf('"field"'))).message).toMatch('ends too early');
  expect(refusal('').line).toBe(1);
});

test('endless nesting and a text past the size limit are refused', () => {
  expect(refusal('['.repeat(200_000)).line).toBe(1);
  expect(refusal('['.repeat(100_000) + ']'.repeat(100_000)).message).toMatch('an object');
  expect(refusal(' '.repeat(CERTIFICATE_LIMITS.size + 1)).message).toMatch('at most');
});

test('the certificate in the manual is accepted', () => {
  const manual = readFileSync(new URL('../../docs/verdicts.md', import.meta.url), 'utf8');
  const { certificate } = readCertificate(/```json\n([^`]*)/.exec(manual)![1]);
  expect(check(certificate!)).toMatchObject({ status: 'proved', coefficients: 'integers' });
});
