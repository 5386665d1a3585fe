import { expect, test } from 'vitest';
import { analyse } from '../../engine/language/analyse.ts';
import { freshOperatorName, freshSpaceName } from './names.ts';

const outlineOf = (source: string) => analyse(source).outline;

test('a new operator gets the first letter that names nothing', () => {
  expect(freshOperatorName(outlineOf(''))).toBe('A');
  expect(freshOperatorName(outlineOf('A : B -> B\nlet C = A\nprove exists D with D = A'))).toBe(
    'E',
  );
});

test('operators are numbered when the letters run out', () => {
  const letters = [...'ABCDEFGJKLMPQSTUVWXYZ'].join(', ');
  expect(freshOperatorName(outlineOf(`operators ${letters}, A1`))).toBe('A2');
});

test('a new space follows the numbering in the text', () => {
  expect(freshSpaceName(outlineOf('A : U -> V'))).toBe('H1');
  expect(freshSpaceName(outlineOf('A : V1 -> V2'), ['V3'])).toBe('V4');
});
