import { expect, it } from 'vitest';
import { analyse } from './analyse.ts';
import type { Span } from './diagnostic.ts';

const SOURCE = `A : U -> V # first
space U at (-1.5, 40)
let M = A^+A
prove exists X with AXA = A(M + I)⁻¹
  and normal(M)`;

const { outline } = analyse(SOURCE);
const textAt = ({ start, end }: Span) => SOURCE.slice(start, end);

it('lists the statements with their continuations and without their comments', () => {
  expect(outline.statements.map(({ kind, line, span }) => [kind, line, textAt(span)])).toEqual([
    ['arrows', 1, 'A : U -> V'],
    ['space', 2, 'space U at (-1.5, 40)'],
    ['let', 3, 'let M = A^+A'],
    ['prove', 4, 'prove exists X with AXA = A(M + I)⁻¹\n  and normal(M)'],
  ]);
  expect(outline.statements[1]).toMatchObject({ at: { x: -1.5, y: 40 } });
});

it('lists each occurrence of a name once, the parts of a run too', () => {
  expect(outline.occurrences.map(({ kind, span }) => `${kind[0]}:${textAt(span)}`).join(' ')).toBe(
    'o:A s:U s:V s:U l:M o:A o:A v:X o:A v:X o:A o:A l:M p:normal l:M',
  );
});

it('gives each written product its arrows, by the names that the quiver has', () => {
  const paths = Object.fromEntries(outline.paths.map(({ span, arrows }) => [textAt(span), arrows]));
  expect(paths).toMatchObject({
    AXA: ['A', 'X', 'A'],
    M: ['A^+', 'A'],
    'A(M + I)⁻¹': ['A', '(I + A^+ A)^-1'],
  });
});

it('has paths where there is a type error', () => {
  expect(analyse('A : U -> V\nprove (A A)^* = 0').outline.paths.at(-1)?.arrows).toEqual([
    'A^*',
    'A^*',
  ]);
});

it('has tokens that do not overlap, with the kinds that the parser found', () => {
  const { tokens } = outline;
  expect(tokens.every(({ span }, i) => i === 0 || tokens[i - 1].span.end <= span.start)).toBe(true);
  expect(Object.fromEntries(tokens.map(({ kind, span }) => [textAt(span), kind]))).toMatchObject({
    '# first': 'comment',
    at: 'keyword',
    with: 'keyword',
    normal: 'property',
    AXA: 'name',
    '⁻¹': 'mark',
    '->': 'relation',
    40: 'number',
  });
});
