import type { Random } from '../../../algebra/random.ts';
import { analyse } from '../../../language/analyse.ts';
import { declaredDiagram, type Diagram } from '../diagram.ts';

export const diagramOf = (source: string): Diagram => declaredDiagram(analyse(source).outline);

/** `count` names with one stem, as a list: `A1, A2, A3`. */
export function nameList(stem: string, count: number): string {
  return Array.from({ length: count }, (_, i) => `${stem}${i + 1}`).join(', ');
}

export function randomQuiverText(random: Random, size: { spaces: number; arrows: number }): string {
  const space = (): string => `H${1 + random(size.spaces)}`;
  return Array.from({ length: size.arrows }, (_, i) => `A${i} : ${space()} -> ${space()}\n`).join(
    '',
  );
}
