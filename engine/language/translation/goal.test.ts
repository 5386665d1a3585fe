import { describe, expect, it } from 'vitest';
import { isPath } from '../../algebra/quiver.ts';
import { equalPolynomials, PathAlgebra } from '../../algebra/polynomial.ts';
import { analyse } from '../analyse.ts';
import { BUILT_IN_PROPERTIES } from '../properties.ts';
import { exampleWorksheets, findingsOf, obligationsOf, summary } from '../testing/readings.ts';
import { worksheetOf } from '../testing/worksheet.ts';

const RING = 'setting ring\nA : U -> V\nB : V -> U\nC : W -> V\nP, Q1 : V -> V\n';

function summaries(text: string): ReturnType<typeof summary>[] {
  return obligationsOf(RING + text).map(summary);
}

describe('a formula', () => {
  it.each([
    ['range(C) <= range(A)', { added: ['Y : W -> U'], hypotheses: ['-A Y + C'] }],
    [
      'range(A) = range(C)',
      { added: ['Y : U -> W', 'Z : W -> U'], hypotheses: ['-C Y + A', '-A Z + C'] },
    ],
    ['range(C) <= kernel(B)', { added: [], hypotheses: ['B C'] }],
    ['kernel(B) <= kernel(P)', { hypotheses: [], rules: ['left: B => P'] }],
    ['kernel(B) <= range(C)', { added: ['Y : V -> W'], rules: ['left: B => -C Y + I'] }],
    ['right_cancellable(A)', { rules: ['right: A => I'] }],
    ['positive(P)', { added: ['Q : V -> V'], hypotheses: ['-Q^* Q + P', '-Q^* Q + P^*'] }],
    ['exists X with A X = C', { added: ['X : W -> U'], hypotheses: ['A X - C'] }],
    ['2 A = 0 and A = A and 2 A = 0', { hypotheses: ['2 A'] }],
    ['drazin(Q1, P, 0)', { hypotheses: ['P Q1 - I', 'Q1 P Q1 - Q1', '-Q1 P + P Q1'] }],
  ])('is assumed as defined: %s', (formula, expected) => {
    expect(summaries(`assume ${formula}\nprove A = 0`)[0]).toMatchObject(expected);
  });

  it.each([
    ['range(C) <= range(A)', ['-A Y + C']],
    ['range(A) >= kernel(B)', ['exact: B, A']],
    ['kernel(B) = kernel(P)', ['left: B => P', 'left: P => B']],
    ['injective(A) and right_cancellable(C)', ['left: A => I', 'right: C => I']],
    ['positive(P) and P = P', ['positive: P', '0']],
    ['invertible(A)', ['A X - I', 'X A - I']],
  ])('is claimed as defined: %s', (formula, claims) => {
    expect(summaries(`prove ${formula}`)[0]).toMatchObject({ hypotheses: [], rules: [], claims });
  });

  it('is cited whole, on one line and without comments', () => {
    const [{ origins }] = summaries(
      'assume inner(B, # note\n A) and exists X with A X = C = P C\nprove A^-1 = B',
    );
    expect(origins).toEqual(['inner(B, A)', 'A X = C = P C', 'A^-1 exists']);
  });

  it('has the identity of the space that fits', () => {
    const [{ claims, quiver }] = obligationsOf(`${RING}let E = 2\nprove A B = E and B A = E`);
    const spaces = claims.map(
      (claim) => claim.kind === 'zero' && quiver.spaces[claim.polynomial.from],
    );
    expect(spaces).toEqual(['V', 'U']);
  });

  it('has its coefficients in the field', () => {
    const [obligation] = obligationsOf(
      'field GF(7)\noperators a, b\nassume 7 a = 0\nprove a/2 = b',
    );
    expect(obligation.setting).toBe('ring');
    expect(summary(obligation)).toMatchObject({ hypotheses: [], claims: ['6 b + 4 a'] });
  });
});

describe('an iff', () => {
  it("brings in a premise's operators for that direction only", () => {
    const [forth, back] = obligationsOf(
      `${RING}prove exists X with A X = C iff range(C) <= range(P)`,
    );
    expect(summary(forth)).toMatchObject({ hypotheses: ['A X - C'], claims: ['-P Y + C'] });
    expect(summary(back)).toMatchObject({ hypotheses: ['-P Y + C'], claims: ['A X - C'] });
    expect(forth.quiver.arrows.slice(forth.knownLetters).map(({ name }) => name)).toEqual(['Y']);
    expect(back.quiver.arrows.slice(back.knownLetters).map(({ name }) => name)).toEqual(['X']);
  });
});

