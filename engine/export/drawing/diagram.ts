import type { Outline, Point } from '../../language/outline.ts';

export type ArrowKind = 'declared' | 'adjoint' | 'inverse' | 'introduced';

export type DiagramArrow = Readonly<{ name: string; from: string; to: string; kind: ArrowKind }>;

/** `at` is the place that the worksheet gives. */
type DiagramSpace = Readonly<{ name: string; at?: Point }>;

/** A quiver by names. The names of its spaces are distinct, and so are those of its arrows. */
export type Diagram = Readonly<{
  spaces: readonly DiagramSpace[];
  arrows: readonly DiagramArrow[];
}>;

/** The space of `operators …`. */
export const UNNAMED = '';

export const isLoop = ({ from, to }: DiagramArrow): boolean => from === to;

/** The same for all arrows between two spaces, in either direction. */
export const bundleKey = ({ from, to }: DiagramArrow): string => [from, to].sort().join(' ');

/** What a text declares, in its order, whatever errors it has. Of two declarations the first counts. */
export function declaredDiagram({ statements }: Outline): Diagram {
  const places = new Map<string, Point | undefined>();
  const arrows = new Map<string, DiagramArrow>();
  const mention = (space: string, at?: Point): void => {
    places.set(space, places.get(space) ?? at);
  };
  for (const statement of statements) {
    if (statement.kind !== 'arrows' && statement.kind !== 'operators') continue;
    const typed = statement.kind === 'arrows';
    const [from, to] = typed ? [statement.from.name, statement.to.name] : [UNNAMED, UNNAMED];
    mention(from);
    mention(to);
    for (const { name } of statement.names) {
      if (!arrows.has(name)) arrows.set(name, { name, from, to, kind: 'declared' });
    }
  }
  // These come second, so that placing a space does not change the order in which others are laid out.
  for (const statement of statements) {
    if (statement.kind !== 'space') continue;
    mention(statement.name.name, statement.at && { x: statement.at.x, y: statement.at.y });
  }
  return { spaces: [...places].map(([name, at]) => ({ name, at })), arrows: [...arrows.values()] };
}
