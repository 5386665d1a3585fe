import { routeBundles, type SpaceBoxes } from './bundles.ts';
import { around, arrowhead, pathData, pointAt, samples, type Curve } from './curve.ts';
import { isLoop, type Diagram, type DiagramArrow } from './diagram.ts';
import { placeLabels, type Label, type Route } from './labels.ts';
import type { Places } from './layout.ts';
import { routeLoops } from './loops.ts';
import { angleOf, boundingBox, boxAt, padded, pointBox, subtract, type Box } from './plane.ts';
import { FONT_SIZE, labelSize } from './typeset.ts';

type DrawnSpace = Box & Readonly<{ name: string }>;

/** `path` is SVG path data: the curve, broken where the label is on it, and its head. */
export type DrawnArrow = DiagramArrow & Readonly<{ curve: Curve; label: Label; path: string }>;

export type Drawing = Readonly<{
  spaces: readonly DrawnSpace[];
  arrows: readonly DrawnArrow[];
  bounds: Box;
}>;

/** The geometry of a diagram whose spaces are at these places. Arrows keep their order. */
export function draw(diagram: Diagram, places: Places): Drawing {
  const spaces = diagram.spaces.map(({ name }) => ({
    name,
    ...boxAt(places.get(name)!, labelSize(name, FONT_SIZE.space)),
  }));
  const routes = routeArrows(diagram.arrows, new Map(spaces.map((space) => [space.name, space])));
  const labelled = new Map(placeLabels(routes, spaces).map((best, i) => [routes[i].arrow, best]));
  const arrows = diagram.arrows.map((arrow) => {
    const { curve, label } = labelled.get(arrow)!;
    const strokes = label.side === 'on' ? around(curve, padded(label, 1)) : [curve];
    return { ...arrow, curve, label, path: pathData([...strokes, ...arrowhead(curve)]) };
  });
  const covered = arrows.flatMap(({ curve, label }) => [label, ...samples(curve, 8).map(pointBox)]);
  return { spaces, arrows, bounds: boundingBox([...spaces, ...covered]) };
}

function routeArrows(arrows: readonly DiagramArrow[], spaces: SpaceBoxes): Route[] {
  const links = routeBundles(
    arrows.filter((arrow) => !isLoop(arrow)),
    spaces,
  );
  const loops = [...Map.groupBy(arrows.filter(isLoop), ({ from }) => from)].flatMap(
    ([name, atSpace]) => {
      const space = spaces.get(name)!;
      return routeLoops(atSpace, space, departures(links, name, space));
    },
  );
  return [...links, ...loops];
}

/** The directions in which arrows leave a space or arrive at it. */
function departures(routes: readonly Route[], name: string, space: Box): number[] {
  return routes.flatMap(({ arrow, curves: [curve] }) => {
    if (arrow.from !== name && arrow.to !== name) return [];
    const near = pointAt(curve, arrow.from === name ? 0.2 : 0.8);
    return [angleOf(subtract(near, space))];
  });
}
