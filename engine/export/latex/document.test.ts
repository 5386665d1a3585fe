import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import katex from 'katex';
import { expect, test } from 'vitest';
import type { NamedPolynomial } from '../../algebra/named.ts';
import type { Result } from '../../certificate/result.ts';
import { poly } from '../../certificate/testing/certificates.ts';
import { SAMPLES } from '../../certificate/testing/samples.ts';
import { readableProof } from '../proof.ts';
import { formulaToLatex, phraseToLatex } from '../proof-latex.ts';
import { exported, isInstalled, provedResult, RUN } from '../testing/export.ts';

const MIXED = String.raw`title 100% \input{x} <b> & $a_1$ ~ Ωμ Größe 定理 "q"
α, B_1' : U -> V
N : Z -> V
let M = α^* B_1'
prove α = B_1'
prove positive(M)
prove α = 0
compute basis(assumptions) up to degree 3
compute dimension(assumptions)`;

const LONG: NamedPolynomial = Array.from({ length: 900 }, (_, i) => [
  `-${i + 1}/7`,
  Array.from({ length: i % 100 === 0 ? 90 : 6 }, (_, j) => (j % 2 === 0 ? 'α' : "B_1'^*")),
]);

const ANSWER = { ...RUN, kind: 'compute', types: [], certainty: 'exact' } as const;

const RESULTS: Result[] = [
  {
    ...RUN,
    kind: 'prove',
    line: 5,
    status: 'refuted',
    fails: "α = B_1'",
    counterexample: {
      dimensions: { U: 2, V: 1, Z: 0 },
      matrices: { α: [['1', '-1/2']], "B_1'": [['0', '0']], N: [[]] },
    },
  },
  { ...RUN, kind: 'prove', line: 6, status: 'open', tried: [], normalForms: [LONG], remark: '5%' },
  { ...ANSWER, line: 8, status: 'truncated', count: 5, elements: [poly('α α^* - I'), poly('N')] },
  { ...ANSWER, line: 9, status: 'complete', count: 0, elements: [], dimension: 'infinite' },
];

test('only a proved goal is called a theorem', () => {
  const text = exported('latex', MIXED, RESULTS);
  const environments = [...text.matchAll(/\\begin\{(theorem|claim|question|computation)\}/g)];
  expect(environments.map(([, name]) => name).join()).toBe(
    'claim,question,question,computation,computation',
  );
  expect(text).toContain('0_{1 \\times 0}');
  expect(text).toContain('Not listed here: 3 more');
});

test('a theorem says which inverses it takes for granted', () => {
  expect(exported('latex', SAMPLES.solvable.source)).toContain(
    'Suppose that $A^{\\dagger}$ exists',
  );
});

test('a title stays text', () => {
  expect(exported('latex', MIXED)).not.toMatch(/\\input|100%|<b>/);
});

test('KaTeX can set every formula and phrase of a proof', () => {
  const directions = Object.values(SAMPLES).flatMap((sample) => readableProof(sample).directions);
  const statements = directions.flatMap(({ lemmas, claims }) => [...lemmas, ...claims]);
  const phrases = statements.flatMap(({ introduction, argument }) => [
    ...introduction,
    ...argument,
  ]);
  const formulas = statements.flatMap((statement) => statement.chain()?.start ?? []);
  for (const latex of [
    ...phrases.map((phrase) => phraseToLatex(phrase, 'I')),
    ...formulas.map((formula) => formulaToLatex(formula, { identity: 'I' })),
  ]) {
    expect(katex.renderToString(latex)).toContain('<math');
  }
});

test.skipIf(!isInstalled('pdflatex'))(
  'pdflatex sets every kind of result within the margins',
  () => {
    const proofs = Object.values(SAMPLES).map((sample) => {
      const text = exported('latex', sample.source, [provedResult(sample)]);
      return text.split(/\\(?:begin|end)\{document\}/)[1];
    });
    const end = '\\end{document}';
    const document = exported('latex', MIXED, RESULTS).replace(end, () => proofs.join('') + end);
    const folder = mkdtempSync(join(tmpdir(), 'cofactor-latex-'));
    try {
      writeFileSync(join(folder, 'all.tex'), document);
      const { status } = spawnSync('pdflatex', ['-interaction=batchmode', 'all.tex'], {
        cwd: folder,
      });
      const log = readFileSync(join(folder, 'all.log'), 'utf8');
      expect(log.match(/^!.*|^Overfull.*|^Missing character.*/gm)).toBeNull();
      expect(status).toBe(0);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
);
