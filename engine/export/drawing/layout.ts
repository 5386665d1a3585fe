import type { Point } from '../../language/outline.ts';
import { bundleKey, isLoop, UNNAMED, type Diagram } from './diagram.ts';
import { centroid, distance, distanceToSegment, ORIGIN, segmentsCross, subtract } from './plane.ts';

// Spaces go on a grid, as in a commutative diagram, one after the other, by a beam search. Only
// which spaces are linked matters: names, loops and parallel arrows never move anything.

export type Places = ReadonlyMap<string, Point>;

/** The distance between neighbouring columns and rows. */
export const PITCH: Point = { x: 280, y: 200 };

const COST = { length: 4, crossing: 5, throughSpace: 12, spread: 1, direction: 0.2 };
/** Matters of taste count for less with each space, so a later one seldom moves an earlier one. */
const TASTE_DECAY = 0.4;
/** In pixels: how near a link may pass to a space. */
const CLEARANCE = 50;
/** In cells: how near two spaces may be. */
const ROOM = 0.7;
/** Far enough for any drawing, and near enough for exact arithmetic on grid offsets. */
const FARTHEST = 1e6;

/** Two linked spaces, by index, in the direction of the first arrow between them. */
type Link = readonly [from: number, to: number];

/** `points` is indexed by space, with holes for those not yet placed. */
type Arrangement = Readonly<{ points: readonly Point[]; cost: number }>;

/** Placing one space: `links` join it to `placed` spaces, `drawn` join those to each other. */
type Step = Readonly<{
  space: number;
  placed: readonly number[];
  links: readonly Link[];
  drawn: readonly Link[];
}>;

export function layOut(diagram: Diagram): Places {
  const links = linksOf(diagram);
  const given = givenPoints(diagram);
  const all = diagram.spaces.map((_, space) => space);
  const placed = all.filter((space) => given[space]);
  const coreSize = coreSizeOf(all.length, links);
  const core = all.filter((space) => space < coreSize && !given[space]);
  const width = beamWidth(coreSize + links.filter((link) => Math.max(...link) < coreSize).length);
  let beam: Arrangement[] = [{ points: given, cost: 0 }];
  const place = (space: number, from: readonly Arrangement[], keep: number): void => {
    beam = advance(from, stepFor(space, placed, links), keep);
    placed.push(space);
  };
  while (core.length > 0) place(takeBestLinked(core, placed, links), beam, width);
  for (const space of all.slice(coreSize)) if (!given[space]) place(space, [beam[0]], 1);
  return new Map(diagram.spaces.map(({ name }, space) => [name, beam[0].points[space]]));
}

/**
 * Each space after the core is linked to at most one earlier space. Those need no search, and are
 * added to the finished core, so that a new space at the end of a new arrow moves no other.
 */
function coreSizeOf(count: number, links: readonly Link[]): number {
  const toEarlier = Array.from({ length: count }, () => 0);
  for (const link of links) toEarlier[Math.max(...link)]++;
  return toEarlier.findLastIndex((linked) => linked > 1) + 1;
}

/** `size` counts spaces and links. A large drawing has to be quick rather than perfect. */
function beamWidth(size: number): number {
  if (size <= 32) return 48;
  return size <= 64 ? 6 : 1;
}

export const crowdsOrigin = (point: Point): boolean => cellDistance(point, ORIGIN) < ROOM;

/** The unnamed space cannot be given a place, so it keeps the origin while that is free. */
function givenPoints({ spaces }: Diagram): Point[] {
  const bounded = (value: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, value));
  const originIsFree = spaces.every(({ at }) => !at || !crowdsOrigin(at));
  const points: Point[] = [];
  spaces.forEach(({ name, at }, space) => {
    if (at) points[space] = { x: bounded(at.x), y: bounded(at.y) };
    else if (name === UNNAMED && originIsFree) points[space] = ORIGIN;
  });
  return points;
}

function linksOf({ spaces, arrows }: Diagram): Link[] {
  const indices = new Map(spaces.map(({ name }, index) => [name, index]));
  const bundles = Map.groupBy(
    arrows.filter((arrow) => !isLoop(arrow)),
    bundleKey,
  );
  return [...bundles.values()].map(([{ from, to }]) => [indices.get(from)!, indices.get(to)!]);
}

