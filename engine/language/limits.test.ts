import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyse } from './analyse.ts';
import { formatLimit, LIMITS } from './limits.ts';
import { obligationsOf } from './testing/readings.ts';

const RING = 'operators a, b\n';

function lines(count: number, line: (i: number) => string): string {
  return Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');
}

it.each<[string, string, number]>([
  ['a large power of a sum', 'prove (a + b)^200 = 0', LIMITS.terms],
  ['100,000 brackets', `prove ${'('.repeat(100_000)}a`, LIMITS.nesting],
  ['a chain of marks', `prove a${'^*'.repeat(5000)} = 0`, LIMITS.nesting],
  ['a chain of exists', `prove ${'exists x with '.repeat(5000)}a = 0`, LIMITS.nesting],
  ['a chain of lets', `${lines(300, (i) => `let m${i} = m${i + 1}`)}let m300 = a`, LIMITS.nesting],
  [
    'a chain of ideals',
    `${lines(300, (i) => `ideal J${i + 1} = (J${i})`)}ideal J0 = (a)`,
    LIMITS.nesting,
  ],
  [
    'a tower of lets',
    `let m0 = a\n${lines(60, (i) => `let m${i + 1} = m${i} + m${i}`)}`,
    LIMITS.expansion,
  ],
  [
    'a tower of definitions',
    `define p0(E) := E = 0\n${lines(60, (i) => `define p${i + 1}(E) := p${i}(E E)`)}`,
    LIMITS.expansion,
  ],
  ['nested commutators', `prove ${'['.repeat(90)}a${', b]'.repeat(90)} = 0`, LIMITS.expansion],
  ['a huge exponent', 'prove a^99999999999999999999 = 0', LIMITS.exponent],
  ['a tower of powers', 'prove a^9000^9000 = 0', LIMITS.wordLength],
  ['a long run of names', `prove ${'ab'.repeat(6000)} = 0`, LIMITS.wordLength],
  ['a long number', `prove ${'9'.repeat(2000)} a = 0`, LIMITS.digits],
  ['a power of a number', 'prove 9^9999^9999 a = 0', LIMITS.digits],
  ['a growing coefficient', 'prove (999 a)^9999 = 0', LIMITS.digits],
  ['much multiplying', 'prove (a/7 + 1/11)^900 = 0', LIMITS.work],
  ['a long name', `operators ${'c'.repeat(65)}`, LIMITS.nameLength],
  ['many operators', lines(1000, (i) => `operators c${i}`), LIMITS.operators],
  ['many spaces', lines(2000, (i) => `space H${i}`), LIMITS.spaces],
  ['many bound names', lines(5000, () => 'assume surjective(a)') + 'prove a = b', LIMITS.letters],
  [
    'a large subalgebra',
    `subalgebra S = (${'a, '.repeat(10_001)})\ncompute intersect(assumptions, S)`,
    LIMITS.letters,
  ],
  ['many goals', lines(1001, () => 'prove a = b'), LIMITS.tasks],
  ['many symbols', `prove ${'a+'.repeat(130_000)}`, LIMITS.symbols],
  ['a long text', ' '.repeat(LIMITS.worksheetCharacters), LIMITS.worksheetCharacters],
])('refuses %s, and names the limit and the place', (_, text, limit) => {
  const { worksheet, diagnostics } = analyse(RING + text);
  expect(worksheet).toBeUndefined();
  expect(diagnostics[0].message).toContain(formatLimit(limit));
  expect(diagnostics[0].line).toBeGreaterThan(1);
});

it('reads what is just within the limits', () => {
  const nested = `${'(b + a '.repeat(LIMITS.nesting)}a${')'.repeat(LIMITS.nesting)}`;
  const [{ claims }] = obligationsOf(`${RING}prove ${nested} = a^10000 + (a + b)^10`);
  expect(claims[0].kind === 'zero' && claims[0].polynomial.terms.length).toBeGreaterThan(1000);
});

it('lists a bounded number of errors', () => {
  expect(analyse(lines(500, () => 'nonsense')).diagnostics).toHaveLength(LIMITS.diagnostics);
});

it('has every limit in the manual', () => {
  const manual = readFileSync(new URL('../../docs/language.md', import.meta.url), 'utf8');
  const table = manual.slice(manual.indexOf('## Limits'));
  for (const limit of Object.values(LIMITS)) expect(table).toContain(` ${formatLimit(limit)} `);
});
