import { describe, expect, test } from 'vitest';
import { formatNamed, toNamed } from '../algebra/named.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import { memoryArchive } from '../groebner/journal.ts';
import { finish } from '../groebner/steps.ts';
import { followHint } from './portfolio/attempts.ts';
import type { Solution, Target } from './portfolio/target.ts';
import { cancel } from './rules/cancellation.ts';
import { findVanishingSquares } from './rules/vanishing.ts';
import { SquareSearch } from './squares/positive.ts';
import { benchOf, type Bench } from './testing/proving.ts';
import { divide, divisionIn } from './witnesses/division.ts';
import { Elimination } from './witnesses/elimination.ts';
import { rootsFromHomogeneousPart, wordsFromIntersection } from './witnesses/from-ideals.ts';
import { canonicalValues } from './witnesses/inner-inverses.ts';
import { rootByGramMatrix } from './witnesses/square-roots.ts';
import { instantiate, type Values } from './witnesses/system.ts';

const resources = { archive: memoryArchive() };

function written({ quotient }: Bench, p: Polynomial | undefined): string | undefined {
  return p && formatNamed(toNamed(quotient.algebra.quiver, p));
}

function solves({ quotient, system }: Bench, values: Values | undefined): boolean {
  const holds = (p: Polynomial): boolean =>
    finish(quotient.establish(instantiate(system, values ?? new Map(), p))) !== undefined;
  return values?.size === system.unknowns.length && system.equations.every(holds);
}

describe('witnesses', () => {
  test.for([
    ['(a - b) x = a^15 - b^15', 15],
    ['x (a - b) = a^9 - b^9', 9],
    ['x^* (a - b) = a^9 - b^9', 9],
  ] as const)('a one-sided basis divides in %s', ([equation, terms]) => {
    const bench = benchOf(`operators a, b\nassume commute(a, b)\nprove exists x with ${equation}`);
    const factor = finish(divide(bench.quotient, divisionIn(bench.system)!, bench.budget))!;
    expect(finish(bench.quotient.normalForm(factor)).terms).toHaveLength(terms);
    expect(solves(bench, new Map([[bench.system.unknowns[0], factor]]))).toBe(true);
  });

  test('a one-sided basis ends where there is no quotient', () => {
    const bench = benchOf('operators a, b\nassume a^2 = 0\nprove exists x with a x = b');
    expect(finish(divide(bench.quotient, divisionIn(bench.system)!, bench.budget))).toBeUndefined();
    expect(bench.budget.isSpent).toBe(false);
  });

  test('inner inverses give the value that solves E X F = C if any does', () => {
    const bench = benchOf(
      'A, B, C : H -> H\nprove exists X with A X B = C and A^+ = B^+ + A^+ - B^+',
    );
    const { system } = bench;
    const values = finish(canonicalValues(bench.quotient, system, bench.budget));
    expect(written(bench, values?.get(system.unknowns[0]))).toBe('A^+ C B^+');
  });

  test('elimination finds a unique solution of nonlinear equations', () => {
    const bench = benchOf(
      'setting ring\noperators a, s, t\nassume a = a^2 s and a = t a^2\nprove exists x with group_inverse(x, a)',
    );
    const elimination = new Elimination(bench.quotient.theory, bench.system, resources);
    finish(elimination.completion.run(7));
    expect(solves(bench, finish(elimination.values()))).toBe(true);
  });

  test('an ideal intersection gives the words of a witness, and its name to the solution', () => {
    const { quotient, system, budget } = benchOf(
      'A : W -> Z\nB : U -> V\nC : U -> Z\nassume A A^+ C B^+ B = C\nprove exists X with A X B = C',
    );
    const slots = finish(
      wordsFromIntersection(system, { theory: quotient.theory, maxDegree: 5, resources }),
    );
    const solutions: Solution[] = [];
    const target: Target = {
      problem: { kind: 'equations', system, positive: [] },
      rank: 0,
      hints: [],
      isOpen: () => true,
      accept: (solution) => solutions.push(solution) > 0,
    };
    finish(followHint(quotient, target, { method: 'ideal intersection', slots }, budget));
    expect(solutions).toMatchObject([{ method: 'ideal intersection' }]);
  });

  test('a Gram matrix solves X X^* = E', () => {
    const bench = benchOf(
      'A, B, C : U -> V\nprove exists X : U -> V with X X^* = (A + 3 B - C) (A + 3 B - C)^*',
    );
    expect(
      solves(bench, finish(rootByGramMatrix(bench.quotient, bench.system, bench.budget))),
    ).toBe(true);
  });
});

