import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
import type { Span } from '../../engine/language/diagnostic.ts';
import type { Outline } from '../../engine/language/outline.ts';
import type { DerivedArrow } from './derived.ts';

export function mentionOfSpace(
  { statements, occurrences }: Outline,
  space: string,
): Span | undefined {
  if (space === UNNAMED) return statements.find(({ kind }) => kind === 'operators')?.span;
  return occurrences.find(({ kind, name }) => kind === 'space' && name === space)?.span;
}

/** The declaration, or what brings the operator in, or its first use; for an adjoint also its partner's. */
export function mentionOfArrow(outline: Outline, arrow: DerivedArrow): Span | undefined {
  const declared = outline.statements.flatMap((each) => ('names' in each ? each.names : []));
  const mention = (wanted?: string): Span | undefined =>
    declared.find(({ name }) => name === wanted)?.span ??
    outline.paths.find(({ arrows }) => arrows.some((name) => name === wanted))?.span;
  return arrow.origin?.span ?? mention(arrow.name) ?? mention(arrow.adjointOf);
}
