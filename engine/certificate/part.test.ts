import { describe, expect, test } from 'vitest';
import { check } from './checker.ts';
import {
  altered,
  certificateFor,
  combination,
  fact,
  hypothesis,
  pair,
  poly,
  type PartDraft,
} from './testing/certificates.ts';
import { expectRejected } from './testing/expect.ts';
import { GRAM_KERNEL, SAMPLES, ZERO_ON_U } from './testing/samples.ts';

describe('witnesses', () => {
  const source = 'A, B : U -> U\nprove exists X : U -> U with X = A and X = B';

  test('parts cannot give one unknown two values', () => {
    const first = { witnesses: { X: 'A' }, facts: [ZERO_ON_U] };
    const second = { conjuncts: [1], witnesses: { X: 'B' }, facts: [ZERO_ON_U] };
    expectRejected(certificateFor(source, first, second), 'another value');
  });

  test('a witness is there, is typed, and holds no unknown', () => {
    const using = (witnesses: Record<string, string>) =>
      certificateFor(SAMPLES.solvable.source, {
        direction: 1,
        witnesses,
        facts: [hypothesis('claim', 'A A^+ C - C')],
      });
    expectRejected(using({}), 'no witness for X');
    expectRejected(using({ X: 'C' }), 'not a path');
    expectRejected(using({ X: 'X' }), 'X is an unknown');
  });

  test('no fact holds an unknown', () => {
    const facts = [hypothesis('claim', 'X - A')];
    expectRejected(certificateFor(source, { witnesses: { X: 'A' }, facts }), 'X is an unknown');
  });

  test('a declared operator takes no witness', () => {
    const draft = { witnesses: { A: 'B' }, facts: [ZERO_ON_U] };
    expectRejected(certificateFor('A, B : U -> U\nprove A = B', draft), 'no such unknown');
  });

  test("an unknown's adjoint is the adjoint of its witness", () => {
    const goal = (other: string) =>
      `A : U -> U\nprove exists X : U -> U with X = A and X^* = ${other}`;
    const part = { conjuncts: [0, 1], claims: ['claim', 'claim'], facts: [ZERO_ON_U] };
    const honest = { ...part, witnesses: { X: 'A' } };
    expect(check(certificateFor(goal('A^*'), honest)).status).toBe('proved');
    expectRejected(certificateFor(goal('A'), honest), 'says something else');
    const split = { ...part, witnesses: { X: 'A', 'X^*': 'A' } };
    expectRejected(certificateFor(goal('A'), split), 'no such unknown');
  });

  test('names that every JavaScript object has are names like any other', () => {
    const goal = 'A : U -> U\nprove exists constructor : U -> U with constructor = A';
    const facts = [combination('__proto__', '0 : U -> U')];
    expectRejected(certificateFor(goal, { facts }), 'no witness for constructor');
    const certificate = certificateFor(goal, { witnesses: { constructor: 'A' }, facts });
    expect(check(certificate)).toMatchObject({ witnesses: { constructor: 'A' } });
    expectRejected(
      altered(certificate, (c) => (c.parts[0].claims = ['toString'])),
      'earlier fact',
    );
    const witnesses = JSON.parse('{"__proto__": []}');
    expectRejected(
      altered(certificate, (c) => (c.parts[0].witnesses = witnesses)),
      'no such unknown',
    );
  });
});

describe('the probe w', () => {
  const { source } = SAMPLES.kernel;

  test('it has a new name and starts at a new space', () => {
    const oldSpace = { ...GRAM_KERNEL, newOperators: pair('w', 'U', 'U') };
    expectRejected(certificateFor(source, oldSpace), 'the space U is not new');
    const declared = certificateFor(source.replace('\n', '\nw : W -> U\n'), {
      ...GRAM_KERNEL,
      newOperators: [],
    });
    const renamed = altered(declared, ({ parts: [part] }) => {
      part.operators.find(({ name }) => name === 'w')!.from = 'New';
    });
    expectRejected(renamed, 'the operator w is not new');
  });

  test('it ends where the claim says', () => {
    const draft = { ...GRAM_KERNEL, newOperators: pair('w', 'New', 'V') };
    expectRejected(certificateFor(source, draft), 'w is New -> U');
  });

  test('only its own condition is assumed', () => {
    const draft = { ...GRAM_KERNEL, facts: [hypothesis('claim', 'A w')] };
    expectRejected(certificateFor(source, draft), 'hypothesis');
  });

  test('it belongs to one claim, which needs it', () => {
    const two = 'A, B : U -> U\nprove kernel(A) <= kernel(A) and kernel(B) <= kernel(A)';
    const facts = [hypothesis('claim', 'A w')];
    const shared = { ...GRAM_KERNEL, conjuncts: [0, 1], claims: ['claim', 'claim'], facts };
    expectRejected(certificateFor(two, shared), 'a part to itself');
    expectRejected(certificateFor('A : U -> V\nprove A = 0', GRAM_KERNEL), 'no claim of it');
    expectRejected(certificateFor(source, { facts: [ZERO_ON_U] }), 'probe is missing');
  });

  test('on the right it ends at the new space', () => {
    const goal = 'setting ring\nA : U -> V\nR : V -> U\nassume A R = I\nprove right_cancellable(A)';
    const draft = (condition: string): PartDraft => ({
      newOperators: [{ name: 'w', from: 'V', to: 'New' }],
      probe: { operator: 'w' },
      facts: [
        hypothesis('w', condition),
        hypothesis('h', 'A R - I'),
        combination('claim', 'w', '[w] R', '- w [h]'),
      ],
    });
    expect(check(certificateFor(goal, draft('w A'))).status).toBe('proved');
    expectRejected(certificateFor(goal, draft('w')), 'hypothesis');
  });

  test('no witness holds it, not even inside an inverse', () => {
    const goal =
      'setting matrices\nA : U -> U\nprove exists X : U -> U with kernel(A) <= kernel(X)';
    const inverse = (operator: string, of: string) =>
      fact(operator, '0 : U -> U', { by: 'penrose', operator, inverseOf: poly(of) });
    const using = (X: string) =>
      certificateFor(goal, {
        newOperators: [pair('w', 'New', 'U'), pair('P', 'U', 'U'), pair('R', 'U', 'U')].flat(),
        probe: { operator: 'w' },
        witnesses: { X },
        facts: [inverse('P', 'w w^*'), inverse('R', 'I + P^*')],
      });
    for (const X of ['w w^*', 'P', 'P^*', 'R']) expectRejected(using(X), 'depends on the probe');
  });

  test('exactness needs the right preimage', () => {
    const { exact } = SAMPLES;
    expectRejected(
      altered(exact, (c) => delete c.parts[0].probe!.preimage),
      'preimage is missing',
    );
    expectRejected(
      altered(exact, (c) => (c.parts[0].probe!.preimage = [])),
      'something else',
    );
  });
});
