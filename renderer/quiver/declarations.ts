import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
import type { Places } from '../../engine/export/drawing/layout.ts';
import type { TextEdit } from '../../engine/language/diagnostic.ts';
import type { Outline, OutlineStatement, Point } from '../../engine/language/outline.ts';
import {
  insertion,
  lastParagraph,
  linesAfter,
  linesBefore,
  removeFromList,
  removeStatement,
} from './lines.ts';

// The smallest edits that add, change and remove declarations.

type Sheet = Readonly<{ source: string; outline: Outline }>;
type Declaration = Extract<OutlineStatement, { kind: 'arrows' | 'operators' }>;
type SpaceStatement = Extract<OutlineStatement, { kind: 'space' }>;

/** Either both spaces are unnamed or neither is. */
export type Ends = Readonly<{ from: string; to: string }>;
export type NamedArrow = Ends & Readonly<{ name: string }>;

function declarationsOf({ statements }: Outline): Declaration[] {
  return statements.filter((each) => each.kind === 'arrows' || each.kind === 'operators');
}

function spaceStatementsOf({ statements }: Outline): SpaceStatement[] {
  return statements.filter((each) => each.kind === 'space');
}

function endsOf(declaration: Declaration): Ends {
  if (declaration.kind === 'operators') return { from: UNNAMED, to: UNNAMED };
  return { from: declaration.from.name, to: declaration.to.name };
}

function declarationText(names: readonly string[], { from, to }: Ends): string {
  const list = names.join(', ');
  return from === UNNAMED ? `operators ${list}` : `${list} : ${from} -> ${to}`;
}

/** The first declarations of a text go below its title and settings, and above its mathematics. */
function firstParagraph({ source, outline }: Sheet, lines: readonly string[]): TextEdit {
  const body = outline.statements.find(({ kind }) => kind !== 'other');
  return body ? linesBefore(source, body.span, [...lines, '']) : lastParagraph(source, lines);
}

export function declareArrow(sheet: Sheet, arrow: NamedArrow): TextEdit {
  const declarations = declarationsOf(sheet.outline);
  const sibling = declarations.findLast(({ kind }) => kind === 'operators')?.names.at(-1);
  if (sibling && arrow.from === UNNAMED) return insertion(sibling.span.end, `, ${arrow.name}`);
  const lines = [declarationText([arrow.name], arrow)];
  const [last, firstSpace] = [declarations.at(-1), spaceStatementsOf(sheet.outline).at(0)];
  if (last) return linesAfter(sheet.source, last.span, lines);
  if (firstSpace) return linesBefore(sheet.source, firstSpace.span, lines);
  return firstParagraph(sheet, lines);
}

export function removeArrows({ source, outline }: Sheet, names: ReadonlySet<string>): TextEdit[] {
  return declarationsOf(outline).flatMap((declaration) => {
    const emptied = declaration.names.every(({ name }) => names.has(name));
    if (!emptied) return removeFromList(source, declaration.names, names);
    return declaration.names.length > 0 ? [removeStatement(source, declaration.span)] : [];
  });
}

/** An operator that shares its line with others that stay gets a line of its own below them. */
export function retypeArrows(
  { source, outline }: Sheet,
  names: ReadonlySet<string>,
  retype: (ends: Ends) => Ends,
): TextEdit[] {
  return declarationsOf(outline).flatMap((declaration) => {
    const moving = declaration.names.map(({ name }) => name).filter((name) => names.has(name));
    const old = endsOf(declaration);
    const ends = retype(old);
    if (moving.length === 0 || (ends.from === old.from && ends.to === old.to)) return [];
    if (moving.length === declaration.names.length) return replaceEnds(declaration, ends);
    return [
      ...removeFromList(source, declaration.names, names),
      linesAfter(source, declaration.span, [declarationText(moving, ends)]),
    ];
  });
}

function replaceEnds(declaration: Declaration, ends: Ends): TextEdit[] {
  if (declaration.kind === 'arrows' && ends.from !== UNNAMED) {
    return (['from', 'to'] as const)
      .filter((end) => declaration[end].name !== ends[end])
      .map((end) => ({ span: declaration[end].span, insert: ends[end] }));
  }
  const { span, names } = declaration;
  const head = { start: span.start, end: names[0].span.start };
  const tail = { start: names.at(-1)!.span.end, end: span.end };
  const typed = ends.from !== UNNAMED;
  return [
    { span: head, insert: typed ? '' : 'operators ' },
    { span: tail, insert: typed ? ` : ${ends.from} -> ${ends.to}` : '' },
  ];
}

export function removeSpaces({ source, outline }: Sheet, names: ReadonlySet<string>): TextEdit[] {
  return spaceStatementsOf(outline)
    .filter(({ name }) => names.has(name.name))
    .map(({ span }) => removeStatement(source, span));
}

const pair = ({ x, y }: Point): string => `(${Math.round(x)}, ${Math.round(y)})`;

/** Writes these places into the spaces' own statements, or into new ones. */
export function placeSpaces(sheet: Sheet, places: Places): TextEdit[] {
  const statements = spaceStatementsOf(sheet.outline);
  const edits: TextEdit[] = [];
  const lines: string[] = [];
  for (const [space, point] of places) {
    const own = statements.filter(({ name }) => name.name === space);
    const at = own.find((statement) => statement.at)?.at;
    if (at) edits.push({ span: at.span, insert: pair(point) });
    else if (own.length > 0) edits.push(insertion(own[0].name.span.end, ` at ${pair(point)}`));
    else lines.push(`space ${space} at ${pair(point)}`);
  }
  if (lines.length === 0) return edits;
  const last = statements.at(-1) ?? declarationsOf(sheet.outline).at(-1);
  return [
    ...edits,
    last ? linesAfter(sheet.source, last.span, lines) : firstParagraph(sheet, lines),
  ];
}

/** Forgets every place. A space without an arrow keeps its statement, which is all there is of it. */
export function unplaceSpaces({ source, outline }: Sheet): TextEdit[] {
  const used = new Set(declarationsOf(outline).flatMap((each) => Object.values(endsOf(each))));
  return spaceStatementsOf(outline).flatMap(({ span, name, at }) => {
    if (!at) return [];
    if (used.has(name.name)) return [removeStatement(source, span)];
    return [{ span: { start: name.span.end, end: at.span.end }, insert: '' }];
  });
}
