import type { Point } from '../../language/outline.ts';
import { pointAt, reversed, section, type Curve } from './curve.ts';
import { bundleKey, type DiagramArrow } from './diagram.ts';
import type { LabelSide, Route } from './labels.ts';
import {
  between,
  centroid,
  distance,
  distanceToSegment,
  dot,
  extentAlong,
  leftOf,
  segmentsCross,
  shifted,
  subtract,
  unit,
  type Box,
} from './plane.ts';
import { FONT_SIZE, labelSize } from './typeset.ts';

// A bundle is all the arrows between two spaces, in either direction. Each has a lane of its own.

/** How far apart neighbouring lanes are at their middles. */
const LANE = { pair: 28, least: 27, most: 40 };
/** How near a bundle may pass to the centre of another space. */
const CLEARANCE = 40;
/** Between a space's label and the ends of its arrows. */
const END_GAP = 8;
const SHARP_COSINE = 0.5;
/** Places for a label, clear of the middle where diagonals cross. */
const OFF_MIDDLE = [0.3, 0.7, 0.25, 0.75, 0.2, 0.8];

export type SpaceBoxes = ReadonlyMap<string, Box>;

/** The straight line of a bundle, in the direction of its first arrow. */
type Line = readonly [start: Box, end: Box];

type Surroundings = Readonly<{ spaces: readonly Box[]; lines: readonly Line[]; centre: Point }>;

/** The routes of arrows that are not loops. */
export function routeBundles(arrows: readonly DiagramArrow[], boxes: SpaceBoxes): Route[] {
  const bundles = [...Map.groupBy(arrows, bundleKey).values()];
  const lines = bundles.map(([{ from, to }]): Line => [boxes.get(from)!, boxes.get(to)!]);
  const spaces = [...boxes.values()];
  const surroundings = { spaces, lines, centre: centroid(spaces) };
  return bundles.flatMap((bundle, i) => routeBundle(bundle, lines[i], surroundings));
}

function routeBundle(
  bundle: DiagramArrow[],
  line: Line,
  { spaces, lines, centre }: Surroundings,
): Route[] {
  const [start, end] = line;
  const left = leftOf(unit(subtract(end, start)));
  const outwards = outerSide(left, subtract(between(start, end, 0.5), centre));
  const spacing = laneSpacing(bundle, left);
  const halfWidth = (spacing * (bundle.length - 1)) / 2;
  const others = spaces.filter((space) => !line.includes(space));
  const middle =
    detour({ start, end, halfWidth, outwards }, others) ||
    roomierSide(line, lines) * Math.max(0, Math.min(halfWidth - LANE.pair / 2, LANE.least));
  const crossed = lines.some((other) => segmentsCross(line, other));
  // Lane 0 is the outermost. Where a wide bundle is pushed out, its first arrow stays the straightest.
  const fromInside = bundle.length > 2 && middle * outwards > 0;
  return bundle.map((arrow, index): Route => {
    const lane = fromInside ? bundle.length - 1 - index : index;
    const bend = middle + outwards * (halfWidth - lane * spacing);
    const curve = clipped(arc(start, end, bend), start, end);
    const forwards = arrow.from === bundle[0].from;
    const outerIsLeft = forwards ? outwards > 0 : outwards < 0;
    const [outer, inner]: LabelSide[] = outerIsLeft ? ['left', 'right'] : ['right', 'left'];
    const sides = labelSides(bundle.length, lane === 0 ? [outer, inner] : [inner, outer]);
    const curves = [forwards ? curve : reversed(curve)];
    if (crossed) return { arrow, curves, sides: ['on'], stops: OFF_MIDDLE };
    return { arrow, curves, sides, stops: [0.5, 0.42, 0.58, 0.36, 0.64, ...OFF_MIDDLE] };
  });
}

