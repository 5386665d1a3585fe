import type { Point } from '../../language/outline.ts';
import type { Curve } from './curve.ts';
import type { DiagramArrow } from './diagram.ts';
import type { Route } from './labels.ts';
import { extentAlong, leftOf, shifted, unitAt, type Box } from './plane.ts';
import { FONT_SIZE, labelSize } from './typeset.ts';

// Loops stand around their space like petals, in the directions that other arrows leave free.
// When the directions run out, further loops enclose the earlier ones. Angles are in radians.

const TURN = 2 * Math.PI;
const UP = -TURN / 4;
const SLOT = { narrowest: TURN / 18, widest: TURN / 4 };
/** Kept free on either side of an arrow that leaves the space. */
const MARGIN = TURN / 28;
/** The length of rim that one loop's two ends need. */
const RIM_PER_LOOP = 19;
/** A loop may grow by these lengths to get its label out of another's way. */
const GROWTH = [0, 22, 44, 66, 88];
const NEAR_TIP = [0.5, 0.42, 0.58];

type Sector = Readonly<{ middle: number; width: number }>;

/** A loop's direction, how far from the centre its ends are, and how far its tip. */
type Petal = Readonly<{ slot: Sector; rim: number; reach: number }>;

/** `taken` holds the directions in which other arrows leave the space. */
export function routeLoops(
  loops: readonly DiagramArrow[],
  space: Box,
  taken: readonly number[],
): Route[] {
  const slots = slotsFor(loops.length, freeSectors(taken));
  const reaches: number[] = [];
  return loops.map((arrow, i) => {
    const index = i % slots.length;
    const slot = slots[index];
    const direction = unitAt(slot.middle);
    const clearOfLabel = Math.hypot(direction.x * space.width, direction.y * space.height) / 2 + 7;
    const rim = Math.max(clearOfLabel, RIM_PER_LOOP / slot.width);
    const reach = reaches[index] ?? rim + Math.max(46, 40 / slot.width);
    const size = labelSize(arrow.name, FONT_SIZE.arrow);
    reaches[index] = reach + extentAlong(size, direction) + 18;
    const nested = loops.length > slots.length;
    const growth = nested ? [0] : GROWTH;
    return {
      arrow,
      curves: growth.map((extra) => petal(space, { slot, rim, reach: reach + extra })),
      sides: nested ? ['on'] : ['left'],
      stops: NEAR_TIP,
    };
  });
}

function freeSectors(taken: readonly number[]): Sector[] {
  if (taken.length === 0) return [{ middle: UP, width: TURN }];
  const sorted = taken.toSorted((a, b) => a - b);
  return sorted.map((angle, i) => {
    const next = sorted[i + 1] ?? sorted[0] + TURN;
    return { middle: (angle + next) / 2, width: Math.max(0.01, next - angle - 2 * MARGIN) };
  });
}

/** At least one slot and at most `count`. Each goes to the sector that leaves it the most room. */
function slotsFor(count: number, sectors: readonly Sector[]): Sector[] {
  const shares = sectors.map(() => 0);
  for (let given = 0; given < count; given++) {
    const room = sectors.map(({ width }, i) => width / (shares[i] + 1));
    const most = Math.max(...room);
    if (given > 0 && most < SLOT.narrowest) break;
    shares[room.indexOf(most)]++;
  }
  return sectors.flatMap((sector, i) => divide(sector, shares[i]));
}

function divide({ middle, width }: Sector, count: number): Sector[] {
  const whole = width === TURN;
  const step = whole ? TURN / count : Math.min(SLOT.widest, width / count);
  // All the way round, one loop stands on top and an even number are symmetric about the vertical.
  const aroundFirst = count % 2 === 0 ? middle - step / 2 : middle;
  const first = whole ? aroundFirst : middle - (step * (count - 1)) / 2;
  return Array.from({ length: count }, (_, i) => ({
    middle: first + i * step,
    width: Math.max(SLOT.narrowest, Math.min(SLOT.widest, step)),
  }));
}

/** Runs clockwise, so that its left side is the outside. */
function petal(centre: Point, { slot, rim, reach }: Petal): Curve {
  const direction = unitAt(slot.middle);
  const at = (out: number, aside: number): Point =>
    shifted(shifted(centre, direction, out), leftOf(direction), aside);
  const foot = Math.min(8, 0.27 * rim * slot.width);
  // The tip, at t = 1/2, is a quarter of the ends plus three quarters of the control points.
  const height = (reach - rim / 4) / 0.75;
  const spread = height * Math.min(0.55, 1.15 * Math.tan(slot.width / 2));
  return [at(rim, foot), at(height, spread), at(height, -spread), at(rim, -foot)];
}
