import katex from 'katex';
import { expect, it } from 'vitest';
import { seededRandom } from '../algebra/random.ts';
import { analyse } from './analyse.ts';
import { nameToLatex, polynomialToLatex, textToLatex, worksheetTextToLatex } from './latex.ts';
import { mutate } from './testing/mutate.ts';
import { exampleWorksheets } from './testing/readings.ts';

function render(latex: string): string {
  return katex.renderToString(latex, { strict: 'ignore', output: 'mathml' });
}

it.each([
  ['A_11', 'A_{11}'],
  ['B1', 'B_{1}'],
  ['α', '{\\alpha}'],
  ["F'^*", "{F'}^{*}"],
  ['Units_a_b', '\\mathit{Units}_{a\\_b}'],
  ['(A B)^+^*', '((A B)^{\\dagger})^{*}'],
  ['(I - 1/2 A)^-1', '(I - \\tfrac{1}{2} A)^{-1}'],
  ['A^#', 'A^{\\#}'],
  ['\\input{x}', '\\text{\\textbackslash{}input\\{x\\}}'],
])('sets the name %s', (name, latex) => {
  expect(nameToLatex(name)).toBe(latex);
});

it('sets a polynomial', () => {
  expect(
    polynomialToLatex([
      ['-1', ['A', 'A^+']],
      ['-3/2', ['B']],
      ['1', []],
    ]),
  ).toBe('-A A^{\\dagger} - \\tfrac{3}{2} B + I');
  expect(polynomialToLatex([])).toBe('0');
});

it.each([
  ['B (I - A)', 'B (I - A)'],
  ['positive(X)', '\\operatorname{positive}(X)'],
  ['A^+ exists', 'A^{\\dagger} \\text{ exists}'],
  ['range(C) <= N(A*)', '\\mathcal{R}(C) \\subseteq \\mathcal{N}(A^{*})'],
  ['50% sure', '\\text{50\\% sure}'],
])('sets the fragment %s', (fragment, latex) => {
  expect(worksheetTextToLatex(fragment)).toBe(latex);
});

it('keeps prose as prose', () => {
  expect(textToLatex('$x_1$ & {Löwner} -- ρ 猫')).toBe(
    '\\$x\\_1\\$ \\& \\{L\\"{o}wner\\} -{}- $\\rho$ [U+732B]',
  );
});

it('sets a statement with its runs split and its star read', () => {
  const { statements } = analyse(
    'star product\noperators A1, B\nprove A1B^2*B = B 2 iff normal(B)\nprove (',
  ).outline;
  expect(statements.slice(2).map(({ latex }) => latex)).toEqual([
    'A_{1} B^{2} B = B \\cdot 2 \\iff \\operatorname{normal}(B)',
    undefined,
  ]);
});

it('gives KaTeX only what it can set, for the examples and for damaged ones', () => {
  const random = seededRandom(4);
  const pieces = [
    "'",
    '_',
    '_1',
    'α',
    'é',
    '猫',
    '^*',
    '^2',
    '½',
    '/2',
    '\\',
    '{',
    '%',
    '"',
    'ß',
    '`',
  ];
  const examples = exampleWorksheets();
  const texts = [...examples, ...examples, ...examples].map((text, i) =>
    i < examples.length ? text : mutate(text.replace(/^#.*\n/gm, ''), pieces, random),
  );
  const formulas = new Set(
    texts.flatMap((text) => analyse(text).outline.statements.flatMap(({ latex }) => latex ?? [])),
  );
  expect(formulas.size).toBeGreaterThan(200);
  for (const latex of formulas) expect(() => render(latex), latex).not.toThrow();
});
