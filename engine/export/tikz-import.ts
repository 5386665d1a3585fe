import { diagnosticAt, type Diagnostic, type Span } from '../language/diagnostic.ts';
import { readWorksheet } from '../language/read.ts';
import { PITCH } from './drawing/layout.ts';
import { readArrow } from './tikz/arrow.ts';
import { isAnonymous, markedNameIn, nameIn } from './tikz/label.ts';
import {
  parseTikzCd,
  TikzError,
  type ArrowCommand,
  type Cell,
  type Place,
  type TikzDiagram,
} from './tikz/syntax.ts';

export const TIKZ_LIMITS = { characters: 1_000_000, cells: 1000, arrows: 1000 } as const;

type Operator = Readonly<{ name: string; from: string; to: string; note?: string }>;

const keyOf = ({ row, column }: Place): string => `${row}-${column}`;

/** For a message or a comment: one short line. */
function quoted(label: string): string {
  const line = label.replace(/[\s\p{C}]+/gu, ' ');
  return line.length > 60 ? `${line.slice(0, 60)}…` : line;
}

class Importer {
  readonly warnings: { message: string; span: Span }[] = [];
  private readonly diagram: TikzDiagram;
  private readonly spaceAt = new Map<string, string>();
  private readonly places = new Map<string, Place>();
  private readonly operators = new Map<string, Operator>();
  private readonly arrowNames: ReadonlySet<string | undefined>;
  /** Every name that a label spells, so that none is made up. */
  private readonly taken: Set<string | undefined>;

  constructor(diagram: TikzDiagram) {
    this.diagram = diagram;
    const labels = diagram.arrows
      .map(readArrow)
      .map((arrow) => ('label' in arrow ? arrow.label : ''));
    this.arrowNames = new Set(labels.map(nameIn));
    this.taken = new Set([...this.arrowNames, ...diagram.cells.map(({ label }) => nameIn(label))]);
    for (const cell of diagram.cells) this.addSpace(cell);
    for (const command of diagram.arrows) this.addOperator(command);
    if (diagram.next) this.warn(diagram.next, 'Only the first diagram is imported.');
  }

  source(): string {
    const { cells } = this.diagram;
    const operators = [...this.operators.values()];
    const notes = (list: readonly Operator[]): string =>
      list.some(({ note }) => note)
        ? `  # ${list.flatMap(({ note }) => note ?? []).join('; ')}`
        : '';
    if (cells.length === 1 && isAnonymous(cells[0].label) && operators.length > 0) {
      return `operators ${operators.map(({ name }) => name).join(', ')}${notes(operators)}\n`;
    }
    const arrows = operators.map((o) => `${o.name} : ${o.from} -> ${o.to}${notes([o])}\n`);
    return [arrows.join(''), this.positions().join('')].filter((text) => text !== '').join('\n');
  }

  /** q.uiver.app's users leave every other row and column empty, so the least gap is one pitch. */
  private positions(): string[] {
    const axis = (key: keyof Place, pitch: number): ((place: Place) => number) => {
      const lines = [...new Set([...this.places.values()].map((place) => place[key]))];
      lines.sort((a, b) => a - b);
      const gap = Math.min(...lines.slice(1).map((line, i) => line - lines[i]));
      return (place) => Math.round(((place[key] - lines[0]) / gap) * pitch);
    };
    const [x, y] = [axis('column', PITCH.x), axis('row', PITCH.y)];
    return [...this.places].map(([name, place]) => `space ${name} at (${x(place)}, ${y(place)})\n`);
  }

  private addSpace(cell: Cell): void {
    const { label, span } = cell;
    const spelt = nameIn(label);
    const name = spelt ?? this.fresh('H');
    if (!spelt && !isAnonymous(label)) {
      this.warn(span, `${quoted(label)} is not a name, so this space is called ${name}.`);
    }
    if (this.places.has(name)) this.warn(span, `${name} stands in two cells; they are one space.`);
    else this.places.set(name, cell);
    this.spaceAt.set(keyOf(cell), name);
  }

  private addOperator(command: ArrowCommand): void {
    const skip = (reason: string): void =>
      this.warn(command.span, `This arrow is skipped: ${reason}.`);
    const arrow = readArrow(command);
    if ('skipped' in arrow) return skip(arrow.skipped);
    const [from, to] = [arrow.from, arrow.to].map((place) => this.spaceAt.get(keyOf(place)));
    if (from === undefined || to === undefined) return skip('one of its ends is an empty cell');
    const base = markedNameIn(arrow.label);
    if (base !== undefined && this.arrowNames.has(base)) {
      return skip(`an adjoint or inverse of ${base} needs no declaration`);
    }
    const spelt = nameIn(arrow.label);
    const earlier = spelt === undefined ? undefined : this.operators.get(spelt);
    if (earlier?.from === from && earlier.to === to) return skip(`${spelt} is already there`);
    if (spelt !== undefined && !earlier) this.operators.set(spelt, { name: spelt, from, to });
    else this.addRenamed({ from, to }, arrow.label, command.span);
  }

  private addRenamed(type: Omit<Operator, 'name'>, label: string, span: Span): void {
    const name = this.fresh('f');
    const fault = nameIn(label) === undefined ? 'is not a name' : 'names another arrow';
    const cause = label === '' ? 'This arrow has no label' : `${quoted(label)} ${fault}`;
    this.warn(span, `${cause}, so the operator is called ${name}.`);
    const note = label === '' ? undefined : `${name} was labelled ${quoted(label)}`;
    this.operators.set(name, { ...type, name, note });
  }

  private fresh(stem: string): string {
    let index = 1;
    while (this.taken.has(`${stem}${index}`) || this.taken.has(`${stem}_${index}`)) index++;
    this.taken.add(`${stem}${index}`);
    return `${stem}${index}`;
  }

  private warn(span: Span, message: string): void {
    this.warnings.push({ span, message });
  }
}

function parseWithinLimits(text: string): TikzDiagram {
  if (text.length > TIKZ_LIMITS.characters) {
    throw new TikzError('This text is past the limit of a million characters.', 0, 0);
  }
  const diagram = parseTikzCd(text);
  for (const kind of ['cells', 'arrows'] as const) {
    const excess = diagram[kind].at(TIKZ_LIMITS[kind])?.span.start;
    if (excess === undefined) continue;
    throw new TikzError(`A diagram may have at most ${TIKZ_LIMITS[kind]} ${kind}.`, excess);
  }
  if (diagram.cells.length === 0) throw new TikzError('The diagram is empty.', 0, 0);
  return diagram;
}

/** Declarations and positions for the first `tikzcd` diagram. `source` has no error. */
export function importTikzCd(text: string): {
  source?: string;
  diagnostics: readonly Diagnostic[];
} {
  try {
    const importer = new Importer(parseWithinLimits(text));
    const source = importer.source();
    const fault = readWorksheet(source).diagnostics.find(({ severity }) => severity === 'error');
    if (fault) throw new TikzError(`The diagram makes no worksheet. ${fault.message}`, 0, 0);
    const warnings = importer.warnings.toSorted((a, b) => a.span.start - b.span.start);
    const diagnostics = warnings.map(({ span, message }) =>
      diagnosticAt(text, span, message, 'warning'),
    );
    return { source, diagnostics };
  } catch (error) {
    if (!(error instanceof TikzError)) throw error;
    return { diagnostics: [diagnosticAt(text, error.span, error.message)] };
  }
}
