import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../algebra/random.ts';
import { layOut, PITCH, type Places } from './layout.ts';
import { distance } from './plane.ts';
import { diagramOf, randomQuiverText } from './testing/diagrams.ts';

const placesOf = (source: string): Places => layOut(diagramOf(source));

/** Whether every arrow joins neighbours in a row or a column. */
function isOnGrid(source: string): boolean {
  const places = placesOf(source);
  return diagramOf(source).arrows.every(({ from, to }) =>
    [PITCH.x, PITCH.y].includes(distance(places.get(from)!, places.get(to)!)),
  );
}

const AXB = 'A : H4 -> H2\nB : H1 -> H3\nC : H1 -> H2\n';

describe('the automatic layout', () => {
  test('draws one arrow from left to right', () => {
    expect([...placesOf('A : U -> V').values()]).toEqual([
      { x: 0, y: 0 },
      { x: PITCH.x, y: 0 },
    ]);
  });

  test('leaves the fourth side of a square free for the X of AXB = C', () => {
    expect(placesOf(`${AXB}X : H3 -> H4`)).toEqual(placesOf(AXB));
    expect(isOnGrid(`${AXB}X : H3 -> H4`)).toBe(true);
  });

  test('draws a ladder of commutative squares as one', () => {
    const rails = 'F : U1 -> U2\nG : U2 -> U3\nP : V1 -> V2\nQ : V2 -> V3\n';
    expect(isOnGrid(`${rails}A : U1 -> V1\nB : U2 -> V2\nC : U3 -> V3`)).toBe(true);
  });

  test('moves nothing for a loop, a parallel arrow or other names', () => {
    const before = [...placesOf(AXB).values()];
    expect([...placesOf(`${AXB}P : H1 -> H1\nD : H2 -> H4`).values()]).toEqual(before);
    expect([...placesOf(AXB.replaceAll('H', 'Space')).values()]).toEqual(before);
  });

  test('moves nothing for a new space at the end of a new arrow', () => {
    for (const space of ['H1', 'H2', 'H3', 'H4']) {
      const after = new Map(placesOf(`${AXB}D : ${space} -> K`));
      after.delete('K');
      expect(after).toEqual(placesOf(AXB));
    }
  });

  test('keeps given places, and puts the other spaces next to them', () => {
    const places = placesOf('A : U -> V\nspace V at (125, -40)');
    expect(places.get('V')).toEqual({ x: 125, y: -40 });
    expect(places.get('U')).toEqual({ x: 125 - PITCH.x, y: -40 });
  });

  test('has a place for a space without arrows, also when the text has errors', () => {
    expect([...placesOf('space W\nA : U -> V\nprove A A = (').keys()]).toEqual(['U', 'V', 'W']);
  });

  test('keeps the spaces of random quivers apart', () => {
    const random = seededRandom(1);
    for (const spaces of [3, 5, 8, 12, 20, 60]) {
      const points = [
        ...placesOf(randomQuiverText(random, { spaces, arrows: 2 * spaces })).values(),
      ];
      const gaps = points.flatMap((a, i) => points.slice(i + 1).map((b) => distance(a, b)));
      expect(Math.min(...gaps)).toBeGreaterThanOrEqual(PITCH.y);
    }
  });
});
