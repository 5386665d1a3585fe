import { directionAt, pointAt, samples, type Curve } from './curve.ts';
import type { DiagramArrow } from './diagram.ts';
import { Obstacles } from './obstacles.ts';
import {
  boxAt,
  distance,
  extentAlong,
  leftOf,
  padded,
  pointBox,
  shifted,
  type Box,
} from './plane.ts';
import { FONT_SIZE, labelSize } from './typeset.ts';

/** Seen along the arrow. A label that is `on` its arrow interrupts it. */
export type LabelSide = 'left' | 'right' | 'on';

/** The ways to draw an arrow and the sides for its label, each with the best first. */
export type Route = Readonly<{
  arrow: DiagramArrow;
  curves: readonly Curve[];
  sides: readonly LabelSide[];
}>;

/** `t` is the label's place along the curve. */
export type Label = Box & Readonly<{ t: number; side: LabelSide }>;

export type LabelledCurve = Readonly<{ curve: Curve; label: Label }>;

const COST = { label: 1000, space: 1000, curve: 6, side: 5, slide: 12, otherCurve: 3 };
const STOPS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8];
/** Between a label and the arrow beside it. */
const GAP = 3;

/** Gives each route in turn the label that is least in the way. */
export function placeLabels(routes: readonly Route[], spaces: readonly Box[]): LabelledCurve[] {
  const obstacles = new Obstacles<Route>();
  for (const space of spaces) obstacles.add(padded(space, 4), COST.space);
  for (const route of routes) addCurve(obstacles, route.curves[0], route);
  return routes.map((route) => {
    const best = bestLabel(route, obstacles);
    obstacles.add(padded(best.label, 1), COST.label);
    if (best.curve !== route.curves[0]) addCurve(obstacles, best.curve, route);
    return best;
  });
}

function addCurve(obstacles: Obstacles<Route>, curve: Curve, owner: Route): void {
  const middle = pointAt(curve, 0.5);
  const length = distance(curve[0], middle) + distance(middle, curve[3]);
  const count = Math.max(4, Math.min(48, Math.ceil(length / 9)));
  for (const point of samples(curve, count)) obstacles.add(pointBox(point), COST.curve, owner);
}

function bestLabel(route: Route, obstacles: Obstacles<Route>): LabelledCurve {
  const size = labelSize(route.arrow.name, FONT_SIZE.arrow);
  // A loop's label stays near its tip.
  const stops = route.arrow.from === route.arrow.to ? STOPS.slice(0, 3) : STOPS;
  let best: LabelledCurve | undefined;
  let least = Infinity;
  for (const [curveRank, curve] of route.curves.entries()) {
    for (const [sideRank, side] of route.sides.entries()) {
      for (const t of stops) {
        const slide = COST.slide * Math.abs(t - 0.5);
        const reluctance = COST.otherCurve * curveRank + COST.side * sideRank + slide;
        if (reluctance >= least) break;
        const left = leftOf(directionAt(curve, t));
        const offset = { left: 1, on: 0, right: -1 }[side] * (extentAlong(size, left) / 2 + GAP);
        const box = boxAt(shifted(pointAt(curve, t), left, offset), size);
        const cost = reluctance + obstacles.cost(padded(box, 1), route);
        if (cost < least) [best, least] = [{ curve, label: { ...box, t, side } }, cost];
      }
    }
  }
  return best!;
}
