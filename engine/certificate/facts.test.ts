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
import { INNER_INVERSE, SAMPLES, ZERO_ON_U } from './testing/samples.ts';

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
