import { expect, test } from 'vitest';
import { declaredDiagram } from '../../engine/export/drawing/diagram.ts';
import { analyse } from '../../engine/language/analyse.ts';
import { breakInView, stepsOf, tonesOf, underCursor } from './spotlight.ts';

const QUIVER = 'A : V -> W\nB : U -> V\nC : U -> W\n';
const ARROWS = new Map(
  declaredDiagram(analyse(QUIVER).outline).arrows.map((arrow) => [arrow.name, arrow]),
);

/** The cursor is at the `|`. */
const read = (text: string) => ({ ...analyse(text.replace('|', '')), cursor: text.indexOf('|') });

function litAt(text: string): string[] {
  const { outline, cursor } = read(text);
  const spotlight = underCursor(outline, cursor);
  return [...tonesOf(spotlight ? [spotlight] : [], ARROWS).keys()].sort();
}

test('the product under the cursor lights up its arrows and spaces', () => {
  expect(litAt(`${QUIVER}prove A| B = C`)).toEqual([
    'arrow:A',
    'arrow:B',
    'space:U',
    'space:V',
    'space:W',
  ]);
  expect(litAt(`${QUIVER}prove A B = C|`)).toEqual(['arrow:C', 'space:U', 'space:W']);
  expect(litAt(`${QUIVER}pr|ove A B = C`)).toEqual([]);
});

test('a name in a declaration lights up what it names', () => {
  expect(litAt('A : |V -> W')).toEqual(['space:V']);
  expect(litAt('A| : V -> W')).toEqual(['arrow:A', 'space:V', 'space:W']);
});

test('a type error marks its operators and the two spaces that do not meet', () => {
  const { outline, diagnostics, cursor } = read(`|${QUIVER}prove B A = C`);
  const tones = tonesOf([breakInView(outline, diagnostics, cursor)!], ARROWS);
  expect([...tones.keys()].sort()).toEqual(['arrow:A', 'arrow:B', 'space:U', 'space:W']);
});

test('of two type errors the one in the statement under the cursor shows', () => {
  const { outline, diagnostics, cursor } = read(`${QUIVER}prove B A = C\n|prove B B = C`);
  expect(breakInView(outline, diagnostics, cursor)?.spaces.toSorted()).toEqual(['U', 'V']);
});

test('a path is spelt out in the order in which its operators act', () => {
  expect(stepsOf(['A', 'B'], ARROWS)?.map(({ name }) => name)).toEqual(['B', 'A']);
  expect(stepsOf(['B', 'A'], ARROWS)).toBeUndefined();
  expect(stepsOf(['A', 'Z'], ARROWS)).toBeUndefined();
});
