import { spanOver, type Span } from '../diagnostic.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import { LINE_END } from '../lines.ts';
import type { TokenKind } from '../outline.ts';
import { Exhausted } from '../report.ts';
import { FONT_GROUP, matchAt, scanLateSubscript, scanName, type ScannedName } from './names.ts';
import { CLOSERS, CLOSING, LONGEST_SYMBOL, SYMBOLS } from './symbols.ts';

/** `text` is normalised, while `span` and `ends` refer to the text as it was given. */
export type Token = {
  readonly kind: 'name' | 'number' | 'symbol' | 'text' | 'invalid';
  readonly text: string;
  readonly span: Span;
  /** Whether white space or the start of a line comes before it. */
  readonly spaced: boolean;
  /** See `ScannedName`. */
  readonly ends?: readonly number[];
  /** Where the name's subscript stands if marks come first, as in `A^*_1`. */
  subscript?: Span;
  /** Set by the parser where a name turns out to be a keyword, a property or a mark. */
  role?: TokenKind;
};

export type LexedLine = Readonly<{ tokens: Token[]; comment?: Span }>;

/** How many more symbols the text may have. */
type Allowance = { symbols: number };

const SPACE = /[^\S\uFEFF]+|(?<=\S)~(?=\S)|\\[,;:> ]|\\(?:enspace|thinspace)(?![A-Za-z])/y;
/** LaTeX that lays out formulas. Between two operands it parts them, and is no product. */
const GAP = /&+|\\\\|\\q?quad(?![A-Za-z])/y;
/** Zero-width characters, the DOS end-of-file mark, and LaTeX that only sizes or delimits. */
const INVISIBLE =
  // eslint-disable-next-line no-control-regex
  /[$\x1A\xAD\u200B-\u200F\u2060-\u2062\uFEFF]|\\[()[\]!]|\\(?:left|right|[Bb]igg?[lr]?|displaystyle)(?![A-Za-z])/y;
