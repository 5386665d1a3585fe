import type { Point } from '../../language/outline.ts';
import { directionAt, pointAt, samples, type Curve } from './curve.ts';
import { isLoop, type DiagramArrow } from './diagram.ts';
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
  type Size,
} from './plane.ts';
import { FONT_SIZE, labelSize } from './typeset.ts';

/** Seen along the arrow. A label that is `on` its arrow interrupts it. */
export type LabelSide = 'left' | 'right' | 'on';

/** The ways to draw an arrow, and the sides and values of t for its label, each with the best first. */
export type Route = Readonly<{
  arrow: DiagramArrow;
  curves: readonly Curve[];
  sides: readonly LabelSide[];
  stops: readonly number[];
}>;

/** `t` is the label's place along the curve. */
export type Label = Box & Readonly<{ t: number; side: LabelSide }>;

type LabelledCurve = Readonly<{ curve: Curve; label: Label }>;

type Choice = Readonly<{ curve: Curve; side: LabelSide; t: number; reluctance: number }>;

const COST = { label: 1000, space: 1000, curve: 6, side: 5, slide: 12, otherCurve: 3 };
/** Between a label and the arrow beside it. */
const GAP = 3;
const TIP_RADIUS = 16;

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
  let best: LabelledCurve | undefined;
  let least = Infinity;
  for (const { curve, side, t, reluctance } of choicesFor(route)) {
    if (reluctance >= least) continue;
    const left = leftOf(directionAt(curve, t));
    const clearance = isLoop(route.arrow) ? clearOfTip(size, left) : extentAlong(size, left) / 2;
    const offset = { left: 1, on: 0, right: -1 }[side] * (clearance + GAP);
    const box = boxAt(shifted(pointAt(curve, t), left, offset), size);
    const cost = reluctance + obstacles.cost(padded(box, side === 'on' ? GAP / 2 : GAP), route);
    if (cost < least) [best, least] = [{ curve, label: { ...box, t, side } }, cost];
  }
  return best!;
}

function* choicesFor({ curves, sides, stops }: Route): Generator<Choice> {
  for (const [curveRank, curve] of curves.entries()) {
    for (const [sideRank, side] of sides.entries()) {
      const rank = COST.otherCurve * curveRank + COST.side * sideRank;
      for (const t of stops)
        yield { curve, side, t, reluctance: rank + COST.slide * Math.abs(t - 0.5) };
    }
  }
}

/** A loop curves away from its label, which can therefore come nearer than to a straight line. */
function clearOfTip(size: Size, { x, y }: Point): number {
  const sideways = (size.width / 2 + TIP_RADIUS) / Math.abs(x);
  const upwards = (size.height / 2 + TIP_RADIUS) / Math.abs(y);
  return Math.min(extentAlong(size, { x, y }) / 2, Math.min(sideways, upwards) - TIP_RADIUS);
}
