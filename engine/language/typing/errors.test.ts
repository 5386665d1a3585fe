import { describe, expect, it } from 'vitest';
import { analyse } from '../analyse.ts';
import { applyEdits } from '../diagnostic.ts';
import { findingsOf } from '../testing/readings.ts';

const QUIVER = 'A : U -> V\nB : V -> W\nP, Q : V -> V\n';

function fixed(text: string, title: string): string {
  const fixes = analyse(text).diagnostics.flatMap(({ fixes }) => fixes ?? []);
  const fix = fixes.find((candidate) => candidate.title.startsWith(title));
  if (!fix)
    throw new Error(`no fix "${title}" among ${fixes.map(({ title }) => title).join('; ')}`);
  return applyEdits(text, fix.edits);
}

describe('one error names the place and the cause', () => {
  it.each([
    ['prove A B = 0', '«A B» B maps into W, but A starts from U'],
    ['prove A 2 B = 0', '«A 2 B» B maps into W, but A starts from U'],
    ['prove A + B = 0', '«B» A maps U -> V, but B maps V -> W'],
    ['prove A = 1', 'A maps U -> V, but 1 maps U -> U'],
    ['prove A^2 = A', '«A^2» A power needs an operator from a space to itself'],
    ['prove A^# = 0', '«A^#» A group inverse needs'],
    ['prove positive(A)', 'needs an operator from a space to itself'],
    ['prove normal(A)', '«normal(A)» normal(A) does not fit: it needs U and V'],
    ['prove range(A) <= kernel(A)', 'The range of A lies in V, but the kernel of A lies in U'],
    ['prove I = 0', '«I» Nothing fixes the space'],
    ['prove injective(0)', '«injective(0)» Nothing fixes the space'],
    ['prove kernel(0) <= range(0)', 'Nothing fixes the space'],
    ['prove exists X with A X = 0', '«X» Nothing fixes the spaces of X'],
    ['prove exists X, Y : U -> V with Y = A', '«X» Nothing fixes the spaces of X'],
    ['prove exists X with X^+ = A', '«X^+» This needs the inverse'],
    ['prove exists X with ep(X) and X = P', '«ep(X)» This needs the inverse'],
    ['prove exists X with X = A implies X = A', '«X» X is not declared. A name bound by exists'],
    ['let M = X\nprove exists X with M = X and X = A', '«X» X is not declared'],
    ['prove exists X, X with X = A', '«X» X is in this list twice'],
    ['prove P*Q = 0', '«*» P*Q could be the product P Q or, with an adjoint, P^* Q'],
    ['prove P**2 = 0', '«**» ** could be a power'],
    ['prove P^T = P^H', '«^T» This worksheet writes both'],
    ['PQ : V -> V\nprove PQP = 0', '«PQP» PQP could be P Q P or PQ P'],
    ['prove PXQ = 0', '«X» PXQ does not split into declared names: X is not declared'],
    ['prove p = 0', '«p» p is not declared. Did you mean P?'],
    ['prove Ρ = 0', 'Did you mean P?'],
    ["prove P' = P", 'The adjoint is written P^*'],
    ['prove selfadjiont(P)', 'Did you mean selfadjoint?'],
    ['prove rnage(P) <= range(Q)', '«rnage» rnage is not declared. Did you mean range?'],
    ['asume P = Q', '«asume» No statement starts with asume. Did you mean assume?'],
    ['setting hilbret', 'Did you mean hilbert?'],
    ['R : V -> V\nprove R(P) <= R(Q)', '«R» R names an operator here'],
    ['prove P <= Q', 'write positive(B - A)'],
    ['prove range(P)^* <= range(Q)', 'Both sides must be a range'],
    ['prove kernel(P) = 0', 'write injective(A)'],
    ['prove inner(P)', 'inner(X, E) takes 2 operands, and has 1'],
    ['prove drazin(P, Q, P)', 'needs a number'],
    ['prove P^(1/2) = Q', '«(1/2)» An exponent is a whole number'],
    ['prove P/Q = I', '«Q» Only a number can divide'],
    ['prove P/(1 - 1) = I', 'This divides by 0'],
    ['field GF(5)\nprove P/10 = 0', '«/10» This divides by 5'],
    ['field GF(5)\nprove 0.2 P = 0', '«0.2» This divides by 5'],
    ['field GF(5)\nprove 5^-1 P = 0', 'This divides by 5'],
    ['field GF(6)', '«6» Expected a prime below 2^31'],
    ['field GF(2147483659)', 'Expected a prime below 2^31'],
    ['field GF(2)\nsetting matrices', '«setting matrices»'],
    ['setting ring\nsetting hilbert', 'Line 4 already gives a different setting'],
    ['prove 1 000 P = 0', '«1 000» Two numbers follow each other'],
    ['prove P = 0,5 Q', '«,» Join formulas with and'],
    ['prove P = Q & Q = P', '«&» & has no meaning here. Join formulas with and'],
    ['prove P = Q^+ \\quad Q = P', '«\\quad»'],
    ['prove ~P = Q', '«~»'],
    ['prove P ≠ Q', 'A formula cannot be negated'],
    ['prove (P = Q', '«(» This ( is never closed'],
    ['prove (P] = Q', '«]» This ] does not match'],
    ['prove P = Q\niff Q = P', 'Indent the line'],
    ['assume P = Q implies Q = P', '«implies» An assumption cannot contain'],
    ['prove P = Q iff Q = P iff P = P', 'at most one implies or iff'],
    ['A : U -> V', '«A» A is already declared in line 1'],
    ['let P = Q', 'P is already declared in line 3'],
    ['operators and', 'is a keyword'],
    ['C D : U -> V', '«D» Expected a comma'],
    ['let M = P M', '«M» This definition goes in a circle: M uses M'],
    ['define p(E) := p(E)\nprove p(A)', 'goes in a circle'],
    ['define Normal(E) := E = E', 'normal is a built-in property'],
    ['define p(E) := E = Z', '«Z» Z is not declared'],
    ['define p(E, T) := E^T = I\nprove p(P, 2)', '«^T» ^T is the adjoint'],
    ['order P < P', 'in the list twice'],
    ['order P < (P + Q)', 'Expected a single operator'],
    ['order P:0', 'Expected a weight'],
    ['ideal J = (K)\nideal K = (P, J)', 'lead back to J'],
    ['ideal P = (Q)\nideal J = (P)', 'names both an operator and a list'],
    ['right ideal J = (assumptions)', 'cannot be listed in J, a right ideal'],
    ['right ideal J = (P)\nleft ideal K = (P)\ncompute intersect(J, K)', '«K» K is a left ideal'],
    ['subalgebra S = (P)\ncompute basis(S)', '«S» S is a subalgebra'],
    ['compute basis(asumptions)', 'Did you mean assumptions?'],
    ['compute bases(assumptions)', 'Did you mean basis?'],
    ['compute homogeneous(assumptions, P: (1), Q: (1, 2))', '«Q» This degree has length 2'],
    ['compute eliminate(assumptions, P^-1)', '«P^-1» This inverse occurs neither'],
    ['compute basis(assumptions) up to degree 2.5', '«2.5» Expected a degree'],
  ])('in %j', (text, finding) => {
    expect(findingsOf(QUIVER + text)).toEqual([expect.stringContaining(finding)]);
    expect(analyse(QUIVER + text).worksheet).toBeUndefined();
  });
});

