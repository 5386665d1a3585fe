import type { Point } from '../../language/outline.ts';

// Points and boxes in the drawing's plane, in pixels, with y growing downwards.

export type Size = Readonly<{ width: number; height: number }>;

/** `x` and `y` are the centre. */
export type Box = Point & Size;

export const ORIGIN: Point = { x: 0, y: 0 };

export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
export const angleOf = ({ x, y }: Point): number => Math.atan2(y, x);
export const unitAt = (angle: number): Point => ({ x: Math.cos(angle), y: Math.sin(angle) });

/** A quarter turn to the left, as seen on the screen. */
export const leftOf = ({ x, y }: Point): Point => ({ x: y, y: -x });

/** start + amount · direction */
export function shifted(start: Point, direction: Point, amount = 1): Point {
  return { x: start.x + amount * direction.x, y: start.y + amount * direction.y };
}

export function between(a: Point, b: Point, t: number): Point {
  return shifted(a, subtract(b, a), t);
}

/** The zero vector points to the right. */
export function unit(vector: Point): Point {
  const length = Math.hypot(vector.x, vector.y);
  return length === 0 ? { x: 1, y: 0 } : { x: vector.x / length, y: vector.y / length };
}

export function centroid(points: readonly Point[]): Point {
  return points.reduce((sum, point) => shifted(sum, point, 1 / points.length), ORIGIN);
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = subtract(b, a);
  const t = dot(subtract(point, a), along) / (dot(along, along) || 1);
  return distance(point, between(a, b, Math.min(1, Math.max(0, t))));
}

type Segment = readonly [Point, Point];

/** Segments that only touch do not cross. */
export function segmentsCross(first: Segment, second: Segment): boolean {
  const separates = ([a, b]: Segment, [c, d]: Segment): boolean => {
    const along = subtract(b, a);
    return cross(along, subtract(c, a)) * cross(along, subtract(d, a)) < 0;
  };
  return separates(first, second) && separates(second, first);
}

export function boxAt({ x, y }: Point, { width, height }: Size): Box {
  return { x, y, width, height };
}

export const pointBox = (point: Point): Box => boxAt(point, { width: 0, height: 0 });

export function padded(box: Box, margin: number): Box {
  return boxAt(box, { width: box.width + 2 * margin, height: box.height + 2 * margin });
}

export function overlap(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

export const contains = (box: Box, point: Point): boolean => overlap(box, pointBox(point));

/** The length of a box's shadow on a line with this unit direction. */
export function extentAlong({ width, height }: Size, direction: Point): number {
  return Math.abs(direction.x) * width + Math.abs(direction.y) * height;
}

export function boundingBox(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return pointBox(ORIGIN);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  }
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}