/** 1 if only the right side has a line that leaves an end at a sharp angle, −1 if only the left, else 0. */
function roomierSide(line: Line, lines: readonly Line[]): number {
  const along = unit(subtract(line[1], line[0]));
  const crowded = new Set<number>();
  for (const other of lines) {
    const shared = other.filter((end) => line.includes(end));
    if (shared.length !== 1) continue;
    const leaving = unit(subtract(other[other[0] === shared[0] ? 1 : 0], shared[0]));
    const inwards = shared[0] === line[0] ? dot(leaving, along) : -dot(leaving, along);
    if (inwards > SHARP_COSINE) crowded.add(Math.sign(dot(leaving, leftOf(along))));
  }
  return Number(crowded.has(-1)) - Number(crowded.has(1));
}

/** 1 if the left side faces away from the drawing's centre, else −1. A tie goes to the top. */
function outerSide(left: Point, fromCentre: Point): number {
  const facing = dot(left, fromCentre);
  if (Math.abs(facing) > 1) return Math.sign(facing);
  return Math.sign(-left.y) || Math.sign(left.x);
}

/** Between two arrows a label could belong to either, so there, as at a crossing, it interrupts its own. */
function labelSides(lanes: number, [open, other]: readonly LabelSide[]): LabelSide[] {
  if (lanes === 1) return [open, other, 'on'];
  return lanes === 2 ? [open, 'on'] : ['on'];
}

function laneSpacing(bundle: readonly DiagramArrow[], across: Point): number {
  if (bundle.length <= 2) return LANE.pair;
  const extents = bundle.map(({ name }) => extentAlong(labelSize(name, FONT_SIZE.arrow), across));
  return Math.min(LANE.most, Math.max(LANE.least, Math.max(...extents) + 4));
}

type Corridor = Readonly<{ start: Point; end: Point; halfWidth: number; outwards: number }>;

/** How far to the left the bundle's middle bends to pass the spaces on its straight line. */
function detour({ start, end, halfWidth, outwards }: Corridor, others: readonly Box[]): number {
  const along = subtract(end, start);
  const left = leftOf(unit(along));
  const needed = { left: 0, right: 0 };
  for (const space of others) {
    if (distanceToSegment(space, start, end) >= CLEARANCE) continue;
    const offset = subtract(space, start);
    const t = dot(offset, along) / (dot(along, along) || 1);
    if (t <= 0 || t >= 1) continue;
    // The share of its full bend that an arc has reached at t.
    const share = Math.max(0.4, 4 * t * (1 - t));
    const room = CLEARANCE + extentAlong(space, left) / 2;
    needed.left = Math.max(needed.left, (room + dot(offset, left)) / share + halfWidth);
    needed.right = Math.max(needed.right, (room - dot(offset, left)) / share + halfWidth);
  }
  return needed.left - outwards < needed.right ? needed.left : -needed.right;
}

/** An arc whose middle is `bend` to the left of the straight line. Wide arcs are rounder. */
function arc(start: Point, end: Point, bend: number): Curve {
  const left = leftOf(unit(subtract(end, start)));
  const inset = 0.3 - 0.4 * Math.min(1, Math.abs(bend) / (distance(start, end) || 1));
  const control = (t: number): Point => shifted(between(start, end, t), left, (4 / 3) * bend);
  return [between(start, end, 0), control(inset), control(1 - inset), between(start, end, 1)];
}

function clipped(curve: Curve, start: Box, end: Box): Curve {
  return section(curve, exit(curve, start), 1 - exit(reversed(curve), end));
}

/** Where a curve leaves the ellipse around the space at its start. */
function exit(curve: Curve, space: Box): number {
  const radiusX = space.width / 2 + END_GAP;
  const radiusY = space.height / 2 + END_GAP;
  let [inside, outside] = [0, 0.45];
  for (let i = 0; i < 14; i++) {
    const t = (inside + outside) / 2;
    const { x, y } = subtract(pointAt(curve, t), space);
    if (Math.hypot(x / radiusX, y / radiusY) < 1) inside = t;
    else outside = t;
  }
  return outside;
}
