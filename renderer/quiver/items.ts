import { UNNAMED, type DiagramArrow } from '../../engine/export/drawing/diagram.ts';
import type { Drawing } from '../../engine/export/drawing/drawing.ts';
import { cross, dot, subtract } from '../../engine/export/drawing/plane.ts';
import { nameToLatex } from '../../engine/language/latex.ts';
import type { Point } from '../../engine/language/outline.ts';

/** Names something that can be selected. A space and an arrow may have the same name. */
export type ItemId = `space:${string}` | `arrow:${string}`;

export type Item = Point & Readonly<{ id: ItemId }>;

export const spaceId = (name: string): ItemId => `space:${name}`;
export const arrowId = (name: string): ItemId => `arrow:${name}`;

/** The names of the spaces, or of the arrows, among these items. */
export function namesOf(kind: 'space' | 'arrow', ids: Iterable<ItemId>): string[] {
  return [...ids].filter((id) => id.startsWith(kind)).map((id) => id.slice(kind.length + 1));
}

/** Spaces first. An arrow is where its label is. */
export function itemsOf({ spaces, arrows }: Drawing): Item[] {
  return [
    ...spaces.map(({ name, x, y }) => ({ id: spaceId(name), x, y })),
    ...arrows.map(({ name, label: { x, y } }) => ({ id: arrowId(name), x, y })),
  ];
}

/** The nearest item in a unit direction, where a step aside counts for more than a step ahead. */
export function itemTowards(
  items: readonly Item[],
  from: Point,
  direction: Point,
): Item | undefined {
  let nearest: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const offset = subtract(item, from);
    const ahead = dot(offset, direction);
    const effort = ahead + 2.5 * Math.abs(cross(offset, direction));
    if (ahead > 1 && effort < least) [nearest, least] = [item, effort];
  }
  return nearest;
}

export const latexOf = (name: string): string =>
  name === UNNAMED ? '\\bullet' : nameToLatex(name);

export function describeSpace(name: string): string {
  return name === UNNAMED ? 'Unnamed space' : `Space ${name}`;
}

const KINDS = {
  declared: 'Operator',
  adjoint: 'Adjoint',
  inverse: 'Inverse',
  introduced: 'Introduced operator',
};

export function describeArrow({ name, from, to, kind }: DiagramArrow): string {
  const type = from === to ? `on ${from || 'the unnamed space'}` : `from ${from} to ${to}`;
  return `${KINDS[kind]} ${name} ${type}`;
}
