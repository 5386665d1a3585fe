import { describe, expect, test } from 'vitest';
import { check } from './checker.ts';
import type { Certificate } from './format.ts';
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
import { GRAM_KERNEL, INNER_INVERSE, SAMPLES } from './testing/samples.ts';

function expectRejected(certificate: Certificate, reason: string | RegExp): void {
  expect(check(certificate)).toEqual({ status: 'rejected', reason: expect.stringMatching(reason) });
}

const ZERO_ON_U = combination('claim', '0 : U -> U');

test.each(Object.entries(SAMPLES))('the true certificate "%s" is accepted', (_, certificate) => {
  expect(check(certificate)).toMatchObject({ status: 'proved', certificate });
});

describe('the worksheet decides what is assumed and claimed', () => {
  const edited = (from: string, to: string) =>
    altered(SAMPLES.inverses, (c) => (c.source = c.source.replace(from, to)));

  test('a changed worksheet is rejected', () => {
    expectRejected(edited('A R = I', 'R A = I'), 'does not give this hypothesis');
    expectRejected(edited('L = R', 'L = 2 R'), 'says something else');
    expectRejected(edited('L = R', 'L = R and A = 0'), 'no part proves A = 0');
    expectRejected(edited('L = R', 'L = ('), 'line 6 of the worksheet has an error');
  });

  test('a claim passed off as a hypothesis is rejected', () => {
    const draft = { facts: [hypothesis('claim', 'L - R')] };
    expectRejected(certificateFor(SAMPLES.inverses.source, draft), 'does not give this hypothesis');
  });

  test('a multiple of a hypothesis is not a hypothesis', () => {
    const draft = { facts: [hypothesis('claim', 'a')] };
    expectRejected(certificateFor('operators a\nassume 2 a = 0\nprove a = 0', draft), 'hypothesis');
  });

  test("one direction cannot use the other's premise, nor a goal another goal's", () => {
    const facts = [hypothesis('claim', 'a - b')];
    const iff = 'operators a, b\nprove a = b iff a a = b b';
    expectRejected(certificateFor(iff, { direction: 1, facts }), 'hypothesis');
    const two = 'operators a, b\nprove a = b implies b = a\nprove a = b';
    expectRejected(certificateFor(two, { facts }), 'hypothesis');
  });

  test('every direction and conjunct is proved, once', () => {
    const { solvable } = SAMPLES;
    expectRejected(
      altered(solvable, (c) => c.parts.pop()),
      'no part proves',
    );
    expectRejected(
      altered(solvable, (c) => (c.parts = [])),
      'no part proves',
    );
    expectRejected(
      altered(solvable, (c) => (c.parts[1] = c.parts[0])),
      'proved twice',
    );
    expectRejected(
      altered(solvable, (c) => (c.parts[1].direction = 2)),
      'no direction 2',
    );
    expectRejected(
      altered(solvable, (c) => (c.parts[1].conjuncts = [1])),
      'no conjunct 1',
    );
    expectRejected(
      altered(solvable, (c) => (c.parts[1].claims = [])),
      'one claim for each',
    );
  });

  test('the format, the field and the line are those of a goal', () => {
    const { modular } = SAMPLES;
    expectRejected({ ...modular, format: 'cofactor-certificate/2' as never }, 'format');
    expectRejected({ ...modular, field: 'GF(7)' }, /GF\(5\)/);
    expectRejected({ ...modular, line: 3 }, 'not a goal');
    expectRejected(
      { ...modular, source: 'field GF(5)\noperators a\n\ncompute basis(assumptions)' },
      'not a goal',
    );
  });

  test('operators have the types and adjoints of the worksheet, and there are no others', () => {
    const withOperators = (change: (operators: object[]) => unknown) =>
      altered(SAMPLES.inverses, (c) => change(c.parts[0].operators));
    expectRejected(
      withOperators(([A]) => Object.assign(A, { to: 'U' })),
      'A is U -> V',
    );
    expectRejected(
      withOperators(([A]) => Object.assign(A, { adjoint: 'L' })),
      'adjoint of A',
    );
    expectRejected(
      withOperators((all) => all.push(all[0])),
      'listed twice',
    );
    expectRejected(
      withOperators((all) => all.shift()),
      'A is not among',
    );
    expectRejected(
      withOperators((all) => all.push(...pair('Z', 'U', 'U'))),
      'defines Z',
    );
  });
});

