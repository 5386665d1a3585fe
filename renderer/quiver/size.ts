import { declaredDiagram } from '../../engine/export/drawing/diagram.ts';
import type { Analysis } from '../../engine/language/analyse.ts';

/** Nobody can read more spaces or arrows than this, and drawing them holds the page up. */
const MOST_DRAWN = 300;

/** Adjoints and the operators that assumptions and goals bring in count too. */
export function isTooLargeToDraw({ outline, worksheet }: Analysis): boolean {
  const { spaces, arrows } = declaredDiagram(outline);
  if (Math.max(spaces.length, 2 * arrows.length) > MOST_DRAWN) return true;
  const ofGoals = worksheet?.tasks.flatMap((task) =>
    task.kind === 'prove' ? task.directions.map(({ obligation }) => obligation.quiver.arrows) : [],
  );
  const lists = [worksheet?.assumed.quiver.arrows ?? [], ...(ofGoals ?? [])];
  return lists.some(({ length }) => length > MOST_DRAWN);
}
