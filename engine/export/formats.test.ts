import { expect, test } from 'vitest';
import { readCertificates } from '../certificate/read.ts';
import { altered } from '../certificate/testing/certificates.ts';
import { SAMPLES } from '../certificate/testing/samples.ts';
import { EXPORT_FORMATS } from './formats.ts';
import { exported, provedResult } from './testing/export.ts';

const { inverses } = SAMPLES;

test.each(EXPORT_FORMATS)('a proved worksheet exports as $name', ({ name }) => {
  const mark = {
    latex: '\\begin{proof}',
    'tikz-cd': '\\begin{tikzcd}',
    svg: '<svg',
    certificate: 'cofactor-certificate/1',
    singular: 'twostd',
    ms: 'L*A-e_U',
  }[name];
  expect(exported(name, inverses.source, [provedResult(inverses)])).toContain(mark);
});

test('the certificates of several goals are read back', () => {
  const first = { ...inverses, source: `${inverses.source}\nprove L = R` };
  const second = altered(first, (copy) => copy.line++);
  const text = exported('certificate', first.source, [second, first].map(provedResult));
  expect(readCertificates(text).certificates).toEqual([first, second]);
});

test('a proof outlives a comment, but not a change of the mathematics', () => {
  const results = [provedResult(inverses)];
  expect(exported('latex', `${inverses.source} # why`, results)).toContain('\\begin{theorem}');
  const changed = inverses.source.replace('A R = I', 'R A = I');
  expect(exported('latex', changed, results)).toContain('\\begin{question}');
  expect(() => exported('certificate', changed, results)).toThrow('No goal is proved');
});
