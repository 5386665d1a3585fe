import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../algebra/random.ts';
import { pointAt, samples } from './curve.ts';
import { draw, type Drawing } from './drawing.ts';
import { layOut } from './layout.ts';
import { contains, distance, overlap, padded } from './plane.ts';
import { diagramOf, nameList, randomQuiverText } from './testing/diagrams.ts';

function drawingOf(source: string): Drawing {
  const diagram = diagramOf(source);
  return draw(diagram, layOut(diagram));
}

/** The pairs of labels that overlap, by comparing all with all. */
function collisions({ spaces, arrows }: Drawing): string[] {
  const boxes = [...spaces, ...arrows.map(({ name, label }) => ({ name, ...label }))];
  return boxes.flatMap((a, i) =>
    boxes.slice(i + 1).flatMap((b) => (overlap(a, b) ? [`${a.name} ${b.name}`] : [])),
  );
}

describe('labels do not collide', () => {
  test.each([1, 2, 3, 5, 12, 18, 19, 60])('on %i loops at one space', (count) => {
    expect(collisions(drawingOf(`operators ${nameList('x', count)}`))).toEqual([]);
  });

  test('on loops with long names', () => {
    expect(collisions(drawingOf(`${nameList('Projection', 12)} : H -> H`))).toEqual([]);
  });

  test.each([2, 3, 8, 30])('on %i parallel arrows, whichever way they run', (count) => {
    for (const place of ['(280, 0)', '(0, 200)', '(280, 200)']) {
      const places = `space U at (0, 0)\nspace V at ${place}`;
      expect(collisions(drawingOf(`${nameList('A', count)} : U -> V\n${places}`))).toEqual([]);
    }
  });

  test('on random quivers of 4 spaces and 12 arrows', () => {
    const random = seededRandom(2);
    for (let i = 0; i < 60; i++) {
      const source = randomQuiverText(random, { spaces: 4, arrows: 12 });
      expect(collisions(drawingOf(source)), source).toEqual([]);
    }
  });
});

describe('an arrow', () => {
  test('starts beside its source and ends beside its target', () => {
    const { spaces, arrows } = drawingOf('A, B : U -> V\nC : V -> U\nP : V -> V');
    const space = (name: string) => spaces.find((each) => each.name === name)!;
    for (const { from, to, curve } of arrows) {
      for (const [name, end] of [
        [from, curve[0]],
        [to, curve[3]],
      ] as const) {
        expect(contains(space(name), end)).toBe(false);
        expect(contains(padded(space(name), 15), end)).toBe(true);
      }
    }
  });

  test('has a lane of its own among arrows in both directions', () => {
    const middles = drawingOf('A, B : U -> V\nC, D : V -> U').arrows.map(({ curve }) =>
      pointAt(curve, 0.5),
    );
    const gaps = middles.flatMap((a, i) => middles.slice(i + 1).map((b) => distance(a, b)));
    expect(Math.min(...gaps)).toBeGreaterThan(20);
  });

  test('bends around a space in its way', () => {
    const { spaces, arrows } = drawingOf(
      'A : U -> W\nspace U at (0, 0)\nspace V at (200, 0)\nspace W at (400, 0)',
    );
    const between = padded(
      spaces.find(({ name }) => name === 'V')!,
      15,
    );
    expect(samples(arrows[0].curve, 50).filter((point) => contains(between, point))).toEqual([]);
  });

  test('that is a loop points away from the other arrows at its space', () => {
    const { spaces, arrows } = drawingOf('A : U -> V\nP : U -> U\nQ : V -> V');
    expect(arrows[1].label.x).toBeLessThan(spaces[0].x);
    expect(arrows[2].label.x).toBeGreaterThan(spaces[1].x);
  });

  test('has finite coordinates when its spaces coincide or are absurdly far apart', () => {
    for (const place of ['(0, 0)', `(${'9'.repeat(400)}, 0)`]) {
      const drawing = drawingOf(
        `A, B, C : U -> V\nP : U -> U\nspace U at (0, 0)\nspace V at ${place}`,
      );
      expect(JSON.stringify(drawing)).not.toMatch(/null|NaN|Infinity/);
    }
  });
});
