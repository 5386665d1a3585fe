import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fieldOf, QQ, type Field } from '../algebra/field.ts';
import { formatNamed, type NamedPolynomial } from '../algebra/named.ts';
import { seededRandom, type Random } from '../algebra/random.ts';
import { formatRational, isZero, parseRational, ZERO, type Rational } from '../algebra/rational.ts';
import type { Certificate } from '../certificate/format.ts';
import type { Proved } from '../certificate/result.ts';
import {
  certificateFor,
  combination,
  fact,
  hypothesis,
  poly,
  type FactDraft,
} from '../certificate/testing/certificates.ts';
import { SAMPLES } from '../certificate/testing/samples.ts';
import { memoryArchive } from '../groebner/journal.ts';
import { finish } from '../groebner/steps.ts';
import { worksheetOf } from '../language/testing/worksheet.ts';
import type { Goal } from '../language/worksheet.ts';
import { prove } from '../prover/prove.ts';
import { readableProof, type Equation, type Formula, type Statement } from './proof.ts';
import { proofToText } from './proof-text.ts';

const number = (text: string) => parseRational(text)!;

/** Like terms collected and sorted, so that equal sums are equal as data. */
function collected(field: Field, p: NamedPolynomial): NamedPolynomial {
  const sums = new Map<string, Rational>();
  for (const [c, word] of p) {
    sums.set(
      JSON.stringify(word),
      field.add(sums.get(JSON.stringify(word)) ?? ZERO, field.from(number(c))),
    );
  }
  return [...sums]
    .filter(([, c]) => !isZero(c))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([word, c]) => [formatRational(c), JSON.parse(word)]);
}

function multiple(
  c: string,
  left: readonly string[],
  p: NamedPolynomial,
  right: readonly string[],
) {
  const times = (d: string) => formatRational(QQ.multiply(number(c), number(d)));
  return p.map(([d, word]) => [times(d), [...left, ...word, ...right]] as const);
}

const minus = (p: NamedPolynomial, q: NamedPolynomial) => [...p, ...multiple('-1', [], q, [])];

function expanded({ head, focus, tail }: Formula): NamedPolynomial {
  const middle = focus ? multiple(focus.coefficient, focus.before, focus.marked, focus.after) : [];
  return [...head, ...middle, ...tail];
}

/** Whether `change` is c · left · p · right, trying each way to split one of its words. */
function isMultiple(
  field: Field,
  change: NamedPolynomial,
  p: NamedPolynomial,
  focus?: Formula['focus'],
) {
  const [c, word] = change[0];
  return p.some(([d, { length }]) =>
    Array.from({ length: word.length - length + 1 }).some((_, i) => {
      const [left, right] = [word.slice(0, i), word.slice(i + length)];
      if (focus && `${[focus.before, '|', focus.after]}` !== `${[left, '|', right]}`) return false;
      const scale = formatRational(field.divide(number(c), number(d)));
      return collected(field, minus(change, multiple(scale, left, p, right))).length === 0;
    }),
  );
}

/** Each chain joins the sides of its statement, and each step is the one that it cites. */
function expectTrueChains(certificate: Certificate): Statement[] {
  const field = fieldOf(Number(/\d+/.exec(certificate.field) ?? 0));
  const difference = (p: NamedPolynomial, q: NamedPolynomial) => collected(field, minus(p, q));
  return readableProof(certificate).directions.flatMap(({ givens, lemmas, claims }) => {
    const known = new Map<string | undefined, Equation>(givens.map((g) => [g.label, g.equation]));
    for (const statement of [...lemmas, ...claims]) {
      const { label, equation, cites, rewritings } = statement;
      expect(cites.filter((cited) => !known.has(cited))).toEqual([]);
      const chain = statement.chain();
      const formulas = chain ? [chain.start, ...chain.steps.map(({ formula }) => formula)] : [];
      if (chain) {
        expect(difference(expanded(chain.start), equation.left)).toEqual([]);
        expect(difference(expanded(formulas.at(-1)!), equation.right)).toEqual([]);
      } else if (cites.length === 0) expect(difference(equation.left, equation.right)).toEqual([]);
      for (const [i, { by }] of chain?.steps.length === rewritings ? chain.steps.entries() : []) {
        const { left, right } = known.get(by[0])!;
        const change = difference(expanded(formulas[i]), expanded(formulas[i + 1]));
        expect(isMultiple(field, change, difference(left, right), formulas[i].focus)).toBe(true);
      }
      known.set(label, equation);
    }
    return [...lemmas, ...claims];
  });
}