describe('combinations', () => {
  const withClaim = (...summands: string[]) =>
    certificateFor(SAMPLES.inverses.source, {
      facts: [
        hypothesis('left', 'L A - I'),
        hypothesis('right', 'A R - I'),
        combination('claim', 'L - R', ...summands),
      ],
    });

  test('a changed coefficient is rejected, and the reason names the fact', () => {
    expectRejected(
      withClaim('- L [right]', '2 [left] R'),
      '^part 1: fact claim: it is not the sum',
    );
  });

  test('an ill-typed summand is rejected even if it cancels or has coefficient 0', () => {
    expectRejected(withClaim('- L [right]', '[left] R', 'L [left]', '- L [left]'), 'not a path');
    expectRejected(withClaim('- L [right]', '[left] R', '0 [left]'), 'not a path');
  });

  test('a fact cites neither itself nor a later one, and ids are unique', () => {
    expectRejected(withClaim('[claim]'), 'not an earlier fact');
    const { inverses } = SAMPLES;
    expectRejected(
      altered(inverses, (c) => c.parts[0].facts.reverse()),
      'not an earlier fact',
    );
    expectRejected(
      altered(inverses, (c) => (c.parts[0].facts[1].id = 'left')),
      'used twice',
    );
  });

  test('the identity of one space is not that of another', () => {
    const source = 'A : U -> V\nB : V -> U\nC : U -> W\nassume A B = I and A B = 0\nprove C = 0';
    const start = [hypothesis('one', 'A B - I'), hypothesis('zero', 'A B')];
    const collapse = (space: string) => ({
      facts: [
        ...start,
        combination('empty', `I : ${space} -> ${space}`, '[zero]', '- [one]'),
        combination('claim', 'C', 'C [empty]'),
      ],
    });
    expectRejected(certificateFor(source, collapse('V')), 'fact claim: C is not a path V -> W');
    expectRejected(certificateFor(source, collapse('U')), 'fact empty: the empty word is not');
  });

  test('a hypothesis or a claim about an identity keeps its space', () => {
    const source = 'T : V -> V\nS : U -> U\nassume T^0 = 0\nprove S^0 = 0';
    const on = (space: string) => ({ facts: [hypothesis('claim', `I : ${space} -> ${space}`)] });
    expectRejected(certificateFor(source, on('U')), 'hypothesis');
    expectRejected(certificateFor(source, on('V')), 'says something else');
  });

  test('a zero claim has a type too', () => {
    const source = 'A : U -> V\nprove A = A';
    const facts = [combination('claim', '0 : U -> V')];
    expect(check(certificateFor(source, { facts })).status).toBe('proved');
    expectRejected(certificateFor(source, { facts: [ZERO_ON_U] }), 'says something else');
  });

  test('in characteristic p nothing is divided by p', () => {
    const source = 'field GF(2)\noperators a, b\nassume a = b\nprove a = 0';
    const facts = [hypothesis('h', 'a + b'), combination('claim', 'a', '1/2 [h]')];
    expectRejected(certificateFor(source, { facts }), 'no inverse');
  });

  test('an adjoint step gives the adjoint, and needs an involution', () => {
    const swapped = [hypothesis('h', 'a b'), fact('claim', 'b a', { by: 'adjoint', of: 'h' })];
    const source = 'operators a, b\nassume a b = 0\nprove b a = 0';
    expectRejected(certificateFor(source, { facts: swapped }), 'not the adjoint');
    expectRejected(certificateFor(`setting ring\n${source}`, { facts: swapped }), 'no adjoint');
  });
});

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