describe('an inverse', () => {
  it('is two-sided, with the identities of two spaces', () => {
    const [{ hypotheses }] = obligationsOf(`${RING}prove A^-1 = B`);
    expect(hypotheses.map(({ polynomial }) => polynomial.from)).toEqual([1, 0]);
    expect(summaries('prove A^-1 = B')[0].hypotheses).toEqual(['A A^-1 - I', 'A^-1 A - I']);
  });

  it('has the equations of its kind', () => {
    expect(summaries('prove P^# = 0')[0].hypotheses).toEqual([
      'P P^# P - P',
      'P^# P P^# - P^#',
      '-P^# P + P P^#',
    ]);
    expect(summaries('prove A^+ = 0')[0].hypotheses).toEqual(
      expect.arrayContaining([
        'A A^+ A - A',
        'A^+ A A^+ - A^+',
        'A^+^* A^* - A A^+',
        '-A^+ A + A^* A^+^*',
      ]),
    );
  });

  it('is assumed everywhere from an assumption, and else in both directions of its own goal', () => {
    const text = 'prove A = 0 iff P^-1 = 0\nprove A = 0\nassume C^-1 = 0';
    expect(
      summaries(text).map(({ origins }) => origins.filter((origin) => origin.endsWith('exists'))),
    ).toEqual([['C^-1 exists', 'P^-1 exists'], ['C^-1 exists', 'P^-1 exists'], ['C^-1 exists']]);
  });

  it('counts where its let or definition is used, and not in the order line', () => {
    const text =
      'let M = A^-1\ndefine p(E) := E = P^-1\norder A < C^-1\nprove A = 0\nprove M = B and p(P)';
    expect(summaries(text).map(({ origins }) => origins)).toEqual([
      [],
      ['A^-1 exists', 'P^-1 exists'],
    ]);
  });

  it('is assumed inside a property, under a power 0, and in an operand that is ignored', () => {
    expect(summaries('prove ep(P)')[0].origins).toEqual(['P^+ exists']);
    expect(summaries('prove (P^-1)^0 = P')[0].origins).toEqual(['P^-1 exists']);
    expect(summaries('define p(E, F) := E = 0\nprove p(A, P^-1)')[0].origins).toEqual([
      'P^-1 exists',
    ]);
  });

  it('is shared by equal polynomials, and by nothing else', () => {
    expect(summaries('prove (P (I + Q1))^-1 = (P Q1 + P)^-1')[0].claims).toEqual(['0']);
    expect(summaries('prove (2 P)^-1 = P^-1 + P^# + (P^*)^-1')[0].added).toHaveLength(4);
  });

  it('is named by what it inverts', () => {
    const text = 'let M = P Q1\nprove (I - A B^-1^-1)^-1 = M^#';
    expect(summaries(text)[0].added.map((arrow) => arrow.split(' : ')[0])).toEqual([
      'B^-1',
      'B^-1^-1',
      '(I - A B^-1^-1)^-1',
      'M^#',
    ]);
  });

  it('of a long expression has a short name', () => {
    expect(summaries('prove ((P + Q1)^6)^-1 = 0')[0].added).toEqual(['[E1]^-1 : V -> V']);
  });

  it('has a name of its own on each space', () => {
    expect(summaries('prove A I^-1 = I^-1 A')[0].added).toEqual([
      '(I)^-1 : U -> U',
      '((I))^-1 : V -> V',
    ]);
  });

  it.each([
    'prove A^-1 = B iff invertible(A)',
    'prove closed_range(A) and A^+ = B',
    'assume P^# = Q1\nprove exists X with group_inverse(X, P)',
    'prove exists X with I = X (I - P) and A = (I - P)^-1 A',
  ])('gets a warning where the goal asks for it: %j', (text) => {
    expect(findingsOf(RING + text, 'warning')).toEqual([
      expect.stringContaining('assumed already'),
    ]);
  });

  it('gets no warning where the goal asks for more', () => {
    expect(analyse(`${RING}prove A^+ = B implies invertible(A)`).diagnostics).toEqual([]);
    expect(
      analyse(`${RING}prove (I - A B)^-1 = P implies invertible(I - B A)`).diagnostics,
    ).toEqual([]);
  });
});

