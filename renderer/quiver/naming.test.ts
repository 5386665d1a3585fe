import { expect, test } from 'vitest';
import { layOut } from '../../engine/export/drawing/layout.ts';
import { diagramOf } from '../../engine/export/drawing/testing/diagrams.ts';
import type { DerivedArrow } from './derived.ts';
import { sketchOf, type ArrowNaming, type Typed } from './naming.ts';
import { withSketch } from './sketch.ts';

const DIAGRAM = diagramOf('A : U -> V');
const PLACES = layOut(DIAGRAM);
const ARROWS: DerivedArrow[] = [
  ...DIAGRAM.arrows,
  { name: 'A^*', from: 'V', to: 'U', kind: 'adjoint', adjointOf: 'A' },
  { name: 'Y', from: 'U', to: 'U', kind: 'introduced' },
];

const DRAWN: ArrowNaming = {
  kind: 'arrow',
  name: 'B',
  from: 'U',
  to: 'H1',
  drawn: { to: { x: 0, y: 120 } },
};

function preview(naming: ArrowNaming, typed: Partial<Typed> = {}) {
  const existing = { spaces: PLACES, arrows: new Map(ARROWS.map((arrow) => [arrow.name, arrow])) };
  const sketch = sketchOf(naming, { ...naming, ...typed }, existing);
  const { arrows, places } = withSketch({ arrows: ARROWS, places: PLACES }, sketch);
  return { arrows: arrows.map(({ name, from, to }) => `${name} : ${from} -> ${to}`), places };
}

test('a new end stays where it was drawn while it is named', () => {
  expect(preview(DRAWN, { to: 'W' }).places).toEqual(new Map([...PLACES, ['W', { x: 0, y: 120 }]]));
});

test('an end that gets the name of a space goes to that space', () => {
  const { arrows, places } = preview(DRAWN, { to: 'V' });
  expect(arrows).toContain('B : U -> V');
  expect(places).toEqual(PLACES);
});

test('names that will not do are not shown', () => {
  expect(preview(DRAWN, { name: 'A', from: '', to: '2' }).arrows).toContain('B : U -> H1');
});

test('a new arrow with the name of an introduced one is drawn once', () => {
  expect(preview({ ...DRAWN, name: 'Y' }).arrows).toEqual([
    'A : U -> V',
    'A^* : V -> U',
    'Y : U -> H1',
  ]);
});

test('the adjoint follows an arrow that is being reconnected', () => {
  const naming: ArrowNaming = { kind: 'arrow', name: 'A', old: 'A', from: 'U', to: 'V', drawn: {} };
  expect(preview(naming, { to: 'W' }).arrows).toEqual(['A : U -> W', 'A^* : W -> U', 'Y : U -> U']);
});