describe('positivity', () => {
  const squaresFor = (text: string): number | undefined => {
    const { quotient, system, budget } = benchOf(text);
    return finish(new SquareSearch(quotient, system.equations[0]).run(budget))?.squares.length;
  };

  test.for([
    ['2 A^* A + 2 B^* B - (A + B)^* (A + B)', 1],
    ['1000000 (A - 1/7 B)^* (A - 1/7 B)', 1],
    ['I - A^* A + A^* A A^* A', 2],
    ['I - A (I + A^* A)^-1 A^*', 2],
  ] as const)('%s is a sum of %i squares', ([E, count]) => {
    expect(squaresFor(`A, B : H -> H\nprove positive(${E})`)).toBe(count);
  });

  test('a singular Gram matrix that the equations do not determine is made exact', () => {
    const text = 'A : H -> H\nassume selfadjoint(A)\nprove positive((A - I)^2 (A^4 + A + 2 I))';
    expect(squaresFor(text)).toBeGreaterThan(1);
  });

  test('a form that is only just indefinite gets no squares', () => {
    const E = 'A^* A + B^* B + 1.000000001 (A^* B + B^* A)';
    expect(squaresFor(`A, B : U -> V\nprove positive(${E})`)).toBeUndefined();
  });

  test('the homogeneous part gives the root of a word', () => {
    const { quotient, system } = benchOf(
      'A, Q : U -> V\nE : U -> U\nB : W -> U\nassume E B = Q^* Q B\nprove positive(B^* E B)',
    );
    const [E] = system.equations;
    const roots = finish(
      rootsFromHomogeneousPart(E, { theory: quotient.theory, maxDegree: 4, resources }),
    );
    const found = finish(new SquareSearch(quotient, E).oneOf('homogeneous part', roots));
    expect(found?.squares.map(({ f }) => formatNamed(toNamed(quotient.algebra.quiver, f)))).toEqual(
      ['Q B'],
    );
  });
});

describe('rules of Hilbert spaces', () => {
  test('a product at hand is *-cancelled', () => {
    const bench = benchOf('A, B, C : H -> H\nassume (A B)^* A B C = 0\nprove A B = 0');
    const facts = finish(cancel(bench.quotient, [], bench.budget));
    expect(facts.map(({ polynomial }) => written(bench, polynomial))).toContain('A B C');
  });

  test('a vanishing sum of squares is found with no goal to guide it', () => {
    const bench = benchOf('A, B, C : U -> V\nassume (A - B)^* (A - B) + 2 C^* C = 0\nprove A = A');
    const facts = finish(findVanishingSquares(bench.quotient, [], bench.budget));
    expect(facts.length).toBeGreaterThan(0);
    const roots = ['A - B', 'B - A', '-B + A', '-A + B', 'C'];
    for (const { polynomial } of facts) expect(roots).toContain(written(bench, polynomial));
  });

  test('a difference of squares that vanishes gives nothing', () => {
    const bench = benchOf('A, B : U -> V\nassume A^* A = B^* B\nprove A = A');
    expect(finish(findVanishingSquares(bench.quotient, [], bench.budget.portion(0.1)))).toEqual([]);
  });
});
