import type { Quiver } from '../../algebra/quiver.ts';
import type { Random } from '../../algebra/random.ts';

/** From so many spaces on, chance rarely picks the few that a counterexample needs. */
const MANY_SPACES = 5;

/** One positive dimension less by 1, or now and then made 0. */
export function lowered(dimensions: readonly number[], random: Random): number[] {
  const positive = [...dimensions.keys()].filter((space) => dimensions[space] > 0);
  const space = positive[random(positive.length)];
  return dimensions.with(space, random(4) === 0 ? 0 : dimensions[space] - 1);
}

/** 0 outside a connected part of the quiver, as for a counterexample that is no direct sum. */
function onConnectedPart({ spaces, arrows }: Quiver, bound: number, random: Random): number[] {
  const part = new Set([random(spaces.length)]);
  for (let growth = random(spaces.length); growth > 0; growth--) {
    const leaving = arrows.filter(({ from, to }) => part.has(from) !== part.has(to));
    if (leaving.length === 0) break;
    const { from, to } = leaving[random(leaving.length)];
    part.add(from).add(to);
  }
  const most = random(2) === 0 ? 1 : bound;
  return spaces.map((_, space) => (part.has(space) ? 1 + Math.min(random(most), random(most)) : 0));
}

/** A dimension up to `ceiling` for each space. Often all are alike. */
export function drawDimensions(quiver: Quiver, ceiling: number, random: Random): number[] {
  const bound = Math.min(ceiling, [1, 2, 2, 2, 2, 3, 3, 3, 3, 4][random(10)]);
  if (quiver.spaces.length >= MANY_SPACES && random(3) > 0) {
    return onConnectedPart(quiver, bound, random);
  }
  const alike = random(2) === 0;
  return quiver.spaces.map(() => {
    if (alike || random(3) === 0) return bound;
    return random(6) === 0 ? 0 : Math.max(1 + random(bound), random(bound));
  });
}
