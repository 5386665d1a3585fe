import type { Point } from '../../language/outline.ts';
import { between, contains, leftOf, shifted, subtract, unit, type Box } from './plane.ts';

/** A cubic Bézier curve, with t from 0 to 1. */
export type Curve = readonly [start: Point, Point, Point, end: Point];

const GAP_SAMPLES = 96;

export function pointAt([a, b, c, d]: Curve, t: number): Point {
  const s = 1 - t;
  const [p, q, r, u] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
  return { x: p * a.x + q * b.x + r * c.x + u * d.x, y: p * a.y + q * b.y + r * c.y + u * d.y };
}

export function directionAt(curve: Curve, t: number): Point {
  return unit(subtract(pointAt(curve, t + 1e-3), pointAt(curve, t - 1e-3)));
}

/** `count` + 1 points, both ends included. */
export function samples(curve: Curve, count: number): Point[] {
  return Array.from({ length: count + 1 }, (_, i) => pointAt(curve, i / count));
}

export function reversed([a, b, c, d]: Curve): Curve {
  return [d, c, b, a];
}

/** The polar form: de Casteljau's algorithm with a different parameter at each level. */
function blossom([a, b, c, d]: Curve, r: number, s: number, t: number): Point {
  const [ab, bc, cd] = [between(a, b, r), between(b, c, r), between(c, d, r)];
  return between(between(ab, bc, s), between(bc, cd, s), t);
}

export function section(curve: Curve, from: number, to: number): Curve {
  return [
    blossom(curve, from, from, from),
    blossom(curve, from, from, to),
    blossom(curve, from, to, to),
    blossom(curve, to, to, to),
  ];
}

/** What is left of a curve when the stretch that runs through a box is cut out. */
export function around(curve: Curve, box: Box): Curve[] {
  const inside = samples(curve, GAP_SAMPLES).map((point) => contains(box, point));
  if (!inside.includes(true)) return [curve];
  const before = Math.max(0, inside.indexOf(true) - 0.5) / GAP_SAMPLES;
  const after = Math.min(GAP_SAMPLES, inside.lastIndexOf(true) + 0.5) / GAP_SAMPLES;
  return [section(curve, 0, before), section(curve, after, 1)];
}

/** The two barbs at the curve's end. */
export function arrowhead(curve: Curve): Curve[] {
  const tip = curve[3];
  const forward = directionAt(curve, 0.985);
  return [1, -1].map((side) => {
    const at = (back: number, out: number): Point =>
      shifted(shifted(tip, forward, -back), leftOf(forward), side * out);
    return [at(6.5, 4.4), at(5.2, 2.2), at(2.6, 0.6), tip];
  });
}

export const rounded = (value: number): number => Math.round(value * 10) / 10;

/** The `d` attribute of an SVG path. */
export function pathData(curves: readonly Curve[]): string {
  const pair = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;
  return curves.map(([start, ...rest]) => `M${pair(start)}C${rest.map(pair).join(' ')}`).join('');
}