describe('rules', () => {
  const { cancelled } = SAMPLES;

  test('the worksheet gives the rule, with its side', () => {
    const without = { ...cancelled, source: cancelled.source.replace('assume right_c', '# ') };
    expectRejected(without, 'does not give the rule');
    expectRejected(
      altered(cancelled, (c) => (c.parts[0].rules[0].side = 'left')),
      'give the rule',
    );
    expectRejected(
      altered(cancelled, (c) => (c.parts[0].rules = [])),
      'does not follow',
    );
  });

  test('premise and conclusion have the same factor, on the side of the rule', () => {
    const source = 'setting ring\noperators a, b\nassume injective(a) and b a = 0\nprove b = 0';
    const rules = [{ id: 'r', side: 'left' as const, if: poly('a'), then: poly('I') }];
    for (const factor of ['b', 'a', 'I']) {
      const step = fact('claim', 'b', { by: 'rule', rule: 'r', of: 'h', factor: poly(factor) });
      const draft = { rules, facts: [hypothesis('h', 'b a'), step] };
      expectRejected(certificateFor(source, draft), 'does not follow');
    }
  });

  test('a rule about the identity of one space says nothing of another', () => {
    const source = 'T : V -> V\nS : U -> U\nassume kernel(0 T) <= kernel(T^0)\nprove S = 0';
    const rules = [{ id: 'r', side: 'left' as const, if: [], then: poly('I') }];
    const step = fact('claim', 'S', { by: 'rule', rule: 'r', of: 'zero', factor: poly('S') });
    const facts = [combination('zero', '0 : U -> U'), step];
    expectRejected(certificateFor(source, { rules, facts }), 'does not follow');
  });
});

describe('squares', () => {
  const vanishing = (sum: string, terms: [string, string][], setting = 'hilbert') =>
    certificateFor(`setting ${setting}\nA, B, C : U -> U\nassume ${sum} = 0\nprove A = 0`, {
      facts: [
        hypothesis('h', sum),
        fact('claim', 'A', { by: 'squares', of: 'h', terms: terms.map(([c, f]) => [c, poly(f)]) }),
      ],
    });

  test('a vanishing sum of squares has vanishing terms, except in a ring', () => {
    expect(
      check(
        vanishing('A^* A + 2 B^* B', [
          ['1', 'A'],
          ['2', 'B'],
        ]),
      ).status,
    ).toBe('proved');
    expectRejected(vanishing('A^* A', [['1', 'A']], 'ring'), 'in a ring');
  });

  test('every coefficient is positive', () => {
    expectRejected(
      vanishing('A^* A - B^* B', [
        ['1', 'A'],
        ['-1', 'B'],
      ]),
      'not positive',
    );
    expectRejected(
      vanishing('B^* B', [
        ['0', 'A'],
        ['1', 'B'],
      ]),
      'not positive',
    );
  });

  test('the sum is the cited fact and the conclusion is one of its roots', () => {
    expectRejected(vanishing('A A', [['1', 'A']]), 'not this sum');
    expectRejected(vanishing('B^* B', [['1', 'B']]), 'none of the operators');
  });

  test('a positive claim has positive weights, and in a ring one plain square', () => {
    const claimed = (head: string, sum: string, squares: [string, string][]) =>
      certificateFor(`${head}A, B : U -> U\nprove positive(${sum})`, {
        squares: { 0: squares.map(([c, f]) => [c, poly(f)]) },
        facts: [ZERO_ON_U],
      });
    const ring = 'setting ring\n';
    expectRejected(claimed('', '-A^* A', [['-1', 'A']]), 'not positive');
    expectRejected(claimed('', 'A A', [['1', 'A']]), 'says something else');
    expectRejected(claimed(ring, '2 A^* A', [['2', 'A']]), 'one square');
    expectRejected(
      claimed(ring, 'A^* A + B^* B', [
        ['1', 'A'],
        ['1', 'B'],
      ]),
      'one square',
    );
    expectRejected(
      altered(SAMPLES.positive, (c) => delete c.parts[0].squares),
      'missing',
    );
    expect(check(claimed(ring, '4 A^* A', [['1', '2 A']])).status).toBe('proved');
  });
});

