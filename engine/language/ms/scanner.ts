import type { Span } from '../diagnostic.ts';
import { LINE_END } from '../lines.ts';
import { clip, SourceError } from '../report.ts';

/** Spaces of every kind, invisible characters and a comment, up to the end of the line. */
// eslint-disable-next-line no-control-regex
const BLANK = /(?:[^\S\n\r\u2028\u2029]|[\x1A\xAD\u200B-\u200F\u2060])+|#[^\n\r\x85\u2028\u2029]*/y;

const NAME = /(?!\p{Lm})[\p{L}_](?:(?!\p{Lm})[\p{L}\p{M}\d_'′’])*/uy;

/** Typographic forms of the signs. */
const SIGNS: Readonly<Record<string, string>> = {
  '−': '-',
  '–': '-',
  '—': '-',
  '‐': '-',
  '‑': '-',
  '·': '*',
  '⋅': '*',
  '∗': '*',
  '×': '*',
};

const [SPACE, HASH, APOSTROPHE, POINT, UNDERSCORE, TILDE] = [..." #'._~"].map((c) =>
  c.charCodeAt(0),
);

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isAsciiLetter(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === UNDERSCORE;
}

/** Reads a `.ms` file a character at a time, with no token objects. It rests on what is not blank. */
export class Scanner {
  readonly text: string;
  position = 0;
  /** Where the last thing that was read ends, and whether a line has ended since. */
  lastEnd = 0;
  isOnNewLine = false;

  constructor(text: string) {
    this.text = text;
    this.moveTo(0);
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  get atNumber(): boolean {
    return isDigit(this.text.charCodeAt(this.position));
  }

  /** The next character in its ASCII form; undefined at the end. */
  get sign(): string | undefined {
    const character = this.text[this.position];
    return this.text.charCodeAt(this.position) > TILDE
      ? (SIGNS[character] ?? character)
      : character;
  }

  since(start: number): Span {
    return { start, end: this.lastEnd };
  }

  accept(sign: string): boolean {
    if (this.sign !== sign) return false;
    this.moveTo(this.position + 1);
    return true;
  }

  name(): string | undefined {
    const { text, position } = this;
    let end = position;
    let code = text.charCodeAt(end);
    while (isAsciiLetter(code) || (end > position && (isDigit(code) || code === APOSTROPHE))) {
      code = text.charCodeAt(++end);
    }
    if (code > TILDE) return this.unicodeName();
    return end > position ? this.take(end) : undefined;
  }

  /** Digits, with or without a decimal point. */
  number(): string | undefined {
    const { text, position } = this;
    let end = position;
    while (isDigit(text.charCodeAt(end))) end++;
    if (end === position) return undefined;
    if (text.charCodeAt(end) === POINT && isDigit(text.charCodeAt(end + 1))) {
      for (end++; isDigit(text.charCodeAt(end));) end++;
    }
    return this.take(end);
  }

  /** To go on after an error. */
  skipToComma(): void {
    while (!this.atEnd && this.sign !== ',') this.moveTo(this.position + 1);
  }

  /** An error at what comes next, or at the end of the last line with something in it. */
  unexpected(expected: string, advice = ''): SourceError {
    if (this.atEnd) {
      return new SourceError(
        this.since(this.lastEnd),
        `Expected ${expected}, but the file ends here.`,
      );
    }
    const found =
      /^(?:\w+|.)/su.exec(this.text.slice(this.position, this.position + 64))?.[0] ?? '';
    const span = { start: this.position, end: this.position + found.length };
    return new SourceError(
      span,
      `Expected ${expected}, but found "${clip(found)}". ${advice}`.trim(),
    );
  }

  private unicodeName(): string | undefined {
    NAME.lastIndex = this.position;
    if (!NAME.test(this.text)) return undefined;
    return this.take(NAME.lastIndex).normalize().replace(/[′’]/g, "'");
  }

  private take(end: number): string {
    const taken = this.text.slice(this.position, end);
    this.moveTo(end);
    return taken;
  }

  private moveTo(end: number): void {
    const { text } = this;
    this.lastEnd = this.position = end;
    this.isOnNewLine = false;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code > SPACE && code <= TILDE && code !== HASH) return;
      BLANK.lastIndex = this.position;
      if (BLANK.test(text)) {
        this.position = BLANK.lastIndex;
      } else if (LINE_END.test(text[this.position])) {
        this.isOnNewLine = true;
        this.position++;
      } else {
        return;
      }
    }
  }
}
