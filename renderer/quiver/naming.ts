import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
import type { Places } from '../../engine/export/drawing/layout.ts';
import type { Point } from '../../engine/language/outline.ts';
import { isName } from '../../engine/language/vocabulary.ts';
import type { NamedArrow } from './declarations.ts';
import type { Sketch } from './sketch.ts';

/** What is being named in place. `old` is its name in the text, if it is there already. */
export type Naming = SpaceNaming | ArrowNaming;

type SpaceNaming = Readonly<{ kind: 'space'; name: string; old?: string; at: Point }>;

/** `drawn` holds where the pointer put the ends that are new spaces. */
type ArrowNaming = NamedArrow &
  Readonly<{ kind: 'arrow'; old?: string; drawn: Readonly<{ from?: Point; to?: Point }> }>;

/** The form's fields as typed. A space has only a name. */
export type Typed = Readonly<Record<keyof NamedArrow, string>>;

type Names = Readonly<{ spaces: Places; arrows: ReadonlyMap<string, unknown> }>;

/** A loop on the unnamed space has no spaces to name. */
export const hasEnds = (naming: Naming): boolean =>
  naming.kind === 'arrow' && naming.from !== UNNAMED;

/** An end that is given the name of an existing space goes to that space. */
export function placesOfEnds({ drawn }: ArrowNaming, arrow: NamedArrow, spaces: Places): Places {
  const places = new Map<string, Point>();
  for (const end of ['from', 'to'] as const) {
    const point = drawn[end];
    const isNew = !spaces.has(arrow[end]) && !places.has(arrow[end]);
    if (point && isNew) places.set(arrow[end], point);
  }
  return places;
}

/** How the drawing looks meanwhile. A field that would not do shows what it began with. */
export function sketchOf(naming: Naming, typed: Typed, existing: Names): Sketch {
  if (naming.kind === 'space') {
    return { places: new Map(naming.old === undefined ? [[naming.name, naming.at]] : []) };
  }
  const free = isName(typed.name) && !existing.arrows.has(typed.name);
  const end = (field: 'from' | 'to'): string =>
    isName(typed[field]) ? typed[field] : naming[field];
  const arrow = { name: free ? typed.name : naming.name, from: end('from'), to: end('to') };
  return { arrow, replaces: naming.old, places: placesOfEnds(naming, arrow, existing.spaces) };
}
