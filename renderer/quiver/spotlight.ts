import type { DiagramArrow } from '../../engine/export/drawing/diagram.ts';
import type { Diagnostic, Span } from '../../engine/language/diagnostic.ts';
import type { Outline, WrittenPath } from '../../engine/language/outline.ts';
import { touches } from './derived.ts';
import { arrowId, spaceId, type ItemId } from './items.ts';

/** What the drawing lights up. `words` are products in written order. */
export type Spotlight = Readonly<{
  tone: 'path' | 'witness' | 'error';
  words: readonly (readonly string[])[];
  space?: string;
}>;

/** A type error: the two spaces that should have been one, and the products around the place. */
type Break = Spotlight &
  Readonly<{
    spaces: readonly [string, string];
    message: string;
    span: Span;
    underCursor: boolean;
  }>;

const length = ({ start, end }: Span): number => end - start;
const covers = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

function innermost(paths: readonly WrittenPath[]): WrittenPath | undefined {
  return paths.toSorted((a, b) => length(a.span) - length(b.span)).at(0);
}

/** The product that the cursor is in, or else the name. */
export function underCursor(
  { paths, occurrences }: Outline,
  cursor: number,
): Spotlight | undefined {
  const path = innermost(paths.filter(({ span }) => touches(span, cursor)));
  if (path) return { tone: 'path', words: [path.arrows] };
  const occurrence = occurrences.find(({ span }) => touches(span, cursor));
  if (occurrence?.kind === 'space') return { tone: 'path', words: [], space: occurrence.name };
  return occurrence && { tone: 'path', words: [[occurrence.name]] };
}

/** The type error in the statement under the cursor, or else the first. */
export function breakInView(
  outline: Outline,
  diagnostics: readonly Diagnostic[],
  cursor: number,
): Break | undefined {
  const errors = diagnostics.filter(({ mismatch }) => mismatch);
  const statement = outline.statements.find(({ span }) => touches(span, cursor));
  const near = errors.find(({ span }) => statement && covers(statement.span, span));
  const error = near ?? errors.at(0);
  if (!error?.mismatch) return undefined;
  const around = innermost(outline.paths.filter(({ span }) => covers(span, error.span)));
  const paths = around ? [around] : outline.paths.filter(({ span }) => covers(error.span, span));
  const words = paths.map(({ arrows }) => arrows);
  const { mismatch: spaces, message, span } = error;
  return { tone: 'error', words, spaces, message, span, underCursor: near !== undefined };
}

/** The tone of each arrow and space that is lit. Later spotlights shine over earlier ones. */
export function tonesOf(
  spotlights: readonly (Spotlight | Break)[],
  arrows: ReadonlyMap<string, DiagramArrow>,
): Map<ItemId, Spotlight['tone']> {
  const tones = new Map<ItemId, Spotlight['tone']>();
  for (const spotlight of spotlights) {
    const lit = spotlight.words.flat().flatMap((name) => arrows.get(name) ?? []);
    const passed =
      spotlight.space === undefined ? lit.flatMap(({ from, to }) => [from, to]) : [spotlight.space];
    for (const { name } of lit) tones.set(arrowId(name), spotlight.tone);
    for (const name of 'spaces' in spotlight ? spotlight.spaces : passed) {
      tones.set(spaceId(name), spotlight.tone);
    }
  }
  return tones;
}

/** A word's arrows in the order in which they act, if they are all known and form a path. */
export function stepsOf(
  word: readonly string[],
  arrows: ReadonlyMap<string, DiagramArrow>,
): DiagramArrow[] | undefined {
  const steps = word.toReversed().flatMap((name) => arrows.get(name) ?? []);
  const joined = steps.every((step, i) => i === 0 || steps[i - 1].to === step.from);
  return joined && steps.length === word.length && steps.length > 0 ? steps : undefined;
}
