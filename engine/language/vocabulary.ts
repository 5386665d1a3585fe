import { LIMITS } from './limits.ts';
import { BUILT_IN_PROPERTIES } from './properties.ts';
import { scanName } from './syntax/names.ts';

export type Entry = Readonly<{ name: string; signature: string; summary: string }>;

/** An entry is named by the first word of its signature. */
function entry(signature: string, summary: string): Entry {
  return { name: signature.split(/[ (]/)[0], signature, summary };
}

/** The words that start a statement. */
export const STATEMENTS: readonly Entry[] = [
  entry('title TEXT', 'Names the worksheet'),
  entry('operators a, b, c', 'Declares elements of one ring'),
  entry('space H at (120, 40)', 'Declares a space and places it in the drawing'),
  entry('let M = A B C', 'Abbreviates an expression'),
  entry('assume FORMULA', 'States a hypothesis of every goal'),
  entry('prove FORMULA', 'States a goal'),
  entry('define name(E, F) := FORMULA', 'Defines a property'),
  entry('setting hilbert | matrices | ring', 'Says what the operators are'),
  entry('star product | adjoint', 'Says how to read A*B'),
  entry('field QQ | GF(p)', 'Chooses the coefficients'),
  entry('order a < b << c', 'Orders the words; << starts a greater block'),
  entry('ideal J = (…)', 'Names a two-sided ideal'),
  entry('right ideal J = (…)', 'Names a right ideal'),
  entry('left ideal J = (…)', 'Names a left ideal'),
  entry('subalgebra S = (…)', 'Names a subalgebra'),
  entry('compute PROCEDURE', 'Runs a procedure on ideals'),
];

export const KEYWORDS: readonly Entry[] = [
  ...STATEMENTS,
  entry('exists X : U -> V with FORMULA', 'Some operator X satisfies the formula'),
  entry('with FORMULA', 'Starts the conditions of an exists'),
  entry('and FORMULA', 'Both formulas hold'),
  entry('implies FORMULA', 'The left side is assumed for the right side'),
  entry('iff FORMULA', 'Each side follows from the other'),
  entry('range(E)', 'The range of E, compared by <=, = or >='),
  entry('kernel(E)', 'The kernel of E, compared by <=, = or >='),
  entry('assumptions', 'The two-sided ideal of the assumed identities'),
  { name: 'up to degree', signature: 'up to degree N', summary: 'Bounds a procedure' },
  { name: 'by tags', signature: 'by tags', summary: 'Asks for the tag-variable construction' },
];

export const PROPERTIES: readonly Entry[] = BUILT_IN_PROPERTIES.map(
  ({ signature, summary, formula }) =>
    entry(signature, formula ? `${summary}: ${formula}` : summary),
);

export const PROCEDURES: readonly Entry[] = [
  entry('basis(J)', 'The reduced Gröbner basis'),
  entry('normal_form(E, J)', 'The remainder of E; without J, modulo the assumptions'),
  entry('eliminate(J, x, y)', 'The part of J that is free of these operators'),
  entry('right_basis(J)', 'A basis of J as a right ideal; with all, ignoring the quiver'),
  entry('left_basis(J)', 'A basis of J as a left ideal; with all, ignoring the quiver'),
  entry('intersect(J, K)', 'The intersection of two ideals, or of an ideal and a subalgebra'),
  entry('homogeneous(J, a: (1, 0), b: (0, -1))', 'The homogeneous part; also total or adjoint'),
  entry('monomials(J)', 'The monomial part'),
  entry('dimension(J)', 'The dimension and the Hilbert function of the quotient'),
];

/** These would read as keywords inside a formula, or at the start of a continued line. */
const RESERVED = new Set(['and', 'iff', 'implies', 'exists', 'with', 'range', 'kernel', 'title']);

export function isReserved(name: string): boolean {
  return RESERVED.has(name.toLowerCase());
}

/** Whether an operator or a space can be declared under exactly this name. */
export function isName(text: string): boolean {
  return text.length <= LIMITS.nameLength && scanName(text, 0)?.name === text && !isReserved(text);
}
