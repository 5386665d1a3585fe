import { describe, expect, test } from 'vitest';
import type { Verdict } from '../certificate/result.ts';
import { proofOf, verdictOf } from './testing/proving.ts';

const lines = (...rows: string[]): string => rows.join('\n');

describe('witnesses', () => {
  test.for([
    ['a range factor', 'A : U -> V\nprove range(A A^*) <= range(A)', { Y: 'A^*' }],
    ['one under an adjoint', 'A : U -> V\nprove exists X with X^* = 2 A', { X: '2 A^*' }],
    ['one that no claim holds', 'A : U -> V\nprove exists X : U -> V with A = A', { X: '0' }],
    ['a square root', 'A : U -> V\nprove exists X : U -> V with X^* X = 4 A^* A', { X: '2 A' }],
    ['one in GF(3)', 'field GF(3)\noperators a\nprove exists x with 2 x = a', { x: '-a' }],
    ['a word for positive', 'A : U -> V\nprove positive(A A^* A A^*)', { Q: 'A A^*' }],
  ] as const)('finds %s', ([, text, witnesses]) => {
    expect(proofOf(text).witnesses).toEqual(witnesses);
  });

  test('solves linear equations together with a positivity that is linear in the unknown', () => {
    const text = lines(
      'A, C : U -> V',
      'assume A A^+ C = C and positive(A C^* + C A^*)',
      'prove exists X with A X = C and positive(X + X^*)',
    );
    expect(proofOf(text).method).toBe('Gram matrix');
  });

  test('prefers the shortest of many solutions', () => {
    const text = 'A : U -> V\nprove exists X with A X A = A and A^+ = A^+';
    expect(proofOf(text).witnesses).toEqual({ X: 'A^+' });
  });

  test.for([
    'ep(A) implies exists V with invertible(V) and A^* = V A',
    'ep(A) implies exists V with injective(V) and A^+ = V A',
    'exists U, E with invertible(U) and idempotent(E) and A = U E and A^# = A^#',
    'exists X with kernel(X) = range(A) and A^+ = A^+',
    'exists X with projection(X) and kernel(X) = kernel(A^+)',
    'exists X with positive(X) and A X A^* = A A^+',
    'exists X with positive(A X + X^* A^* - A A^* - A A^* A A^*)',
    'exists G with inner(G, A) implies exists X with inner(X, A) and inner(A, X)',
    'exists X with core_inverse(X, A) and A^# A X = X and A X = A A^+',
  ])('solves %s', (goal) => {
    expect(verdictOf(`A : H -> H\nprove ${goal}`).status).toBe('proved');
  });
});

describe('settings', () => {
  const cancelling = 'A : U -> V\nB : W -> U\nassume A^* A B = 0\nprove A B = 0';
  const inverting = 'A : U -> V\nprove range(A) <= range(A A^*)';

  test('*-cancellation is used in hilbert, and the result says so', () => {
    expect(proofOf(cancelling)).toMatchObject({ holdsIn: 'hilbert' });
    expect(proofOf(cancelling).method).toContain('cancellation of squares');
  });

  test('a ring has no *-cancellation: its complete basis makes the goal unprovable', () => {
    expect(verdictOf(`setting ring\n${cancelling}`)).toMatchObject({
      status: 'unprovable',
      normalForms: [[['1', ['A', 'B']]]],
    });
  });

  test('only matrices get new Moore–Penrose inverses', () => {
    const proof = proofOf(`setting matrices\n${inverting}`);
    expect(proof).toMatchObject({
      holdsIn: 'matrices',
      witnesses: { Y: expect.stringContaining('^+') },
    });
    expect(verdictOf(inverting, { steps: 60 }).status).toBe('open');
  });

  test('a new inverse and a vanishing sum of squares work together', () => {
    const text = 'setting matrices\nA : H -> H\nassume positive(A)\nprove invertible(I + A)';
    expect(proofOf(text).witnesses).toEqual({ X: '(I + A)^+' });
  });

  test('a basis that grows by one long element a round leaves time for the rules', () => {
    const text = lines(
      'setting matrices',
      'A, B : H -> H',
      'assume injective(A) and injective(B)',
      'prove invertible((A B)^* A B)',
    );
    expect(proofOf(text).holdsIn).toBe('matrices');
  });

  test('a proof that needs no rule of its setting holds in every ring', () => {
    const text = 'setting matrices\nA : U -> V\nprove kernel(A^* A) <= kernel(A A^+ A)';
    expect(proofOf(text)).toMatchObject({ holdsIn: 'ring', coefficients: 'integers' });
  });

  test('a sum of squares is positive in hilbert, but is not one square in a ring', () => {
    const text = 'A, B : U -> V\nprove positive(A^* A + B^* B)';
    expect(proofOf(text).holdsIn).toBe('hilbert');
    expect(verdictOf(`setting ring\n${text}`, { steps: 60 }).status).toBe('open');
  });

  test('one square is found over a finite field', () => {
    const text = 'field GF(5)\nA, B : U -> V\nprove positive((A - B)^* (A - B))';
    expect(proofOf(text).coefficients).toBe('GF(5)');
  });
});