describe('Moore–Penrose inverses', () => {
  const head = 'setting matrices\nA, B : U -> U\n';
  const penrose = (id: string, text: string, operator: string, of: string) =>
    fact(id, text, { by: 'penrose', operator, inverseOf: poly(of) });
  const newOperators = [...pair('P', 'U', 'U'), ...pair('R', 'U', 'U')];
  const stating = (...facts: PartDraft['facts']) =>
    certificateFor(`${head}prove A = 0`, { newOperators: newOperators.slice(0, 2), facts });

  test('only matrices have them all', () => {
    const source = SAMPLES.regular.source.replace('matrices', 'hilbert');
    expectRejected(certificateFor(source, INNER_INVERSE), 'only matrices');
  });

  test('the inverse is a new operator', () => {
    expectRejected(stating(penrose('f', 'A B A - A', 'B', 'A')), 'B is not new');
    const asAdjoint = penrose('g', 'B P^* B - B', 'P^*', 'B');
    expectRejected(stating(penrose('f', 'A P A - A', 'P', 'A'), asAdjoint), 'is not new');
  });

  test('it inverts one thing, and meets only the four equations', () => {
    const first = penrose('f', 'A P A - A', 'P', 'A');
    expectRejected(stating(first, penrose('g', 'B P B - B', 'P', 'B')), 'something else');
    expectRejected(stating(penrose('f', 'A P - I', 'P', 'A')), 'none of the four');
  });

  test('no definition is circular', () => {
    for (const of of ['P', 'I + P^*']) {
      expectRejected(stating(penrose('f', 'P P P - P', 'P', of)), 'defines P');
    }
    const facts = [penrose('f', 'R P R - R', 'P', 'R'), penrose('g', 'P R P - P', 'R', 'P')];
    expectRejected(certificateFor(`${head}prove A = 0`, { newOperators, facts }), 'defines R');
  });

  test('parts that share a witness mean the same by its inverses, whatever they call them', () => {
    const part = (conjunct: number, X: string, E: string): PartDraft => ({
      conjuncts: [conjunct],
      newOperators: pair(X, 'U', 'U'),
      witnesses: { X },
      facts: [penrose('claim', `${E} ${X} ${E} - ${E}`, X, E)],
    });
    const goal = `${head}prove exists X : U -> U with A X A = A and`;
    const lie = certificateFor(`${goal} B X B = B`, part(0, 'P', 'A'), part(1, 'P', 'B'));
    expectRejected(lie, 'another value');
    const second = { ...part(1, 'R', 'A'), facts: [penrose('claim', 'R A R - R', 'R', 'A')] };
    const truth = certificateFor(`${goal} X A X = X`, part(0, 'P', 'A'), second);
    expect(check(truth)).toMatchObject({ status: 'proved', witnesses: { X: 'A^+' } });
  });
});

describe('limits', () => {
  test('a witness whose power would be vast is refused before it is multiplied out', () => {
    const words = Array.from({ length: 4096 }, (_, n) =>
      [...n.toString(2).padStart(12, '0')].map((bit) => 'ab'[Number(bit)]).join(' '),
    );
    const draft = { witnesses: { x: words.join(' + ') }, facts: [combination('claim', '0')] };
    const source = 'operators a, b\nprove exists x with x^9 = a';
    expectRejected(certificateFor(source, draft), 'past the limit');
  });

  test('numbers are bounded as they are written and as they grow', () => {
    const scaled = (...factors: string[]) =>
      certificateFor('operators a\nassume a = 0\nprove a = 0', {
        facts: [hypothesis('h', 'a'), combination('claim', 'a', ...factors.map((c) => `${c} [h]`))],
      });
    expectRejected(scaled('9'.repeat(30_000)), 'too long');
    expectRejected(scaled(`1/${2n ** 20_000n}`, `1/${3n ** 15_000n}`), 'too many digits');
  });

  test('a reason is one short line, whatever the certificate calls its facts', () => {
    const facts = [hypothesis('\u001b[2J\nproved'.repeat(1000), 'a')];
    const certificate = certificateFor('operators a\nprove a = 0', { facts });
    expectRejected(certificate, /^part 1: \P{Cc}{1,400}this hypothesis$/u);
  });

  test('a proof 20,000 lemmas deep is accepted', () => {
    const lemmas = Array.from({ length: 20_000 }, (_, i) => combination(`${i + 1}`, 'a', `[${i}]`));
    const draft = { facts: [hypothesis('0', 'a'), ...lemmas] };
    const certificate = certificateFor('operators a\nassume a = 0\nprove a = 0', draft);
    expect(check(certificate).status).toBe('proved');
  });
});
