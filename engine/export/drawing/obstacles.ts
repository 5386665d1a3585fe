import { overlap, type Box } from './plane.ts';

const CELL = 48;

type Obstacle<Owner> = Readonly<{ box: Box; cost: number; owner?: Owner }>;

/** Boxes that it costs something to cover, hashed by the cells of a grid. */
export class Obstacles<Owner> {
  readonly #cells = new Map<number, Obstacle<Owner>[]>();

  add(box: Box, cost: number, owner?: Owner): void {
    const obstacle = { box, cost, owner };
    for (const key of cellKeys(box)) {
      const cell = this.#cells.get(key);
      if (cell) cell.push(obstacle);
      else this.#cells.set(key, [obstacle]);
    }
  }

  /** The sum over the obstacles that the box covers, leaving out the owner's own. */
  cost(box: Box, owner: Owner): number {
    const covered = new Set<Obstacle<Owner>>();
    for (const key of cellKeys(box)) {
      for (const obstacle of this.#cells.get(key) ?? []) {
        if (obstacle.owner !== owner && overlap(box, obstacle.box)) covered.add(obstacle);
      }
    }
    let sum = 0;
    for (const { cost } of covered) sum += cost;
    return sum;
  }
}

/** Cells that are far apart may share a key, which costs time only. */
function cellKeys({ x, y, width, height }: Box): number[] {
  const cell = (coordinate: number): number => Math.floor(coordinate / CELL);
  const keys: number[] = [];
  for (let column = cell(x - width / 2); column <= cell(x + width / 2); column++) {
    for (let row = cell(y - height / 2); row <= cell(y + height / 2); row++) {
      keys.push(column * 4099 + row);
    }
  }
  return keys;
}