describe('kernel rules', () => {
  test.for([
    'right_cancellable(a) and right_cancellable(b) implies right_cancellable(a b)',
    'right_cancellable(a) and c a^3 = a^3 implies c = I',
    'right_cancellable(a) implies injective(a^*)',
    'injective(a) and c a^* = 0 implies c = 0',
    'star_cancellable(a) and a^* a b = a^* a c implies a b = a c',
    'kernel(a) <= range(b) and injective(c) implies kernel(c a) <= range(b)',
  ])('prove %s in a ring', (goal) => {
    expect(proofOf(`setting ring\noperators a, b, c\nprove ${goal}`).holdsIn).toBe('ring');
  });

  test('a goal under a rule is never called unprovable', () => {
    const text = 'setting ring\noperators a, b\nassume injective(b) and a b = I\nprove b a = I';
    expect(verdictOf(text, { steps: 700 }).status).toBe('open');
  });
});

describe('an open result', () => {
  const isometry = 'S : H -> H\nassume isometry(S)\nprove S S^* S S^* = I';

  test('says what was tried and what is left, and only remarks on the complete basis', () => {
    const verdict = verdictOf(isometry, {
      until: (snapshot) =>
        /some ring/.test(JSON.stringify(snapshot)) && /cancellation/.test(JSON.stringify(snapshot)),
    });
    expect(verdict).toMatchObject({
      status: 'open',
      normalForms: [
        [
          ['1', ['S', 'S^*']],
          ['-1', []],
        ],
      ],
      remark: expect.stringContaining('fails in some ring'),
      tried: expect.arrayContaining([
        { method: 'Gröbner basis, by length', reached: 'complete, 1 element' },
        { method: '*-cancellation', reached: 'no new facts' },
      ]),
    });
  });

  test('can be had before the first step', () => {
    expect(verdictOf(isometry, { steps: 0 })).toEqual({
      status: 'open',
      tried: [],
      normalForms: [],
    });
  });

  test("lists the worksheet's own order among those tried", () => {
    const text = lines(
      'a, b : H -> H',
      'order b << a',
      'assume a^* a = I and a b a = b a b',
      'prove a a^* = I',
    );
    const mentions = (verdict: Verdict): boolean =>
      JSON.stringify(verdict).includes("worksheet's order");
    expect(mentions(verdictOf(text, { until: mentions }))).toBe(true);
  });
});

describe('certificates', () => {
  test('hold no unused or repeated fact', () => {
    const text = lines(
      'A, C : U -> V',
      'X, Y : V -> U',
      'assume pinv(X, A) and pinv(Y, A) and partial_isometry(C)',
      'prove X = Y',
    );
    const [{ facts, claims, operators }] = proofOf(text).certificate.parts;
    const cited = facts.flatMap((fact) => {
      if (fact.by === 'combination') return fact.terms.map(([, , id]) => id);
      return 'of' in fact ? [fact.of] : [];
    });
    expect(new Set([...cited, ...claims])).toEqual(new Set(facts.map(({ id }) => id)));
    expect(new Set(facts.map(({ poly }) => JSON.stringify(poly))).size).toBe(facts.length);
    expect(operators.map(({ name }) => name)).not.toContain('C');
  });
});

test('a claim of positivity in a ring without operators is searched for like any other', () => {
  const text = 'setting ring\nspace H\nprove positive(2 I)';
  expect(verdictOf(text, { steps: 100 }).status).toBe('open');
});

describe('a share of the portfolio', () => {
  const text = 'A : V -> W\nB : U -> V\nprove inner(B^+ A^+, A B) iff commute(A^+ A, B B^+)';

  test.for([0, 1, 2])('thread %i of 3 proves a theorem by itself', (index) => {
    expect(verdictOf(text, { share: { index, count: 3 } }).status).toBe('proved');
  });

  test('only the last two threads look for a counterexample', () => {
    const wrong = 'A : V -> W\nB : U -> V\nprove (A B)^+ = B^+ A^+';
    for (const index of [1, 2]) {
      expect(verdictOf(wrong, { share: { index, count: 3 } }).status).toBe('refuted');
    }
    expect(verdictOf(wrong, { share: { index: 0, count: 3 }, steps: 60 }).status).toBe('open');
  });
});
