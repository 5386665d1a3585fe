import type { Quiver } from '../../engine/algebra/quiver.ts';
import {
  declaredDiagram,
  type ArrowKind,
  type Diagram,
  type DiagramArrow,
} from '../../engine/export/drawing/diagram.ts';
import type { Span } from '../../engine/language/diagnostic.ts';
import type { Outline } from '../../engine/language/outline.ts';
import type { Goal, Origin, Role, Worksheet } from '../../engine/language/worksheet.ts';

// The arrows that no line declares: adjoints, inverses, and what assumptions and goals bring in.

export type Layer = Exclude<ArrowKind, 'declared'>;

/** `origin` is the text that brings the operator in. */
export type DerivedArrow = DiagramArrow & Readonly<{ adjointOf?: string; origin?: Origin }>;

/** `adjoints` says whether the text uses any. */
export type Derivation = Readonly<{
  declared: Diagram;
  arrows: readonly DerivedArrow[];
  adjoints: boolean;
}>;

type Letters = Readonly<{ quiver: Quiver; roles: readonly Role[] }>;

const LAYERS: Readonly<Record<Role['kind'], ArrowKind>> = {
  declared: 'declared',
  adjoint: 'adjoint',
  pinv: 'inverse',
  inverse: 'inverse',
  group: 'inverse',
  introduced: 'introduced',
  unknown: 'introduced',
};

export const touches = ({ start, end }: Span, offset: number): boolean =>
  start <= offset && offset <= end;

const lettersOf = (goal: Goal): Letters[] => goal.directions.map(({ obligation }) => obligation);

/** The only goal, or the one under the cursor; but with a witness to show, one that has its letters. */
export function goalInView(
  worksheet: Worksheet,
  cursor: number,
  witnessLetters: readonly string[],
): Goal | undefined {
  const goals = worksheet.tasks.filter((task) => task.kind === 'prove');
  const current = goals.length === 1 ? goals[0] : goals.find(({ span }) => touches(span, cursor));
  const hasLetters = (goal: Goal): boolean => {
    const arrows = lettersOf(goal).flatMap(({ quiver }) => quiver.arrows);
    return witnessLetters.every((letter) => arrows.some(({ name }) => name === letter));
  };
  if (witnessLetters.length === 0 || (current && hasLetters(current))) return current;
  return goals.find(hasLetters) ?? current;
}

/** Where two directions of a goal use one name, the first counts. */
export function derivedArrows(worksheet: Worksheet, goal?: Goal): DerivedArrow[] {
  const all = [worksheet.assumed, ...(goal ? lettersOf(goal) : [])].flatMap(arrowsOf);
  return distinct(all);
}

function arrowsOf({ quiver: { spaces, arrows }, roles }: Letters): DerivedArrow[] {
  return roles.flatMap((role, letter) => {
    if (role.kind === 'declared') return [];
    const { name, from, to } = arrows[letter];
    const adjointOf = role.kind === 'adjoint' ? arrows[role.of].name : undefined;
    const origin = 'origin' in role ? role.origin : undefined;
    return [
      { name, from: spaces[from], to: spaces[to], kind: LAYERS[role.kind], adjointOf, origin },
    ];
  });
}

/** What an earlier text without errors gave stays, so long as its declarations do. */
export function deriveDespiteErrors(outline: Outline, earlier?: Derivation): Derivation {
  const declared = declaredDiagram(outline);
  const byName = new Map(declared.arrows.map((arrow) => [arrow.name, arrow]));
  const spaces = new Set(declared.spaces.map(({ name }) => name));
  const isUnchanged = ({ name, from, to }: DiagramArrow): boolean =>
    byName.get(name)?.from === from && byName.get(name)?.to === to;
  const kept = earlier?.declared.arrows.every(isUnchanged) ? earlier.arrows : [];
  const arrows = [...kept, ...writtenArrows(outline, byName)]
    .filter(({ name, from, to }) => !byName.has(name) && spaces.has(from) && spaces.has(to))
    .map((arrow) => ({ ...arrow, origin: undefined }));
  const starred = outline.paths.some((path) => path.arrows.some((name) => name.endsWith('^*')));
  return { declared, arrows: distinct(arrows), adjoints: starred || (earlier?.adjoints ?? false) };
}

function distinct(arrows: readonly DerivedArrow[]): DerivedArrow[] {
  return [...Map.groupBy(arrows, ({ name }) => name).values()].map(([first]) => first);
}

/** A declared name, perhaps an inverse's mark, perhaps an adjoint's. */
const MARKED_NAME = /^([^^]+)(\^(?:\+|-1|#))?(\^\*)?$/;

/**
 * What can be told from a text with errors: the adjoints of declared operators, and those of their
 * inverses that it writes. Each of these runs against the arrow that it comes from.
 */
function writtenArrows(
  outline: Outline,
  byName: ReadonlyMap<string, DiagramArrow>,
): DerivedArrow[] {
  const opposite = ({ name, from, to }: DiagramArrow, mark: string): DerivedArrow => {
    const ends = { name: name + mark, from: to, to: from };
    return mark === '^*'
      ? { ...ends, kind: 'adjoint', adjointOf: name }
      : { ...ends, kind: 'inverse' };
  };
  const inverses = new Map<string, DerivedArrow>();
  for (const written of outline.paths.flatMap(({ arrows }) => arrows)) {
    const [, name, mark] = MARKED_NAME.exec(written) ?? [];
    if (mark && byName.has(name)) inverses.set(name + mark, opposite(byName.get(name)!, mark));
  }
  const adjoints = [...byName.values(), ...inverses.values()].map((arrow) => opposite(arrow, '^*'));
  return [...inverses.values(), ...adjoints];
}

/** Each operator followed by its adjoint, without hidden layers. `wanted` arrows show regardless. */
export function visibleArrows(
  arrows: readonly DerivedArrow[],
  hidden: ReadonlySet<ArrowKind>,
  wanted: ReadonlySet<string>,
): DerivedArrow[] {
  const adjoints = new Map(arrows.map((arrow) => [arrow.adjointOf, arrow]));
  return arrows
    .filter(({ kind }) => kind !== 'adjoint')
    .flatMap((arrow) => {
      const adjoint = adjoints.get(arrow.name);
      const pair = adjoint ? [arrow, adjoint] : [arrow];
      const isHidden = ({ kind }: DiagramArrow): boolean =>
        hidden.has(arrow.kind) || hidden.has(kind);
      return pair.filter((each) => wanted.has(each.name) || !isHidden(each));
    });
}