const NUMBER = /\d+(?:\.\d+)?|(?<![^\s(+=,-])\.\d+/y;
const COMMAND = /\\(?:[A-Za-z]+|[#{}])/y;
const PHRASE = /(?:(such\s+that|s\.t\.)|if\s+and\s+only\s+if)(?![\w'])/iy;
const SCRIPT_SUBSPACE =
  /(?:\\math(?:cal|scr)\s*(?:\{[RN]\}|[RN])|ℛ|𝒩)(?=\s*(?:\\(?:left|[Bb]igg?l?)\s*)?\()/uy;
const ADJOINT_LETTER = /(?<=\^)[TH](?=[A-Za-z_])/y;
const SUPERSCRIPT = /⁻?[⁰¹²³⁴-⁹]+|⁻?[ᵀᴴ]|⁺/y;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/y;
const TITLE = /^([\s\u200B]*)title(?![\w'])/i;
const COMMENT = /(?<!\^\{?|\\)#/;

function charge(allowance: Allowance, symbols: number, span: Span): void {
  allowance.symbols -= symbols;
  if (allowance.symbols >= 0) return;
  throw new Exhausted(span, `A worksheet has at most ${formatLimit(LIMITS.symbols)} symbols.`);
}

class LineLexer {
  private readonly line: string;
  private readonly base: number;
  private readonly allowance: Allowance;
  private readonly tokens: Token[] = [];
  private offset = 0;
  private spaced = true;
  /** The brace that closes the current `\text{`. */
  private fontEnd = -1;
  /** The gap since the last token. */
  private gap?: Token;
  /** A subscript ahead that has been read with its name. */
  private lateSubscript?: Span;

  constructor(line: string, base: number, allowance: Allowance) {
    this.allowance = allowance;
    this.line = line;
    this.base = base;
  }

  run(): LexedLine {
    while (this.offset < this.line.length) {
      if (this.startsComment()) {
        const comment = { start: this.base + this.offset, end: this.base + this.line.length };
        charge(this.allowance, 1, comment);
        return { tokens: this.tokens, comment };
      }
      if (this.skipLateSubscript() || this.readCommon() || this.skipBlank()) continue;
      if (this.readWord() || this.readNumber() || this.readSymbol()) continue;
      this.readInvalid();
    }
    return { tokens: this.tokens };
  }

  private startsComment(): boolean {
    const { line, offset } = this;
    return line[offset] === '#' && !line.endsWith('^', offset) && !line.endsWith('^{', offset);
  }

  private match(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.line, this.offset)?.[0];
  }

  private spanAhead(length: number): Span {
    const start = this.base + this.offset;
    return { start, end: start + length };
  }

  /** The commonest characters, which are a whole token or none whatever follows them. */
  private readCommon(): boolean {
    const character = this.line[this.offset];
    if ('()+,^*'.includes(character)) return this.emit('symbol', character, 1);
    if (character !== ' ') return false;
    this.offset++;
    this.spaced = true;
    return true;
  }

  private skipBlank(): boolean {
    const gap = this.match(GAP);
    if (gap)
      this.gap = { kind: 'invalid', text: gap, span: this.spanAhead(gap.length), spaced: true };
    const space = gap ?? this.match(SPACE);
    const blank = space ?? (this.offset === this.fontEnd ? '}' : this.match(INVISIBLE));
    if (space) this.spaced = true;
    this.offset += blank?.length ?? 0;
    return blank !== undefined;
  }

  private readWord(): boolean {
    const phrase = matchAt(PHRASE, this.line, this.offset);
    if (phrase) return this.emit('symbol', phrase[1] ? 'with' : 'iff', phrase[0].length);
    const script = this.match(SCRIPT_SUBSPACE);
    if (script) return this.emit('name', /[Rℛ]/.test(script) ? 'range' : 'kernel', script.length);
    const adjointLetter = this.match(ADJOINT_LETTER);
    if (adjointLetter) return this.emit('name', adjointLetter, 1);
    const scanned = scanName(this.line, this.offset);
    if (!scanned) return false;
    const keyword = SYMBOLS.get(scanned.name.toLowerCase());
    return keyword
      ? this.emit('symbol', keyword, scanned.end - this.offset)
      : this.emitName(scanned);
  }

  private emitName({ name, end, ends }: ScannedName): true {
    const { base, offset, tokens } = this;
    const late = scanLateSubscript(this.line, end);
    if (!late)
      return this.emit(
        'name',
        name,
        end - offset,
        ends?.map((at) => base + at),
      );
    const text = name + late.text;
    const allEnds = text
      .split('')
      .map((_, i) => base + (i < name.length ? (ends?.[i] ?? offset + i + 1) : end));
    this.emit('name', text, end - offset, allEnds);
    this.lateSubscript = { start: base + late.start, end: base + late.end };
    tokens[tokens.length - 1].subscript = this.lateSubscript;
    return true;
  }

  /** The mark before it takes it into its span, so that a quotation does not lose it. */
  private skipLateSubscript(): boolean {
    if (this.lateSubscript?.start !== this.base + this.offset) return false;
    const mark = this.tokens.pop()!;
    this.tokens.push({ ...mark, span: spanOver(mark.span, this.lateSubscript) });
    this.offset = this.lateSubscript.end - this.base;
    return true;
  }

  private readNumber(): boolean {
    const number = this.match(NUMBER);
    if (number) return this.emit('number', number, number.length);
    const superscript = this.match(SUPERSCRIPT);
    if (superscript) {
      const [, sign, rest] = /^([−+]?)(.*)$/.exec(superscript.normalize('NFKC')) ?? [];
      const inside = [sign.replace('−', '-'), rest].filter((part) => part !== '');
      return this.emitAll(['^', '{', ...inside, '}'], superscript.length);
    }
    const fraction = this.match(VULGAR_FRACTION)?.normalize('NFKC').split('⁄');
    if (!fraction) return false;
    return this.emitAll(['\\frac', '{', fraction[0], '}', '{', fraction[1], '}'], 1);
  }

  private readSymbol(): boolean {
    const command = this.match(COMMAND);
    if (command) return this.readCommand(command);
    for (let length = LONGEST_SYMBOL; length > 0; length--) {
      const spelling = this.line.slice(this.offset, this.offset + length);
      const symbol = SYMBOLS.get(spelling);
      if (symbol) return this.emit('symbol', symbol, spelling.length);
    }
    return false;
  }

  private readCommand(command: string): boolean {
    const symbol = SYMBOLS.get(command);
    if (symbol) return this.emit('symbol', symbol, command.length);
    if (command === '\\ker') return this.emit('name', 'kernel', command.length);
    const fontGroup = this.match(FONT_GROUP);
    if (!fontGroup) return this.emit('invalid', command, command.length);
    this.offset += fontGroup.length;
    this.fontEnd = this.line.indexOf('}', this.offset);
    return true;
  }

  private readInvalid(): void {
    const character = String.fromCodePoint(this.line.codePointAt(this.offset) ?? 0);
    this.emit('invalid', character, character.length);
  }

  private emit(kind: Token['kind'], text: string, length: number, ends?: number[]): true {
    const token = { kind, text, span: this.spanAhead(length), spaced: this.spaced, ends };
    charge(this.allowance, ends?.length ?? 1, token.span);
    const { tokens, gap } = this;
    if (gap && endsOperand(tokens, tokens.length - 1) && startsOperand(token)) tokens.push(gap);
    tokens.push(token);
    this.gap = undefined;
    this.offset += length;
    this.spaced = false;
    return true;
  }

  /** Several tokens that one piece of text stands for. They all have its span. */
  private emitAll(texts: readonly string[], length: number): true {
    const start = this.offset;
    for (const text of texts) {
      this.offset = start;
      this.emit(SYMBOLS.has(text) ? 'symbol' : /\d/.test(text) ? 'number' : 'name', text, length);
    }
    return true;
  }
}

/** Prose up to a comment, as one token. */
export function lexText(source: string, { start, end }: Span): LexedLine {
  const line = source.slice(start, end);
  const hash = line.search(COMMENT);
  const comment = hash < 0 ? undefined : { start: start + hash, end };
  const prose = (hash < 0 ? line : line.slice(0, hash)).trimEnd();
  const text = prose.trimStart();
  const span = { start: start + prose.length - text.length, end: start + prose.length };
  return { tokens: text === '' ? [] : [{ kind: 'text', text, span, spaced: true }], comment };
}

export function lexLine(
  source: string,
  { start, end }: Span,
  allowance: Allowance = { symbols: Infinity },
): LexedLine {
  const line = source.slice(start, end);
  const title = TITLE.exec(line);
  if (!title) return new LineLexer(line, start, allowance).run();
  const span = { start: start + title[1].length, end: start + title[0].length };
  const { tokens, comment } = lexText(source, { start: span.end, end });
  return { tokens: [{ kind: 'name', text: 'title', span, spaced: true }, ...tokens], comment };
}

/** A piece of a worksheet on one line, without its comments. */
export function excerpt(source: string, { start, end }: Span): string {
  const lines = source.slice(start, end).split(LINE_END);
  const text = lines.map((line) => line.split(COMMENT, 1)[0]).join(' ');
  return text.replaceAll('$', '').replace(/\s+/g, ' ').trim().normalize();
}

export function isSymbol(token: Token | undefined, symbol: string): boolean {
  return token?.kind === 'symbol' && token.text === symbol;
}

/** A name in lower case, for comparison with keywords. */
export function wordOf(token: Token | undefined): string | undefined {
  return token?.kind === 'name' ? token.text.toLowerCase() : undefined;
}

export function startsOperand(token: Token | undefined): boolean {
  if (token?.kind !== 'symbol') return token !== undefined;
  return CLOSING.has(token.text) || token.text === '\\frac';
}

/** Whether an operand ends with the token at this index. */
export function endsOperand(tokens: readonly Token[], index: number): boolean {
  const token: Token | undefined = tokens[index];
  if (token?.kind !== 'symbol') return token !== undefined;
  const isMark = isSymbol(tokens[index - 1], '^') || (token.text === '*' && !token.spaced);
  return isMark || token.text === '†' || CLOSERS.has(token.text);
}
