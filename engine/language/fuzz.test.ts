import { expect, it } from 'vitest';
import { isPath } from '../algebra/quiver.ts';
import { seededRandom } from '../algebra/random.ts';
import { analyse } from './analyse.ts';
import { applyEdits, formatDiagnostic, type Diagnostic, type Span } from './diagnostic.ts';
import { fingerprint } from './fingerprint.ts';
import { msToWorksheet, readMs } from './ms.ts';
import { generate } from './testing/generate.ts';
import { mutate } from './testing/mutate.ts';
import { computationsOf, exampleWorksheets } from './testing/readings.ts';

const PIECES = [
  ...String.raw`( ) [ ] { } , : := = <= >= < << -> + - * / ^ ^* ^+ ^-1 ^# ^2 ^0 ^T ^{ † ⁻¹ ½ # $ & . ; ' _ _{ 0 1 2.5`.split(
    ' ',
  ),
  ...String.raw`I A X a x R α \alpha \frac \mathcal \text{ \left( \ker \\ constructor __proto__`.split(
    ' ',
  ),
  ...'and iff implies exists with range kernel positive ep total adjoint all'
    .split(' ')
    .map((word) => ` ${word} `),
  ...'assume|prove|let M =|define p(E) :=|order|star product|field GF(2)|ideal J =|space|title'
    .split('|')
    .map((start) => `\n${start} `),
  ...['\n', '\n  ', '\r', '\t', '\0', '\uD835', '\u0301', '\uFEFF'],
];

function isInside(text: string, { start, end }: Span): boolean {
  return 0 <= start && start <= end && end <= text.length;
}

function isWellFormed(text: string, diagnostic: Diagnostic): boolean {
  const { span, line, column, message, fixes = [] } = diagnostic;
  const edits = fixes.flatMap((fix) => fix.edits);
  const isLocated =
    line >= 1 &&
    column >= 1 &&
    [span, ...edits.map((edit) => edit.span)].every((s) => isInside(text, s));
  const isWorded = message !== '' && !/Internal error|undefined|NaN|\[object/.test(message);
  return isLocated && isWorded && formatDiagnostic('f', text, diagnostic).split('\n').length === 3;
}

it('ends every damaged worksheet in a worksheet or in located errors', () => {
  const random = seededRandom(8);
  const examples = exampleWorksheets().map((text) => text.replace(/^(#|title).*\n/gm, ''));
  let accepted = 0;
  for (let round = 0; round < 4000; round++) {
    const text = mutate(examples[random(examples.length)], PIECES, random);
    const { worksheet, diagnostics, outline } = analyse(text);
    expect(
      diagnostics.filter((diagnostic) => !isWellFormed(text, diagnostic)),
      text,
    ).toEqual([]);
    expect(worksheet === undefined, text).toBe(
      diagnostics.some(({ severity }) => severity === 'error'),
    );
    const marked = [outline.statements, outline.occurrences, outline.paths, outline.tokens].flat();
    expect(
      marked.every(({ span }) => isInside(text, span)),
      text,
    ).toBe(true);
    const fix = diagnostics[0]?.fixes?.[0];
    if (fix) expect(applyEdits(text, fix.edits)).not.toBe(text);
    accepted += worksheet?.tasks.map(fingerprint).length ?? 0;
  }
  expect(accepted).toBeGreaterThan(100);
});

it('translates random worksheets into typed hypotheses on known letters with distinct names', () => {
  const random = seededRandom(3);
  let checked = 0;
  for (let round = 0; round < 400; round++) {
    const text = generate(random);
    const { worksheet, diagnostics } = analyse(text);
    expect(
      diagnostics.filter((diagnostic) => !isWellFormed(text, diagnostic)),
      text,
    ).toEqual([]);
    const directions = worksheet?.tasks.flatMap((task) =>
      task.kind === 'prove' ? task.directions : [],
    );
    for (const { obligation } of directions ?? []) {
      const { quiver, roles, knownLetters, hypotheses, rules } = obligation;
      const known = { spaces: quiver.spaces, arrows: quiver.arrows.slice(0, knownLetters) };
      const given = [
        ...hypotheses.map(({ polynomial }) => polynomial),
        ...rules.flatMap((rule) => [rule.if, rule.then]),
      ];
      expect(
        given.every((p) => p.terms.every(({ word }) => isPath(known, word, p))),
        text,
      ).toBe(true);
      expect(
        roles.slice(knownLetters).every(({ kind }) => kind === 'unknown' || kind === 'adjoint'),
        text,
      ).toBe(true);
      expect(new Set(quiver.arrows.map(({ name }) => name)).size, text).toBe(roles.length);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(100);
});

it('ends every damaged .ms file in located errors, or in a system that its worksheet has too', () => {
  const random = seededRandom(9);
  const samples = [
    'z,y,x\n0\nx*y+3/2*y*z,\nx^2-0.5*y*x-1\n',
    'a1,a2,\nI,J\n7\na1*I-J,\n2*a2^3*a1+9,\nJ\n',
  ];
  let accepted = 0;
  for (let round = 0; round < 3000; round++) {
    const text = mutate(samples[round % 2], PIECES, random);
    const { system, diagnostics } = readMs(text);
    expect(
      diagnostics.filter((diagnostic) => !isWellFormed(text, diagnostic)),
      text,
    ).toEqual([]);
    expect(system === undefined, text).toBe(diagnostics.length > 0);
    if (!system) continue;
    const [{ procedure, order }] = computationsOf(msToWorksheet(text).source ?? '');
    expect([procedure.ideal.generators, order], text).toEqual([system.generators, system.order]);
    accepted++;
  }
  expect(accepted).toBeGreaterThan(200);
});
