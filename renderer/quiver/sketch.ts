import { type Diagram } from '../../engine/export/drawing/diagram.ts';
import { layOut, type Places } from '../../engine/export/drawing/layout.ts';
import type { NamedArrow } from './declarations.ts';
import type { DerivedArrow } from './derived.ts';

/** A gesture under way, which shows in the drawing but is not yet in the text. */
export type Sketch = Readonly<{
  /** Of spaces that are moved or new. */
  places: Places;
  arrow?: NamedArrow;
  /** The arrow that `arrow` stands in for. */
  replaces?: string;
}>;

type Placed = Readonly<{ arrows: readonly DerivedArrow[]; places: Places }>;

/** A new space without a place goes where the layout would put it among the others. */
export function withSketch(current: Placed, sketch: Sketch): Diagram & Placed {
  const arrows = sketch.arrow
    ? withArrow(current.arrows, sketch.arrow, sketch.replaces)
    : current.arrows;
  const known = new Map([...current.places, ...sketch.places]);
  const ends = sketch.arrow ? [sketch.arrow.from, sketch.arrow.to] : [];
  const spaces = [...new Set([...known.keys(), ...ends])].map((name) => ({
    name,
    at: known.get(name),
  }));
  return { spaces, arrows, places: layOut({ spaces, arrows }) };
}

function withArrow(
  arrows: readonly DerivedArrow[],
  arrow: NamedArrow,
  replaces?: string,
): DerivedArrow[] {
  const declared: DerivedArrow = { ...arrow, kind: 'declared' };
  // An operator that the text introduces without naming it gives up its name to a declared one.
  if (replaces === undefined)
    return [...arrows.filter(({ name }) => name !== arrow.name), declared];
  return arrows.map((old) => {
    if (old.name === replaces) return declared;
    return old.adjointOf === replaces ? { ...old, from: arrow.to, to: arrow.from } : old;
  });
}
