import { describe, expect, it } from 'vitest';
import { formatNamed } from '../algebra/named.ts';
import type { Answer } from '../certificate/result.ts';
import { computationsOf } from '../language/testing/readings.ts';
import { answerTo, failuresIn } from './testing/answers.ts';

const unindented = (text: string): string => text.replace(/^ +/gm, '');

function expectHolds(text: string): void {
  expect(failuresIn(unindented(text))).toEqual([]);
}

function answersTo(text: string): Answer[] {
  return computationsOf(unindented(text)).map((computation) => answerTo(computation));
}

/** Each element with its type, as `a b : U -> V`. */
function typed({ elements, types }: Answer): string[] {
  return elements.map((p, i) => `${formatNamed(p)} : ${types[i]?.join(' -> ') ?? 'none'}`);
}

describe('basis and eliminate', () => {
  it('take the leading words of a left ideal from the order of the worksheet', () => {
    expectHolds(`
      operators x, y
      left ideal L = (x y - y x, x y x - x)
      compute basis(L)
      #= exactly y x - x y; x x y - x
      compute normal_form(y y x, L)
      #= exactly y x y
      #= member false`);
  });

  it('eliminate from one-sided ideals', () => {
    expectHolds(`
      operators x, y, z
      right ideal R = (x - y, x z - z)
      left ideal L = (x - y, z x - z)
      compute eliminate(R, x)
      #= exactly y z - z
      compute eliminate(L, x)
      #= exactly z y - z`);
  });

  it('keep the identity of a zero space to that space', () => {
    const [basis, rho, left, dimension] = answersTo(`
      setting ring
      a : U -> V
      b : V -> U
      c : U -> U
      assume a b = I and a b = 0 and c c = 0
      compute basis(assumptions)
      compute right_basis(assumptions)
      compute left_basis(assumptions)
      compute dimension(assumptions)`);
    expect(typed(basis)).toEqual(['I : V -> V', 'c c : U -> U']);
    expect(typed(rho)).toEqual(['I : V -> V', 'b : V -> U', 'c b : V -> U', 'c c : U -> U']);
    expect(typed(left)).toEqual(['I : V -> V', 'a : U -> V', 'a c : U -> V', 'c c : U -> U']);
    expect(dimension).toMatchObject({ status: 'complete', dimension: 2, hilbert: [1, 1] });
  });
});

describe('normal_form', () => {
  const braid = 'operators a, b\nideal J = (b a b - a b a)';

  it('leaves membership undecided modulo a truncated basis', () => {
    const [low, high] = answersTo(`${braid}
      compute normal_form(b a a b a - a b a a b, J) up to degree 4
      compute normal_form(b a a b a - a b a a b, J) up to degree 5`);
    expect(low.status).toBe('truncated');
    expect(low).not.toHaveProperty('member');
    expect(high).toMatchObject({ status: 'complete', member: true, elements: [[]] });
    expect(high.remark).toBeUndefined();
  });

  it('ends without a bound in a graded ideal whose basis does not', () => {
    expectHolds(`${braid}
      compute normal_form(2 b a a b a, J)
      #= status complete
      #= exactly 2 a b a a b
      #= member false`);
  });
});

describe('the zero and the unit ideal', () => {
  it.each(['', ' by tags'])('give complete answers%s', (method) => {
    expectHolds(
      `operators x, y
      ideal Zero = (0)
      ideal Unit = (x, x - 1)
      ideal J = (x x - y)
      right ideal R = (x y - 1)
      right ideal None = (0)
      subalgebra S = (x x, 0, 2)
      compute intersect(Zero, Zero)
      #= count 0
      compute intersect(Unit, J)
      #= exactly x x - y; y x - x y
      compute intersect(Unit, R)
      #= exactly x y - 1
      compute intersect(R, None)
      #= count 0
      compute intersect(Zero, R)
      #= count 0
      compute intersect(Zero, S)
      #= count 0
      compute intersect(S, Unit)
      #= exactly 1
      compute right_basis(Zero)
      #= count 0
      compute left_basis(Unit)
      #= exactly 1
      compute homogeneous(Zero, total)
      #= count 0
      compute homogeneous(Unit, total)
      #= exactly 1
      compute monomials(None)
      #= count 0
      compute monomials(Unit)
      #= exactly 1
      compute dimension(Unit)
      #= dimension 0
      compute dimension(Zero)
      #= dimension infinite`.replace(/compute.*/g, `$&${method}\n#= status complete`),
    );
  });
});

describe('without a degree bound', () => {
  it('finite answers end as complete', () => {
    expectHolds(
      `operators x, y
      ideal X = (x)
      ideal Y = (y)
      ideal Units = (x y - 1, y x - 1)
      ideal Point = (x - 2, y - 3)
      ideal Starts = (x x, x y)
      ideal Finite = (x y - y x, x x - y y, x x y)
      right ideal RX = (x)
      right ideal R = (x y - y y, x y x + y y x, x x - y)
      right ideal Ones = (x - 1, y - 1)
      compute intersect(X, Y)
      #= exactly x y; y x
      compute intersect(Units, Point)
      #= count 3
      compute intersect(X, Starts)
      #= exactly x x; x y
      compute intersect(Starts, RX)
      #= exactly x x; x y
      compute homogeneous(Point, x: (1), y: (-1))
      #= exactly x y - 6; y x - 6
      compute homogeneous(Point, total)
      #= exactly y - 3/2 x
      compute monomials(Finite)
      #= count 8
      compute monomials(R)
      #= exactly x y x; y y x; x x y x
      compute monomials(Ones)
      #= count 0`.replace(/compute.*/g, '$&\n#= status complete'),
    );
  });

  it('an infinite one is truncated by any bound', () => {
    expectHolds(`
      operators x, y, z
      ideal X = (x)
      ideal Y = (y)
      right ideal R = (x - 1, y, z - 1)
      compute intersect(X, Y) up to degree 4
      #= status truncated
      #= count 6
      compute monomials(R) up to degree 2
      #= status truncated
      #= exactly y; x y; z y
      compute right_basis(X) up to degree 0
      #= status truncated
      #= count 0`);
  });
});

