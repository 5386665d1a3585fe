import type { Span } from '../../language/diagnostic.ts';

/** Rows and columns count from 1, as in `from=1-2`. */
export type Place = Readonly<{ row: number; column: number }>;

export type Cell = Place & Readonly<{ label: string; span: Span }>;

/** An arrow command in the cell at this place. A quoted label is among its options. */
export type ArrowCommand = Place & Readonly<{ options: readonly string[]; span: Span }>;

export type TikzDiagram = Readonly<{
  /** Those that are not empty. */
  cells: readonly Cell[];
  arrows: readonly ArrowCommand[];
  /** The `\begin` of a further diagram. */
  next?: Span;
}>;

export class TikzError extends Error {
  readonly span: Span;

  constructor(message: string, start: number, length = 1) {
    super(message);
    this.span = { start, end: start + length };
  }
}

const BEGIN = /\\begin\s*\{tikzcd\}/g;
const END = /\\end\s*\{tikzcd\}/y;
const ROW_END = /\\\\/y;
const ARROW = /\\(?:arrow|ar|([udlr]{1,2})ar)(?![A-Za-z])/y;
const NODE_OPTIONS = /\|\[[^\]|]*\]\|/y;
const COMMAND = /\\(?:[A-Za-z]+|[^])/y;
const SPACE = /\s*/y;

/** Spaces take the place of comments, so offsets stay. */
function withoutComments(text: string): string {
  return text.replace(/\\[^]|%[^\r\n]*/g, (match) =>
    match.startsWith('%') ? ' '.repeat(match.length) : match,
  );
}

class Reader {
  private readonly text: string;
  private at = 0;
  private row = 1;
  private column = 1;
  private label = '';
  private labelSpan: Span | undefined;
  private readonly cells: Cell[] = [];
  private readonly arrows: ArrowCommand[] = [];

  constructor(text: string) {
    this.text = withoutComments(text);
  }

  diagram(): TikzDiagram {
    const begin = this.findBegin();
    if (!begin) throw new TikzError('There is no \\begin{tikzcd} here.', 0, 0);
    this.at = begin.end;
    const replacement = this.options()
      .map((option) => /^ampersand replacement\s*=\s*(\S+)$/.exec(option)?.[1])
      .find((found) => found !== undefined);
    while (!this.take(END)) {
      if (this.at >= this.text.length) {
        throw new TikzError(
          'This diagram has no \\end{tikzcd}.',
          begin.start,
          begin.end - begin.start,
        );
      }
      this.item(replacement ?? '&');
    }
    this.endCell();
    return { cells: this.cells, arrows: this.arrows, next: this.findBegin() };
  }

  private findBegin(): Span | undefined {
    BEGIN.lastIndex = this.at;
    const match = BEGIN.exec(this.text);
    return match ? { start: match.index, end: BEGIN.lastIndex } : undefined;
  }

  private item(separator: string): void {
    const start = this.at;
    const arrow = this.take(ARROW);
    if (arrow) this.arrow(start, arrow[1]);
    else if (this.take(ROW_END)) this.moveTo({ row: this.row + 1, column: 1 });
    else if (this.text.startsWith(separator, start)) {
      this.at += separator.length;
      this.moveTo({ row: this.row, column: this.column + 1 });
    } else if (!this.take(NODE_OPTIONS)) this.addToLabel(start, this.token());
  }

  /** A length in brackets may follow a separator at once: `\\[1em]`. */
  private moveTo({ row, column }: Place): void {
    this.endCell();
    this.take(/\[[-+\s\d.]+[a-z]{2}\]/y);
    this.row = row;
    this.column = column;
  }

  private addToLabel(start: number, token: string): void {
    this.label += token;
    if (token.trim() !== '')
      this.labelSpan = { start: this.labelSpan?.start ?? start, end: this.at };
  }

  private endCell(): void {
    const { row, column, labelSpan: span } = this;
    if (span) this.cells.push({ row, column, label: this.label.trim(), span });
    this.label = '';
    this.labelSpan = undefined;
  }

  /** `\arrow[r, "f"]`, `\rar["f"]`, or in the older syntax `\arrow{r}[swap]{f}` and `\rar{f}`. */
  private arrow(start: number, shorthand: string | undefined): void {
    const options = this.options();
    const isAimed = options.some((option) => /^([udlr]+$|to\s*=|from\s*=)/.test(option));
    if (shorthand) options.push(shorthand);
    else if (!isAimed && this.isBefore('{')) options.push(this.token().slice(1, -1).trim());
    if (!isAimed && !options.some((option) => option.startsWith('"'))) {
      this.options();
      if (this.isBefore('{')) options.push(`"${this.token()}"`);
    }
    const end = start + this.text.slice(start, this.at).trimEnd().length;
    this.arrows.push({ row: this.row, column: this.column, options, span: { start, end } });
  }

  /** The list in brackets, if one comes next. */
  private options(): string[] {
    if (!this.isBefore('[')) return [];
    const start = this.at++;
    const options = [''];
    let isQuoted = false;
    while (this.at < this.text.length) {
      const token = this.token();
      if (token === '"') isQuoted = !isQuoted;
      if (token === ']' && !isQuoted) return options.map((option) => option.trim());
      if (token === ',' && !isQuoted) options.push('');
      else options[options.length - 1] += token;
    }
    throw new TikzError(`This [ is never closed${isQuoted ? ', or a " in it is not' : ''}.`, start);
  }

  /** A command, a group in braces, or one character. */
  private token(): string {
    const start = this.at;
    let depth = 0;
    do {
      if (this.at >= this.text.length) throw new TikzError('This { is never closed.', start);
      const piece = this.take(COMMAND)?.[0] ?? this.text[this.at++];
      if (piece === '{') depth++;
      if (piece === '}' && --depth < 0) throw new TikzError('This } closes nothing.', start);
    } while (depth > 0);
    return this.text.slice(start, this.at);
  }

  private isBefore(character: string): boolean {
    this.take(SPACE);
    return this.text[this.at] === character;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }
}

/** The first `tikzcd` environment of a text. Throws a TikzError. */
export function parseTikzCd(text: string): TikzDiagram {
  return new Reader(text).diagram();
}
