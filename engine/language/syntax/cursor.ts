import { spanOver, type Span } from '../diagnostic.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import type { NameAt } from '../outline.ts';
import { clip, SourceError, type Report } from '../report.ts';
import { closest, misspelt } from '../suggest.ts';
import { excerpt, isSymbol, wordOf, type Token } from './lexer.ts';
import { CLOSERS, CLOSING } from './symbols.ts';

export function tooDeep(span: Span): SourceError {
  return new SourceError(span, `This is nested more than ${LIMITS.nesting} levels deep.`);
}

/** For each opening bracket, the index of the one that closes it. */
function matchBrackets(tokens: readonly Token[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const [i, { kind, text, span }] of tokens.entries()) {
    if (kind !== 'symbol') continue;
    if (CLOSING.has(text) && open.push(i) > LIMITS.nesting) throw tooDeep(span);
    if (!CLOSERS.has(text)) continue;
    const opening = open.pop();
    if (opening === undefined) throw new SourceError(span, `This ${text} closes no bracket.`);
    if (CLOSING.get(tokens[opening].text) !== text) {
      throw new SourceError(
        span,
        `This ${text} does not match the ${tokens[opening].text} before it.`,
      );
    }
    partners.set(opening, i);
  }
  const unclosed = tokens[open[open.length - 1]];
  if (unclosed) throw new SourceError(unclosed.span, `This ${unclosed.text} is never closed.`);
  return partners;
}

/** A position in the tokens of one statement, whose brackets match. */
export class Cursor {
  readonly report: Report;
  private readonly tokens: readonly Token[];
  private readonly partners: ReadonlyMap<number, number>;
  private index = 0;

  constructor(tokens: readonly Token[], report: Report) {
    this.tokens = tokens;
    this.report = report;
    this.partners = matchBrackets(tokens);
  }

  /** The place of the next token, or the end of the statement. */
  get here(): Span {
    const end = this.tokens.at(-1)?.span.end ?? 0;
    return this.peek()?.span ?? { start: end, end };
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** How far ahead the partner of the opening bracket at `ahead` is. */
  closingAhead(ahead: number): number {
    return (this.partners.get(this.index + ahead) ?? this.index) - this.index;
  }

  /** The caller has seen that there is a token. */
  next(): Token {
    return this.tokens[this.index++];
  }

  /** From `start` to the last token that was read. */
  since(start: Span): Span {
    return spanOver(start, this.tokens[this.index - 1].span);
  }

  at(symbol: string, ahead = 0): boolean {
    return isSymbol(this.peek(ahead), symbol);
  }

  accept(symbol: string): Token | undefined {
    return this.at(symbol) ? this.next() : undefined;
  }

  expect(symbol: string, expected = symbol): Token {
    return this.accept(symbol) ?? this.fail(expected);
  }

  acceptKeyword(keyword: string): boolean {
    if (wordOf(this.peek()) !== keyword) return false;
    this.next().role = 'keyword';
    return true;
  }

  expectKeyword<Keyword extends string>(...keywords: readonly Keyword[]): Keyword {
    const found = keywords.find((keyword) => this.acceptKeyword(keyword));
    if (found) return found;
    const expected = keywords.join(', ').replace(/, (\w+)$/, ' or $1');
    const suggestion = closest(wordOf(this.peek()) ?? '', keywords);
    throw misspelt(this.here, this.mismatch(expected), suggestion);
  }

  name(expected: string): NameAt {
    if (this.peek()?.kind !== 'name') this.fail(expected);
    const { text, span } = this.next();
    if (text.length > LIMITS.nameLength) {
      throw new SourceError(span, `A name has at most ${LIMITS.nameLength} characters.`);
    }
    return { name: text, span };
  }

  wholeNumber(what: string, least: number): number {
    const token = this.peek();
    const value = token?.kind === 'number' ? Number(token.text) : NaN;
    if (!Number.isInteger(value) || value < least || value > LIMITS.degree) {
      this.fail(`${what}, a whole number from ${least} to ${formatLimit(LIMITS.degree)}`);
    }
    this.next();
    return value;
  }

  /** One item or more, separated by commas. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(',')) items.push(read());
    return items;
  }

  /** A list in round brackets, which may be empty or end in a comma. */
  tuple<Item>(read: () => Item): Item[] {
    this.expect('(', 'an opening bracket');
    const items: Item[] = [];
    while (!this.accept(')')) {
      items.push(read());
      if (!this.at(')')) this.expect(',', 'a comma or a closing bracket');
    }
    return items;
  }

  /** The text at `span`, for a message. */
  quote(span: Span): string {
    return clip(excerpt(this.report.source, span));
  }

  fail(expected: string): never {
    throw new SourceError(this.here, this.mismatch(expected));
  }

  private mismatch(expected: string): string {
    const found = this.peek() ? `found "${this.quote(this.here)}"` : 'the statement ends here';
    return `Expected ${expected}, but ${found}.`;
  }
}
