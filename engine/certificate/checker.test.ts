import { describe, expect, test } from 'vitest';
import { check } from './checker.ts';
import { CERTIFICATE_FORMAT, type Certificate, type Fact } from './format.ts';
import { readCertificate } from './read.ts';
import { altered, certificateFor, combination, hypothesis, pair } from './testing/certificates.ts';
import { expectRejected } from './testing/expect.ts';
import { SAMPLES } from './testing/samples.ts';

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

describe('a part that does not say what it proves', () => {
  const source = 'operators a, b\nprove a = 0 and b = 0 iff b = 0 and a = 0';
  const operators = ['a', 'b'].map((name) => ({ name, from: '', to: '' }));
  const facts = operators.map(({ name, from, to }): Fact => {
    return { id: name, from, to, poly: [['1', [name]]], by: 'hypothesis' };
  });
  const claiming = (...parts: string[][]): Certificate => ({
    format: CERTIFICATE_FORMAT,
    source,
    line: 2,
    field: 'QQ',
    parts: parts.map((claims) => ({ operators, facts, claims })),
  });

  test('takes the next open conjuncts, one direction after the other', () => {
    const { certificate } = readCertificate(JSON.stringify(claiming(['b', 'a'], ['a', 'b'])));
    expect(check(certificate!).status).toBe('proved');
    expect(check(claiming(['b'], ['a'], ['a', 'b'])).status).toBe('proved');
  });

  test('is held to those conjuncts', () => {
    expectRejected(claiming(['b', 'a']), 'no part proves');
    expectRejected(claiming(['b', 'a'], ['b', 'a']), 'says something else');
    expectRejected(claiming(['b', 'a', 'a', 'b']), 'one claim for each conjunct');
    expectRejected(claiming(['b', 'a'], ['a', 'b'], ['a']), 'no conjunct');
  });
});
