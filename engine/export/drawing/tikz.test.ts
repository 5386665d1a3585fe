import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { worksheetOf } from '../../language/testing/worksheet.ts';
import { nameList } from './testing/diagrams.ts';
import { quiverToTikzCd } from './tikz.ts';

const tikzOf = (source: string): string => quiverToTikzCd(worksheetOf(source));

test('spaces become a matrix and operators its arrows', () => {
  expect(tikzOf('A : U -> V\nB : U -> W').split('\n').slice(1)).toEqual([
    '  {U} & {V} \\\\',
    '  {W}',
    '  \\arrow["{A}", from=1-1, to=1-2]',
    '  \\arrow["{B}"\', from=1-1, to=2-1]',
    '\\end{tikzcd}',
    '',
  ]);
});

test('an arrow and its opposite bend away from each other', () => {
  const bends = tikzOf('A : U -> V\nB : V -> U').match(/bend \w+=\d+/g);
  expect(bends).toHaveLength(2);
  expect(bends![0]).toBe(bends![1]);
});

test('spaces that are nearly in line share a row, and coinciding ones get a cell each', () => {
  const places = 'space U at (0, 0)\nspace V at (200, 20)\nspace W at (200, 20)';
  expect(tikzOf(`A : U -> V\n${places}`)).toContain('\n  {U} & {V} & {W}\n');
});

const hasTikzCd = spawnSync('kpsewhich', ['tikz-cd.sty']).status === 0;

test.runIf(hasTikzCd)('pdflatex compiles the diagrams with tikz-cd alone', () => {
  const diagrams = [
    'title Nothing',
    'space H',
    `operators ${nameList('x', 25)}`,
    `${nameList('A', 9)} : U -> V\nP, Q : V -> V`,
    "α_1', long_name_2 : Ω -> H_in\nB : H_in -> Ω\nspace K at (900, 300)",
  ].map(tikzOf);
  const folder = mkdtempSync(join(tmpdir(), 'cofactor-tikz-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const preamble = '\\documentclass{article}\\usepackage{amsmath,tikz-cd}\\begin{document}';
  writeFileSync(join(folder, 'quivers.tex'), [preamble, ...diagrams, '\\end{document}'].join('\n'));
  const options = ['-halt-on-error', '-interaction=nonstopmode', 'quivers.tex'];
  const { status, stdout } = spawnSync('pdflatex', options, { cwd: folder, encoding: 'utf8' });
  expect(status, stdout).toBe(0);
});
