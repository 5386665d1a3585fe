import { expect, it } from 'vitest';
import { applyEdits } from './diagnostic.ts';
import { rename } from './rename.ts';

function renamed(
  source: string,
  oldName: string,
  newName: string,
  kind: 'operator' | 'space' = 'operator',
): string {
  const result = rename(source, kind, oldName, newName);
  return 'edits' in result ? applyEdits(source, result.edits) : result.reason;
}

it('changes every use, and no comment, title, space or local name', () => {
  const source =
    'title A\nA, B : A -> A # A\nlet M = BA^*\ndefine p(A) := A = B\norder A < B\nprove exists A with A = M';
  expect(renamed(source, 'A', 'T')).toBe(
    'title A\nT, B : A -> A # A\nlet M = BT^*\ndefine p(A) := A = B\norder T < B\nprove exists A with A = M',
  );
});

it('changes a space in declarations, positions and the types of exists, in any spelling', () => {
  const source =
    'A : H_1 \\to\\mathcal{H}_{1}\nspace H_1 at (0, 0)\nprove exists X : H₁ -> H_1 with X = A';
  expect(renamed(source, 'H_1', 'K', 'space')).toBe(
    'A : K \\to K\nspace K at (0, 0)\nprove exists X : K -> K with X = A',
  );
});

it('parts the runs that would split in another way', () => {
  expect(renamed('operators a, b, cb\nprove ab = bb', 'a', 'c')).toBe(
    'operators c, b, cb\nprove c b = bb',
  );
  expect(renamed('operators a, b, c\nprove ab = c', 'c', 'ab')).toBe(
    'operators a, b, ab\nprove a b = ab',
  );
});

it('works past a type error', () => {
  expect(renamed('A : U -> V\nprove A A = 0', 'A', 'B')).toBe('B : U -> V\nprove B B = 0');
});

it.each([
  ['operators a, b', 'b', 'already in use'],
  ['operators a', '2a', 'A name is a letter'],
  ['operators a', 'and', 'is no keyword'],
  ['operators a\nprove exists x with x = a', 'x', 'already has a meaning'],
  ['operators a\nprove a = I', 'I', 'already has a meaning'],
  ['operators a\nprove R(a) = R(1)', 'R', 'already has a meaning'],
  ['operators a\nprove (a = 0', 'b', 'Line 2 may use a'],
  ['operators a\nprove nice(a)', 'b', 'Line 2 may use a'],
  ['operators c', 'b', 'There is no operator a'],
])('refuses in %j the new name %s', (source, name, reason) => {
  expect(renamed(source, 'a', name)).toContain(reason);
});

it('keeps the mark and drops the subscript of a name that is written around its mark', () => {
  expect(renamed('operators A_1, B\nprove BA^*_{1} B = A_1', 'A_1', 'C')).toBe(
    'operators C, B\nprove BC^* B = C',
  );
});
