import { expect, test } from 'vitest';
import { check } from './checker.ts';
import type { Proved } from './result.ts';
import { certificateFor, combination, fact, hypothesis, poly } from './testing/certificates.ts';
import { INNER_INVERSE, SAMPLES } from './testing/samples.ts';

test.each([
  ['inverses', 'ring', 'integers'],
  ['cancelled', 'ring', 'integers'],
  ['modular', 'ring', 'GF(5)'],
  ['kernel', 'hilbert', 'QQ'],
  ['positive', 'hilbert', 'QQ'],
  ['regular', 'matrices', 'QQ'],
] as const)('the proof "%s" holds in %s over %s', (name, holdsIn, coefficients) => {
  expect(check(SAMPLES[name])).toMatchObject({ holdsIn, coefficients });
});

test('a proof that divides does not hold in every ring', () => {
  const facts = [hypothesis('h', '2 a'), combination('claim', 'a', '1/2 [h]')];
  const certificate = certificateFor('operators a\nassume 2 a = 0\nprove a = 0', { facts });
  expect(check(certificate)).toMatchObject({ holdsIn: 'ring', coefficients: 'QQ' });
});

test('nor does one whose witness has a fraction', () => {
  const draft = { witnesses: { x: '1/2 a' }, facts: [combination('claim', '0')] };
  const certificate = certificateFor('operators a\nprove exists x with 2 x = a', draft);
  expect(check(certificate)).toMatchObject({ coefficients: 'QQ', witnesses: { x: '1/2 a' } });
});

test('facts that no claim rests on do not narrow the setting', () => {
  const source = 'setting matrices\nA : U -> V\nassume A^* A = 0\nprove A A^* A = 0';
  const facts = [
    ...INNER_INVERSE.facts.map((draft) => ({ ...draft, id: 'idle' })),
    hypothesis('h', 'A^* A'),
    fact('root', 'A', { by: 'squares', of: 'h', terms: [['1', poly('A')]] }),
    combination('claim', 'A A^* A', 'A [h]'),
  ];
  const certificate = certificateFor(source, { ...INNER_INVERSE, witnesses: {}, facts });
  expect(check(certificate)).toMatchObject({ holdsIn: 'ring', coefficients: 'integers' });
});

test('hypotheses are listed with their lines, used or not', () => {
  expect((check(SAMPLES.inverses) as Proved).hypotheses).toEqual([
    { line: 3, text: 'L A = I', used: true },
    { line: 4, text: 'A R = I', used: true },
    { line: 5, text: 'A L A = A', used: false },
  ]);
  expect((check(SAMPLES.cancelled) as Proved).hypotheses).toMatchObject([
    { text: 'right_cancellable(F)', used: true },
    { used: true },
  ]);
});

test('witnesses are unknowns, roots with their weights, and preimages', () => {
  const witnessesOf = (name: keyof typeof SAMPLES) => (check(SAMPLES[name]) as Proved).witnesses;
  expect(witnessesOf('solvable')).toEqual({ X: 'A^+ C' });
  expect(witnessesOf('positive')).toEqual({ Q1: 'A', c2: '2', Q2: 'B' });
  expect(witnessesOf('exact')).toEqual({ u: 'w' });
});

test('a witness takes no name that the other direction or an operator has', () => {
  const facts = [combination('claim', '0 : U -> U')];
  const both = certificateFor(
    'A : U -> U\nprove exists X with X = A iff exists X with X = A A',
    { witnesses: { X: 'A A' }, facts },
    { direction: 1, witnesses: { X: 'A' }, facts },
  );
  expect(Object.values((check(both) as Proved).witnesses)).toEqual(['A A', 'A']);
  const squares = { 0: [['1', poly('Q')] as const] };
  const root = certificateFor('Q : U -> U\nprove positive(Q^* Q)', { squares, facts });
  expect(check(root)).toMatchObject({ holdsIn: 'ring', witnesses: { Q_2: 'Q' } });
});
