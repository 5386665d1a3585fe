/** Proved at once, with a witness. */
export const SOLVABLE = `title An inner inverse solves
A : U -> V
C : W -> V
G : V -> U
assume A G C = C
assume A G A = A
prove exists X : W -> U with A X = C
`;

/** Fails for 2 × 2 matrices. */
export const FALSE_GOAL = 'operators a, b\nprove a b = b a\n';

export const FINITE_BASIS = `operators a, b
assume a a = I and b b b = I and a b a b = I
compute basis(assumptions)
compute dimension(assumptions)
`;

const BRAID_RELATIONS = `operators z, y, x
assume z y z = y x y
assume z x y = x y x
assume z x z = y z x
assume z z z + y y y + x x x + x y z = 0
`;

/** Its basis is infinite, and each degree takes about twice as long as the last. */
export function braidBasis(bound = ''): string {
  return `${BRAID_RELATIONS}compute basis(assumptions) ${bound}\n`;
}

export const BRAID_MS = `z,y,x
0
z*y*z-y*x*y,
z*x*y-x*y*x,
z*x*z-y*z*x,
z*z*z+y*y*y+x*x*x+x*y*z
`;

/** True for matrices and false for the shift, so no search ends it; the bases are infinite. */
export const ENDLESS_GOAL = `setting ring
operators s, t, a, b
assume s t = I
assume a b a = b a b and a a b = b s a + a t b
prove t s = I
`;

/** True, but its proof needs the basis up to degree 10. */
export const SLOW_GOAL = `setting ring\n${BRAID_RELATIONS}prove z^5 x z^3 x = z^6 x y z y\n`;
