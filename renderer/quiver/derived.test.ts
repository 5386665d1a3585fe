import { describe, expect, test } from 'vitest';
import { declaredDiagram, type ArrowKind } from '../../engine/export/drawing/diagram.ts';
import { analyse } from '../../engine/language/analyse.ts';
import { worksheetOf } from '../../engine/language/testing/worksheet.ts';
import { speaksOfAdjoints } from './adjoints.ts';
import {
  derivedArrows,
  goalInView,
  visibleArrows,
  deriveDespiteErrors,
  type DerivedArrow,
} from './derived.ts';

const declarations = (arrows: readonly DerivedArrow[]): string[] =>
  arrows.map(({ name, from, to }) => `${name} : ${from} -> ${to}`);

/** The cursor is at the `|`. */
function shown(
  text: string,
  { hidden = [] as ArrowKind[], witness = [] as string[] } = {},
): DerivedArrow[] {
  const source = text.replace('|', '');
  const worksheet = worksheetOf(source);
  const goal = goalInView(worksheet, text.indexOf('|'), witness);
  const { arrows } = declaredDiagram(analyse(source).outline);
  return visibleArrows(
    [...arrows, ...derivedArrows(worksheet, goal)],
    new Set(hidden),
    new Set(witness),
  );
}

const names = (arrows: readonly DerivedArrow[]): string => arrows.map(({ name }) => name).join(' ');

describe('the lighter arrows', () => {
  const ASSUMED = '|A : U -> V\nassume A^+ A = I and exists Y : V -> U with A Y = I';

  test('put each adjoint after its operator, and run the other way', () => {
    expect(declarations(shown('|A : U -> V\nassume A^+ A = I'))).toEqual([
      'A : U -> V',
      'A^* : V -> U',
      'A^+ : V -> U',
      'A^+^* : U -> V',
    ]);
  });

  test('of a hidden layer take their adjoints with them', () => {
    expect(names(shown(ASSUMED, { hidden: ['inverse'] }))).toBe('A A^* Y Y^*');
    expect(names(shown(ASSUMED, { hidden: ['adjoint', 'introduced'] }))).toBe('A A^+');
  });

  test('of a witness show although their layer is hidden', () => {
    const hidden: ArrowKind[] = ['adjoint', 'inverse', 'introduced'];
    expect(names(shown(ASSUMED, { hidden, witness: ['Y^*'] }))).toBe('A Y^*');
  });

  test('include those of the only goal, of the goal under the cursor, or of a witness', () => {
    const head = 'setting ring\nA, B : H -> H\n';
    const [first, second] = ['prove A^-1 A = I\n', 'prove B^-1 B = I\n'];
    expect(names(shown(`|${head}${first}`))).toBe('A B A^-1');
    expect(names(shown(`|${head}${first}${second}`))).toBe('A B');
    expect(names(shown(`${head}${first}|${second}`))).toBe('A B B^-1');
    expect(names(shown(`${head}${first}|${second}`, { witness: ['A^-1'] }))).toBe('A B A^-1');
  });

  test('of a text with errors are the written inverses and the adjoints', () => {
    const { outline } = analyse('A : U -> V\nprove A^+ A^+ = Q');
    expect(declarations(deriveDespiteErrors(outline).arrows)).toEqual([
      'A^+ : V -> U',
      'A^* : V -> U',
      'A^+^* : U -> V',
    ]);
  });

  test('outlast an error in a formula, but not a change of the declarations', () => {
    const sound = 'A : U -> V\nassume exists Y with A Y A = A';
    const declared = declaredDiagram(analyse(sound).outline);
    const earlier = { declared, arrows: derivedArrows(worksheetOf(sound)), adjoints: false };
    const after = (source: string) =>
      declarations(deriveDespiteErrors(analyse(source).outline, earlier).arrows);
    expect(after(`${sound} +`)).toContain('Y : V -> U');
    expect(after(`${sound.replace('U -> V', 'V -> U')} +`)).toEqual(['A^* : U -> V']);
  });
});

test.each([
  ['prove A^-1 A = I', false],
  ['prove range(A A) <= range(A)', false],
  ['prove exists X with (A + A^*)^2 = X', true],
  ['assume projection(A)', true],
  ['prove positive(A) implies A = A', true],
])('whether %j speaks of adjoints is %s', (statement, expected) => {
  expect(speaksOfAdjoints(worksheetOf(`A : H -> H\n${statement}`))).toBe(expected);
});