/** Random combinations of three hypotheses and of each other; the last is the goal. */
function randomCertificate(field: Field, lengths: readonly number[], random: Random): Certificate {
  const given = ['a b - b a', 'a a - 2 b + I', 'b b b - a'];
  const facts: FactDraft[] = given.map((text, i) => hypothesis(`${i}`, text));
  const values = given.map(poly);
  const word = () => Array.from({ length: random(3) }, () => 'ab'[random(2)]);
  for (const length of lengths) {
    const terms = Array.from({ length }, () => {
      const of = random(2) === 0 ? facts.length - 1 : random(facts.length);
      return [['1', '-1', '2', '-1/3'][random(4)], word(), `${of}`, word()] as const;
    });
    const sum = terms.flatMap(([c, left, of, right]) => multiple(c, left, values[+of], right));
    values.push(collected(field, sum));
    facts.push(fact(`${facts.length}`, formatNamed(values.at(-1)!), { by: 'combination', terms }));
  }
  const head = field === QQ ? '' : `field GF(${field.characteristic})\n`;
  const assumed = given.map((text) => `assume ${text} = 0\n`).join('');
  const source = `${head}operators a, b\n${assumed}prove ${facts.at(-1)!.text} = 0`;
  return certificateFor(source, { facts });
}

test.each(Object.entries(SAMPLES))('the chains of "%s" are true', (_, certificate) => {
  expect(expectTrueChains(certificate)).not.toEqual([]);
});

test.each(['axb-solvable-iff-ranges', 'pinv-unique', 'woodbury', 'normal-idempotent-selfadjoint'])(
  "the chains of the prover's proof of %s are true",
  (name) => {
    const file = new URL(`../../examples/theorems/${name}.cof`, import.meta.url);
    const worksheet = worksheetOf(readFileSync(file, 'utf8'));
    const search = prove(worksheet, worksheet.tasks[0] as Goal, { archive: memoryArchive() });
    expect(expectTrueChains((finish(search.steps) as Proved).certificate)).not.toEqual([]);
  },
);

test('the chains of random proofs are true, over the rationals and modulo a prime', () => {
  const random = seededRandom(5);
  for (let trial = 0; trial < 90; trial++) {
    const lengths = Array.from({ length: 1 + random(3) }, () => 1 + random(6));
    expectTrueChains(randomCertificate([QQ, fieldOf(2), fieldOf(7)][trial % 3], lengths, random));
  }
});

test('a chain of thousands of rewritings is shown in a few steps', () => {
  const [claim] = expectTrueChains(randomCertificate(QQ, [3000], seededRandom(6)));
  expect(claim.rewritings).toBeGreaterThan(100);
  expect(claim.chain()!.steps.length).toBeLessThanOrEqual(60);
});

test('a proof reads as a chain, with the rewritten factor marked', () => {
  expect(proofToText(readableProof(SAMPLES.inverses))).toMatchInlineSnapshot(`
    "(1) L A = I   (assumed)
    (2) A R = I   (assumed)

    Claim: L = R
          L ‹I›
        = ‹L A› R   by (2)
        = R         by (1)
    "
  `);
});

test('each direction of an equivalence has its witnesses and its own labels', () => {
  expect(proofToText(readableProof(SAMPLES.solvable))).toMatchInlineSnapshot(`
    "(⇒) From left to right.

    Let X be as in exists X : W -> U with A X = C.

    (1) A X = C       (assumed)
    (2) A A^+ A = A   (A^+ exists)

    Claim: A A^+ C = C
          A A^+ ‹C›
        = ‹A A^+ A› X   by (1)
        = ‹A X›         by (2)
        = C             by (1)

    (⇐) From right to left.

    Take X = A^+ C.

    (3) A A^+ C = C   (assumed)

    For A X = C:
          ‹A A^+ C›
        = C           by (3)
    "
  `);
});

test('steps that are no rewriting are put in words', () => {
  const text = (name: keyof typeof SAMPLES) => proofToText(readableProof(SAMPLES[name]));
  expect(text('kernel')).toContain('Let w be any operator with A^* A w = 0');
  expect(text('kernel')).toContain('For f = A w, L1 says that f^* f is 0');
  expect(text('adjoint')).toContain('Take adjoints in L1');
  expect(text('cancelled')).toContain('apply right_cancellable(F)');
  expect(text('regular')).toContain('Penrose equation for A^+');
  expect(text('positive')).toContain('Q1^* Q1 + 2 Q2^* Q2');
});

test('scaled copies and short lemmas that are used once are folded away', () => {
  const facts = [
    hypothesis('h', 'a a - a'),
    combination('scaled', '2 a - 2 a a', '-2 [h]'),
    combination('cube', 'a a a - a', '-1/2 a [scaled]', '[h]'),
    combination('claim', 'a a a a - a', 'a [cube]', '[h]'),
  ];
  const certificate = certificateFor('operators a\nassume a a = a\nprove a^4 = a', { facts });
  expect(expectTrueChains(certificate)).toMatchObject([{ cites: ['(1)'], rewritings: 3 }]);
});

test('a rejected certificate has no readable proof', () => {
  expect(() => readableProof({ ...SAMPLES.inverses, parts: [] })).toThrow('no part proves');
});
