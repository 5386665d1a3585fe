import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
import { crowdsOrigin, layOut, type Places } from '../../engine/export/drawing/layout.ts';
import { ORIGIN, samePoint, subtract } from '../../engine/export/drawing/plane.ts';
import type { Point } from '../../engine/language/outline.ts';
import { rename, type Edits } from '../../engine/language/rename.ts';
import {
  declareArrow,
  placeSpaces,
  removeArrows,
  removeSpaces,
  retypeArrows,
  unplaceSpaces,
  type NamedArrow,
} from './declarations.ts';
import { endsFault, newNameFault } from './names.ts';
import type { Revision } from './revision.ts';

// What each gesture does to the text. No gesture but the automatic layout moves a space that it
// is not about: where the layout would, that space's place is written down.

/** An arrow as it is to be. `places` are those of the spaces that it brings with it. */
export type ArrowChange = Readonly<{ arrow: NamedArrow; places: Places }>;

export function addSpace(sheet: Revision, name: string, at: Point): Edits {
  const reason = newNameFault(sheet.outline, 'space', name);
  if (reason) return { reason };
  return settled(sheet, merged(layOut(sheet.diagram), new Map([[name, at]])));
}

export function addArrow(sheet: Revision, { arrow, places }: ArrowChange): Edits {
  const reason = newNameFault(sheet.outline, 'operator', arrow.name) ?? endsFault(arrow);
  if (reason) return { reason };
  const next = sheet.with([declareArrow(sheet, arrow)]);
  if (!next.diagram.arrows.some(({ name }) => name === arrow.name)) {
    return { reason: `${arrow.name} cannot be declared until the error in the text is mended.` };
  }
  return settled(next, merged(places, layOut(sheet.diagram)));
}

/** Renames the operator everywhere, reconnects it, or both. */
export function changeArrow(sheet: Revision, name: string, change: ArrowChange): Edits {
  const { arrow, places } = change;
  const reason = endsFault(arrow);
  if (reason) return { reason };
  const renamed =
    arrow.name === name ? { edits: [] } : rename(sheet.source, 'operator', name, arrow.name);
  if ('reason' in renamed) return renamed;
  const named = sheet.with(renamed.edits);
  const next = named.with(retypeArrows(named, new Set([arrow.name]), () => arrow));
  return settled(next, merged(places, layOut(sheet.diagram)));
}

/** Naming the space of `operators …` gives its operators their type. */
export function renameSpace(sheet: Revision, name: string, newName: string): Edits {
  if (name === newName) return { edits: [] };
  if (name !== UNNAMED) return rename(sheet.source, 'space', name, newName);
  const reason = newNameFault(sheet.outline, 'space', newName);
  if (reason) return { reason };
  const loops = sheet.diagram.arrows.filter(({ from }) => from === UNNAMED);
  const names = new Set(loops.map((loop) => loop.name));
  const next = sheet.with(retypeArrows(sheet, names, () => ({ from: newName, to: newName })));
  const old = layOut(sheet.diagram);
  return settled(next, merged(old, new Map([[newName, old.get(UNNAMED)!]])));
}

export function reverseArrows(sheet: Revision, names: readonly string[]): Edits {
  const edits = retypeArrows(sheet, new Set(names), ({ from, to }) => ({ from: to, to: from }));
  return settled(sheet.with(edits), layOut(sheet.diagram));
}

/** No statement can place the unnamed space. It stays at the origin, and the others move around it. */
export function moveSpaces(sheet: Revision, places: Places): Edits {
  const origin = places.get(UNNAMED) ?? ORIGIN;
  const wanted = [...merged(layOut(sheet.diagram), places)].map(
    ([name, point]) => [name, subtract(point, origin)] as const,
  );
  const crowded = wanted.some(([name, point]) => name !== UNNAMED && crowdsOrigin(point));
  if (places.has(UNNAMED) && crowded) return { reason: 'That is too close to another space.' };
  return settled(sheet, new Map(wanted));
}

export type Parts = Readonly<{ spaces: readonly string[]; arrows: readonly string[] }>;

/** A space takes its arrows with it; an arrow leaves its spaces. Formulas are left as they are. */
export function remove(sheet: Revision, parts: Parts): Edits {
  const spaces = new Set(parts.spaces);
  const attached = sheet.diagram.arrows.filter(
    ({ from, to }) => spaces.has(from) || spaces.has(to),
  );
  const arrows = new Set([...parts.arrows, ...attached.map(({ name }) => name)]);
  const places = new Map([...layOut(sheet.diagram)].filter(([name]) => !spaces.has(name)));
  const next = sheet.with([...removeArrows(sheet, arrows), ...removeSpaces(sheet, spaces)]);
  return settled(next, places);
}

export function layOutAfresh(sheet: Revision): Edits {
  return { edits: sheet.with(unplaceSpaces(sheet)).edits };
}

const merged = (first: Places, second: Places): Places => new Map([...first, ...second]);

/** Ends a gesture with these spaces at these places, writing down only those that need it. */
function settled(sheet: Revision, wanted: Places): Edits {
  const { spaces, arrows } = sheet.diagram;
  const given = new Map(spaces.map(({ name, at }) => [name, at]));
  const written = new Map<string, Point>();
  for (;;) {
    const all = [...new Map([...given, ...written])].map(([name, at]) => ({ name, at }));
    const actual = layOut({ spaces: all, arrows });
    const astray = [...wanted].filter(([name, point]) => {
      if (name === UNNAMED || written.has(name)) return false;
      return !actual.has(name) || !samePoint(actual.get(name)!, point);
    });
    if (astray.length === 0) return { edits: sheet.with(placeSpaces(sheet, written)).edits };
    for (const [name, point] of astray) written.set(name, point);
  }
}