describe('a name', () => {
  it('is not captured by the exists of a definition', () => {
    const text =
      'define p(E) := exists X with E X = I\nprove exists X : U -> V with p(X) and surjective(X)';
    expect(summaries(text)[0].claims).toEqual(['X X1 - I', 'X X2 - I']);
  });

  it('in a let or a definition keeps the meaning that it has there', () => {
    const text = 'let M = P\ndefine p(P) := P = M + Q1\nprove exists Q1 with p(Q1 Q1)';
    expect(summaries(text)[0].claims).toEqual(['Q11 Q11 - Q1 - P']);
  });

  it('of the user does not reach into a built-in property', () => {
    const [obligation] = obligationsOf('operators I, E, X\nprove isometry(X)');
    expect(obligation.claims[0]).toMatchObject({
      polynomial: { terms: [{ word: [5, 4] }, { word: [] }] },
    });
  });

  it('of a witness stays as written, and invented ones make way', () => {
    const text =
      'Z : V -> V\nassume exists X with A X = C and range(C) <= range(P)\nprove exists X, Y with A X = C Y P';
    expect(summaries(text)[0].added.map((arrow) => arrow.split(' : ')[0])).toEqual([
      'X1',
      'Y1',
      'X',
      'Y',
    ]);
  });

  it('Q is left to the witness of a positive goal', () => {
    expect(summaries('prove positive(P) implies positive(Q1)')[0].added).toEqual(['S : V -> V']);
  });

  it('that stands for a number works as an exponent and as a scalar on any space', () => {
    const text =
      'let n = 2\ndefine p(E, F, k) := k E = E k and F^(k - 1) = F/k\nprove p(A, P, n + 1)';
    expect(summaries(text)[0].claims).toEqual(['0', 'P P - 1/3 P']);
  });
});

describe('adjoints', () => {
  const hasAdjoints = (text: string) =>
    obligationsOf(text)[0].quiver.arrows[0].adjoint !== undefined;

  it('exist in every goal outside ring', () => {
    expect(hasAdjoints('operators a\nprove a = 0')).toBe(true);
    expect(hasAdjoints('setting matrices\noperators a\nprove a = 0')).toBe(true);
  });

  it('exist in ring only if a line that counts uses one', () => {
    expect(hasAdjoints(`${RING}let M = A^*\nprove A^-1 = B`)).toBe(false);
    for (const use of ['A^+ = B', 'positive(P)', 'normal(P)']) {
      expect(hasAdjoints(`${RING}prove A = 0\nprove ${use}`)).toBe(true);
    }
  });
});

it('can assume and claim every built-in property', () => {
  for (const { signature } of BUILT_IN_PROPERTIES) {
    const call = signature.replace(', k', ', 2');
    const [assumed, claimed] = obligationsOf(`operators E, F, X\nprove ${call} iff 0 = 0`);
    expect(assumed.hypotheses.length + assumed.rules.length, call).toBeGreaterThan(0);
    expect(claimed.claims.length, call).toBeGreaterThan(0);
  }
});

it('gives each example well-formed obligations, whatever the order of its lines', () => {
  for (const text of exampleWorksheets()) {
    const reversed = text
      .split(/\n(?! )/)
      .reverse()
      .join('\n');
    const counts = (source: string) =>
      obligationsOf(source).map(({ quiver, hypotheses, claims }) => [
        quiver.arrows.length,
        hypotheses.length,
        claims.length,
      ]);
    expect(counts(reversed)).toEqual(counts(text));
    expect(worksheetOf(text).tasks.length).toBeGreaterThan(0);
    for (const { field, quiver, hypotheses, knownLetters } of obligationsOf(text)) {
      const algebra = new PathAlgebra(field, quiver);
      expect(new Set(quiver.arrows.map(({ name }) => name)).size).toBe(quiver.arrows.length);
      for (const { polynomial: p } of hypotheses) {
        expect(
          p.terms.every(({ word }) => isPath(quiver, word, p) && Math.max(...word) < knownLetters),
        ).toBe(true);
        if (quiver.arrows[0].adjoint === undefined) continue;
        const adjoint = algebra.adjoint(p);
        expect(
          hypotheses.filter(({ polynomial }) => equalPolynomials(polynomial, adjoint)),
        ).toHaveLength(1);
      }
    }
  }
});