/** Removes and gives the first of the waiting spaces with the most placed neighbours. */
function takeBestLinked(
  waiting: number[],
  placed: readonly number[],
  links: readonly Link[],
): number {
  const isPlaced = new Set(placed);
  const neighbours = new Map<number, number>();
  for (const [from, to] of links) {
    if (isPlaced.has(from)) neighbours.set(to, (neighbours.get(to) ?? 0) + 1);
    if (isPlaced.has(to)) neighbours.set(from, (neighbours.get(from) ?? 0) + 1);
  }
  const counts = waiting.map((space) => neighbours.get(space) ?? 0);
  return waiting.splice(counts.indexOf(Math.max(...counts)), 1)[0];
}

function stepFor(space: number, placed: readonly number[], links: readonly Link[]): Step {
  const isPlaced = new Set(placed);
  return {
    space,
    placed,
    links: links.filter((link) => link.includes(space) && link.some((end) => isPlaced.has(end))),
    drawn: links.filter((link) => link.every((end) => isPlaced.has(end))),
  };
}

function advance(beam: readonly Arrangement[], step: Step, width: number): Arrangement[] {
  const extended = beam.flatMap(({ points, cost }) => {
    const centre = centroid(step.placed.map((space) => points[space]));
    return freeCells(points, step, centre).map((cell) => {
      const next = points.slice();
      next[step.space] = cell;
      const taste = TASTE_DECAY ** Math.min(step.placed.length, 8) * tasteCost(next, step, centre);
      return { points: next, cost: cost + legibilityCost(next, step) + taste };
    });
  });
  // Rounding leaves ties to the order of the cells rather than to floating-point noise.
  const rank = ({ cost }: Arrangement): number => Math.round(cost * 1e7);
  return extended.sort((a, b) => rank(a) - rank(b)).slice(0, width);
}

function cellDistance(a: Point, b: Point): number {
  return Math.hypot((a.x - b.x) / PITCH.x, (a.y - b.y) / PITCH.y);
}

/** The nearest free cells around the space's neighbours or, if it has none, around the centre. */
function freeCells(points: readonly Point[], step: Step, centre: Point): Point[] {
  if (step.placed.length === 0) return [ORIGIN];
  const taken = step.placed.map((space) => points[space]);
  const neighbours = step.links.map(([from, to]) => points[from === step.space ? to : from]);
  const central = taken.reduce((a, b) => (distance(b, centre) < distance(a, centre) ? b : a));
  const anchors = neighbours.length > 0 ? neighbours.slice(0, 3) : [central];
  for (let radius = 1; ; radius++) {
    const cells = anchors.flatMap((anchor) => ring(anchor, radius));
    const distinct = new Map(cells.map((cell) => [`${cell.x} ${cell.y}`, cell]));
    const free = [...distinct.values()].filter((cell) =>
      taken.every((other) => cellDistance(cell, other) >= ROOM),
    );
    if (free.length > 0) return free;
  }
}

function ring(centre: Point, radius: number): Point[] {
  const cells: Point[] = [];
  for (let column = radius; column >= -radius; column--) {
    for (let row = radius; row >= -radius; row--) {
      if (Math.max(Math.abs(column), Math.abs(row)) < radius) continue;
      cells.push({ x: centre.x + column * PITCH.x, y: centre.y + row * PITCH.y });
    }
  }
  return cells;
}

/** What the step adds in long links, crossings and links that run through a space. */
function legibilityCost(points: readonly Point[], { space, placed, links, drawn }: Step): number {
  const runsThrough = ([from, to]: Link, other: number): boolean => {
    if (other === from || other === to) return false;
    return distanceToSegment(points[other], points[from], points[to]) < CLEARANCE;
  };
  let cost = COST.throughSpace * drawn.filter((link) => runsThrough(link, space)).length;
  for (const link of links) {
    cost += COST.length * Math.abs(cellDistance(points[link[0]], points[link[1]]) - 1);
    cost += COST.throughSpace * placed.filter((other) => runsThrough(link, other)).length;
    cost += COST.crossing * drawn.filter((other) => crosses(points, link, other)).length;
  }
  return cost;
}

function crosses(points: readonly Point[], [a, b]: Link, [c, d]: Link): boolean {
  return segmentsCross([points[a], points[b]], [points[c], points[d]]);
}

/** A compact drawing leaves room for the arrows to come. Arrows go to the right, or else down. */
function tasteCost(points: readonly Point[], { space, links }: Step, centre: Point): number {
  let cost = COST.spread * cellDistance(points[space], centre);
  for (const [from, to] of links) {
    const { x, y } = subtract(points[to], points[from]);
    cost += COST.direction * (1 - Math.sign(x) - Math.sign(y) / 4);
  }
  return cost;
}