describe('several errors', () => {
  it('are reported at once and in order, past a bracket that is never closed', () => {
    const text = `${QUIVER}prove (P = Q\nassume X = Y + A B\nfield GF(9)\nprove P = @`;
    expect(analyse(text).diagnostics.map(({ line, column }) => `${line}:${column}`)).toEqual([
      '4:7',
      '5:8',
      '5:12',
      '5:16',
      '6:10',
      '7:11',
    ]);
  });

  it('do not follow from one broken declaration', () => {
    const text =
      'C : U ->\nlet M = (\ndefine p(E) :=\nideal J = (,\nprove p(C M) and I = C\ncompute basis(J)';
    expect(analyse(text).diagnostics.map(({ line }) => line)).toEqual([1, 2, 3, 4]);
  });

  it('do not repeat for each use of an abbreviation', () => {
    expect(findingsOf(`${QUIVER}let M = A B\nassume M = 0\nprove M = 0`)).toHaveLength(1);
  });
});

it('names the two spaces of a type error for the drawing', () => {
  expect(analyse(`${QUIVER}prove A B = 0`).diagnostics[0].mismatch).toEqual(['U', 'W']);
});

describe('a quick fix', () => {
  it('declares an operator with the spaces that its uses ask for', () => {
    expect(fixed('A : U -> V # note\r\nprove AXA = A', 'Declare')).toBe(
      'A : U -> V # note\r\nX : V -> U\r\nprove AXA = A',
    );
  });

  it('invents the spaces that nothing fixes', () => {
    expect(fixed('A : H1 -> V\nprove A X = 0', 'Declare')).toContain('X : H2 -> H1');
  });

  it('declares an element where there is only a ring', () => {
    expect(fixed('prove a = 0', 'Declare')).toBe('operators a\nprove a = 0');
  });

  it.each([
    ['Write the product', 'prove a b = 0'],
    ['Write the adjoint', 'prove a^* b = 0'],
    ['Read every A*B as A B', 'prove a*b = 0\nstar product\n'],
    ['Read every A*B as A^* B', 'prove a*b = 0\nstar adjoint\n'],
  ])('chooses a reading of a*b: %s', (title, expected) => {
    expect(fixed('operators a, b\nprove a*b = 0', title)).toBe(`operators a, b\n${expected}`);
  });

  it('corrects a misspelling', () => {
    expect(fixed('operators a\nporve a = 0', 'Write')).toBe('operators a\nprove a = 0');
  });
});