describe('with several spaces', () => {
  const quiver = 'setting ring\na : U -> V\nb : V -> W';

  it.each(['', ' by tags'])('an intersection marks what does not fit the quiver%s', (method) => {
    const [answer] = answersTo(`${quiver}
      ideal A = (a)
      ideal B = (b)
      compute intersect(A, B)${method}`);
    expect(typed(answer)).toEqual(['a b : none', 'b a : U -> W']);
  });

  it.each(['', ' by tags'])('an intersection keeps the identities apart%s', (method) => {
    const [answer] = answersTo(`${quiver}
      c : W -> V
      ideal ZeroW = (b c - 1, b c)
      ideal A = (a)
      compute intersect(ZeroW, A)${method}`);
    expect(typed(answer)).toEqual(['b a : U -> W']);
    expect(answer.remark).toMatch(/identity/);
  });

  it('ρ_Q can be finite where ρ is not', () => {
    const [fitting, all] = answersTo(`${quiver}
      ideal A = (a)
      compute right_basis(A)
      compute right_basis(A, all) up to degree 3`);
    expect(fitting.status).toBe('complete');
    expect(typed(fitting)).toEqual(['a : U -> V', 'b a : U -> W']);
    expect(typed(all)).toEqual([...typed(fitting), 'b b a : none']);
  });
});

describe('monomials of a two-sided ideal', () => {
  it('are those of the basis if leading words and tails share no letter', () => {
    expectHolds(`
      operators y, a, b, c
      ideal J = (a b - y - 1, c c)
      compute monomials(J)
      #= status complete
      #= exactly c c`);
  });

  it('are more than that if a tail is a scalar', () => {
    expectHolds(`
      operators a, b, c, d
      ideal J = (a b - 1, c d)
      compute monomials(J) up to degree 4
      #= status truncated
      #= exactly c d; c a b d`);
  });
});

describe('homogeneous', () => {
  it('depends on the characteristic', () => {
    const ideal =
      'operators x\nideal J = (x x + 2 x)\ncompute homogeneous(J, total) up to degree 4';
    expectHolds(`${ideal}\n#= count 0`);
    expectHolds(`field GF(2)\n${ideal}\n#= exactly x x`);
  });

  it('falls back on linear algebra where the powers of tags would be too long', () => {
    const [answer] = answersTo(`
      operators x, y
      ideal J = (x x - y)
      compute homogeneous(J, x: (1), y: (1000000)) up to degree 3 by tags`);
    expect(answer.elements.map((p) => formatNamed(p))).toEqual(['y x - x y']);
    expect(answer.remark).toMatch(/too large/);
  });
});

describe('an intersection with a subalgebra', () => {
  it('gives the relations among its generators, written out', () => {
    expectHolds(`
      operators x, y
      ideal J = (x x x x - 1, y x - x y)
      subalgebra S = (x x, y)
      compute intersect(J, S)
      #= status complete
      #= exactly x x x x - 1; y x x - x x y`);
  });

  it('leaves out the relations that hold in the subalgebra itself', () => {
    expectHolds(`
      operators x, y
      ideal J = (y)
      subalgebra S = (x x, x x x, y)
      compute intersect(S, J)
      #= exactly y`);
  });

  it('counts a generator by its own letters', () => {
    expectHolds(`
      operators a, b
      ideal J = (b a b - a b a)
      subalgebra S = (a a, a b a)
      compute intersect(J, S) up to degree 5
      #= status truncated
      #= count 0`);
  });
});

describe('dimension', () => {
  it('tells whether the ideal is finitely generated as a right ideal', () => {
    const [finite, infinite] = answersTo(`
      operators x, y
      ideal S3 = (x x - 1, y y y - 1, x y x y - 1)
      ideal Plane = (y x - x y)
      compute dimension(S3)
      compute dimension(Plane) up to degree 3`);
    expect(finite).toMatchObject({ dimension: 6, hilbert: [1, 2, 3] });
    expect(finite.remark).toMatch(/is finitely/);
    expect(infinite).toMatchObject({ dimension: 'infinite', hilbert: [1, 2, 3, 4] });
    expect(infinite.remark).toMatch(/is not finitely/);
  });

  it('says when a truncated basis cannot decide', () => {
    const [answer] = answersTo(`
      operators a, b
      ideal J = (b a b - a b a)
      compute dimension(J) up to degree 5`);
    expect(answer).toMatchObject({ status: 'truncated', hilbert: [1, 2, 4, 7, 12, 20] });
    expect(answer).not.toHaveProperty('dimension');
  });

  it('counts past 2^53 exactly', () => {
    const [answer] = answersTo(
      'operators x, y\nideal J = (0)\ncompute dimension(J) up to degree 60',
    );
    expect(answer.hilbert?.at(-1)).toBe(`${2n ** 60n}`);
  });
});
