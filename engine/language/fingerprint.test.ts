import { expect, it } from 'vitest';
import { fingerprint } from './fingerprint.ts';
import { worksheetOf } from './testing/worksheet.ts';

const GOAL = 'A : U -> V\nB : V -> U\nassume inner(B, A)\nassume injective(A)\nprove B A = I';
const COMPUTATION = 'operators a, b\nideal J = (a b)\ncompute right_basis(J) up to degree 4';

function fingerprintOf(text: string): string {
  return fingerprint(worksheetOf(text).tasks[0]);
}

it('ignores titles, comments, positions, spelling, the order of lines and other goals', () => {
  const other =
    'title T\nprove BA = 1 # goal\nspace V at (1, 2)\nassume ker(A) ⊆ ker(I)\nB : V -> U\nA : U -> V\nassume ABA = A\nprove A^+ = B';
  expect(fingerprintOf(other)).toBe(fingerprintOf(GOAL));
});

it('changes with the mathematics and with the names', () => {
  const variants = [
    GOAL,
    GOAL.replace('B A = I', 'B A = 2'),
    GOAL.replace('injective', 'right_cancellable'),
    GOAL.replace('inner(B, A)', 'inner(A, B)'),
    GOAL.replaceAll('B', 'G'),
    GOAL.replaceAll('U', 'W'),
    `${GOAL} iff B A = I`,
    `${GOAL}\nsetting matrices`,
    `${GOAL}\nfield GF(3)`,
    COMPUTATION,
    COMPUTATION.replace('4', '5'),
    COMPUTATION.replace('(J)', '(J, all)'),
    COMPUTATION.replace('right', 'left'),
    COMPUTATION.replace('a, b', 'b, a'),
    `${COMPUTATION}\norder a << b`,
  ];
  expect(new Set(variants.map(fingerprintOf)).size).toBe(variants.length);
});
