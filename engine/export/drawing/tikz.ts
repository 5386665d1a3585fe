import { analyse } from '../../language/analyse.ts';
import { nameToLatex } from '../../language/latex.ts';
import type { Point } from '../../language/outline.ts';
import type { Worksheet } from '../../language/worksheet.ts';
import { pointAt } from './curve.ts';
import { bundleKey, declaredDiagram, isLoop, UNNAMED, type Diagram } from './diagram.ts';
import { draw, type DrawnArrow } from './drawing.ts';
import { layOut, PITCH, type Places } from './layout.ts';
import { angleOf, between, cross, distance, subtract, unit } from './plane.ts';
import { FONT_SIZE, labelSize } from './typeset.ts';

/** Counted from 1, as tikz-cd does. */
type Cell = Readonly<{ row: number; column: number }>;

/** Spaces whose coordinates differ by less than this share a row or a column. */
const TOLERANCE = 45;
/** The scale at which a label of the drawing is as large as one in script style. */
const PIXELS_PER_EM = 26;
/** TikZ puts the control points of a bent arrow this share of its length from its ends. */
const LOOSENESS = 0.3915;
/** About how far from a node's centre its arrows start, in pixels. */
const NODE_RADIUS = 18;

/** The declared spaces and operators as a `tikzcd` environment that needs no other library. */
export function quiverToTikzCd(worksheet: Worksheet): string {
  const diagram = declaredDiagram(analyse(worksheet.source).outline);
  const cells = cellsOf(layOut(diagram));
  const pitch = pitchFor(diagram);
  const places = new Map<string, Point>();
  for (const [name, { row, column }] of cells) {
    places.set(name, { x: column * pitch.x, y: row * pitch.y });
  }
  const arrows = draw(diagram, places).arrows.map((arrow) => {
    const [from, to] = [cells.get(arrow.from)!, cells.get(arrow.to)!];
    const [start, end] = [places.get(arrow.from)!, places.get(arrow.to)!];
    const shape = from === to ? loopOptions(arrow, start) : bendOptions(arrow, start, end);
    const ends = [`from=${from.row}-${from.column}`, `to=${to.row}-${to.column}`];
    return `  \\arrow[${[labelOption(arrow), ...ends, ...shape].join(', ')}]`;
  });
  const separation = (pixels: number): string => `{${ems(pixels)},between origins}`;
  const options = `column sep=${separation(pitch.x)}, row sep=${separation(pitch.y)}`;
  return [`\\begin{tikzcd}[${options}]`, matrix(cells), ...arrows, '\\end{tikzcd}', ''].join('\n');
}

const ems = (pixels: number): string => `${Number((pixels / PIXELS_PER_EM).toFixed(1))}em`;

/** Paper is dearer than the screen: only loops, parallel arrows and long names get the full room. */
function pitchFor({ spaces, arrows }: Diagram): Point {
  const pairs = new Set(arrows.map(bundleKey));
  const simple = pairs.size === arrows.length && !arrows.some(isLoop);
  const widest = (named: readonly { name: string }[]): number =>
    Math.max(0, ...named.map(({ name }) => labelSize(name, FONT_SIZE.space).width));
  const scale = simple ? 0.55 : 0.8;
  const forNames = 1.3 * widest(spaces) + widest(arrows) + 60;
  return { x: Math.max(scale * PITCH.x, forNames), y: scale * PITCH.y };
}

/** Of two spaces that would share a cell, the later one moves to the right. */
function cellsOf(places: Places): Map<string, Cell> {
  const points = [...places.values()];
  const rows = ranks(points.map(({ y }) => y));
  const columns = ranks(points.map(({ x }) => x));
  const taken = new Set<string>();
  const cells = new Map<string, Cell>();
  for (const [name, { x, y }] of places) {
    const row = rows.get(y)!;
    let column = columns.get(x)!;
    while (taken.has(`${row}-${column}`)) column++;
    taken.add(`${row}-${column}`);
    cells.set(name, { row, column });
  }
  return cells;
}

function ranks(coordinates: readonly number[]): Map<number, number> {
  const result = new Map<number, number>();
  let [rank, first] = [0, -Infinity];
  for (const coordinate of coordinates.toSorted((a, b) => a - b)) {
    if (coordinate - first >= TOLERANCE) [rank, first] = [rank + 1, coordinate];
    result.set(coordinate, rank);
  }
  return result;
}

function matrix(cells: ReadonlyMap<string, Cell>): string {
  if (cells.size === 0) return '  {}';
  const rows: string[][] = [];
  for (const [name, { row, column }] of cells) {
    rows[row - 1] ??= [];
    rows[row - 1][column - 1] = name === UNNAMED ? '\\bullet' : `{${nameToLatex(name)}}`;
  }
  return rows.map((row) => `  ${row.join(' & ').trim()}`).join(' \\\\\n');
}

function labelOption({ name, label: { side, t } }: DrawnArrow): string {
  const options = side === 'on' ? ['description'] : [];
  if (t !== 0.5) options.push(`pos=${t}`);
  const quoted = `"{${nameToLatex(name)}}"${side === 'right' ? "'" : ''}`;
  return options.length > 0 ? `${quoted}{${options.join(', ')}}` : quoted;
}

const degrees = (radians: number): number => Math.round((radians * 180) / Math.PI);

/** The bend that takes the arrow's middle as far from the straight line as the drawing does. */
function bendOptions({ curve }: DrawnArrow, start: Point, end: Point): string[] {
  const offset = subtract(pointAt(curve, 0.5), between(start, end, 0.5));
  const toLeft = cross(offset, unit(subtract(end, start)));
  const sine = Math.abs(toLeft) / (0.75 * LOOSENESS * distance(start, end) + NODE_RADIUS);
  const angle = degrees(Math.asin(Math.min(1, sine)));
  if (angle === 0) return [];
  const bend = `bend ${toLeft > 0 ? 'left' : 'right'}=${angle}`;
  return sine > 1 ? [bend, `looseness=${sine.toFixed(2)}`] : [bend];
}

/** TikZ measures angles anticlockwise, and `distance` from the edge of the node. */
function loopOptions({ curve }: DrawnArrow, centre: Point): string[] {
  const towards = (end: Point, control: Point): number =>
    (360 - degrees(angleOf(subtract(between(end, control, 0.2), centre)))) % 360;
  const reach = distance(curve[1], centre) - NODE_RADIUS;
  return [
    'loop',
    `out=${towards(curve[0], curve[1])}`,
    `in=${towards(curve[3], curve[2])}`,
    `distance=${ems(reach)}`,
  ];
}
