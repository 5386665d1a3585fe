import { spanOver, type Span } from '../diagnostic.ts';
import { clip, replacement, SourceError, type Report } from '../report.ts';
import { closest, misspelt } from '../suggest.ts';
import { STATEMENTS } from '../vocabulary.ts';
import { Cursor } from './cursor.ts';
import { afterDeclaredNames, layOut, startsArrows, statementWord, type Block } from './layout.ts';
import { isSymbol, wordOf, type Token } from './lexer.ts';
import { parseArrows, STATEMENT_PARSERS } from './parse-statement.ts';
import { ADVICE } from './symbols.ts';
import { warnOfGluedComments, warnOfRunOnLines } from './traps.ts';
import type { Statement, StatementBody } from './tree.ts';

export type Parsed = Readonly<{
  statements: readonly Statement[];
  tokens: readonly Token[];
  comments: readonly Span[];
}>;

const SYNONYMS = new Map([
  ...['suppose', 'given', 'hypothesis'].map((word) => [word, 'assume'] as const),
  ...['show', 'goal', 'claim', 'theorem'].map((word) => [word, 'prove'] as const),
  ...['vars', 'variables'].map((word) => [word, 'operators'] as const),
]);

function invalidMessage({ text }: Token): string {
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /^[!-~]+$/.test(text) ? clip(text) : `${text.replace(/\p{C}/u, '')} (U+${code})`;
  return `${shown.trim()} has no meaning here. ${ADVICE.get(text) ?? ''}`.trim();
}

function misspeltKeyword(token: Token): string | undefined {
  const keywords = STATEMENTS.map(({ name }) => name).filter((name) => name !== wordOf(token));
  return SYNONYMS.get(token.text.toLowerCase()) ?? closest(token.text, keywords);
}

function unknownStatement(tokens: readonly Token[]): SourceError {
  const { kind, text, span } = tokens[0];
  const before = { start: span.start, end: span.start };
  if (kind === 'symbol' && text !== 'exists' && text !== '(') {
    const message = 'No statement starts like this. Indent the line to continue the one above.';
    return new SourceError(span, message, {
      fixes: [replacement(before, '  ', 'Indent the line')],
    });
  }
  const suggestion = misspeltKeyword(tokens[0]);
  if (suggestion) return misspelt(span, `No statement starts with ${clip(text)}.`, suggestion);
  const message =
    'A line starts with a keyword such as assume or prove, or declares operators, as in A : U -> V.';
  const fixes = ['assume', 'prove'].map((word) =>
    replacement(before, `${word} `, `Start with ${word}`),
  );
  return new SourceError(span, message, { fixes });
}

function expectEnd(cursor: Cursor): void {
  if (cursor.at(';'))
    throw new SourceError(cursor.here, 'Put each statement on a line of its own.');
  if (cursor.peek()) cursor.fail('the end of the statement');
}

/** Formulas are joined by `and`, and no comma stands in for it. */
function refuseComma(cursor: Cursor): void {
  if (!cursor.at(',')) return;
  const fixes = [replacement(cursor.here, ' and', 'Write and')];
  const message = 'Join formulas with and. A decimal number has a point, as in 0.5.';
  throw new SourceError(cursor.here, message, { fixes });
}

/** Also with a comma or the arrow missing, for which `parseArrows` has the better message. */
function looksLikeArrows(tokens: readonly Token[]): boolean {
  const hasArrow = tokens.some((token) => isSymbol(token, '->'));
  const isMisspelt = misspeltKeyword(tokens[0]) !== undefined && tokens[1]?.kind !== 'symbol';
  return afterDeclaredNames(tokens) > 0 || (hasArrow && tokens[0].kind === 'name' && !isMisspelt);
}

function parseBody(tokens: readonly Token[], report: Report): StatementBody {
  const keyword = startsArrows(tokens) ? undefined : statementWord(tokens);
  if (keyword !== undefined) tokens[0].role = 'keyword';
  else if (!looksLikeArrows(tokens)) throw unknownStatement(tokens);
  const hasFullStop = isSymbol(tokens.at(-1), '.') || isSymbol(tokens.at(-1), ';');
  const cursor = new Cursor(hasFullStop ? tokens.slice(0, -1) : tokens, report);
  if (keyword !== undefined) {
    cursor.next();
    cursor.accept(':');
  }
  const body = keyword === undefined ? parseArrows(cursor) : STATEMENT_PARSERS[keyword](cursor);
  if (body.kind === 'assume' || body.kind === 'prove') refuseComma(cursor);
  expectEnd(cursor);
  return body;
}

function unreadable(tokens: readonly Token[]): StatementBody {
  const keyword = statementWord(tokens);
  const declaresNothing = ['assume', 'prove', 'compute', 'order'].includes(keyword ?? '');
  const head = tokens.findIndex((token) => ['=', ':=', '('].includes(token.text));
  const candidates = declaresNothing ? [] : tokens.slice(0, head < 0 ? undefined : head);
  const names = candidates.filter(({ kind }) => kind === 'name').map(({ text }) => text);
  return { kind: 'unreadable', keyword, names };
}

function parseBlock(block: Block, report: Report): Statement {
  const { line, tokens } = block;
  const invalid = tokens.filter(({ kind }) => kind === 'invalid');
  for (const token of invalid.slice(0, 3)) report.error(token.span, invalidMessage(token));
  const isReadable = invalid.length === 0 && !report.isFull;
  const body = isReadable ? report.attempt(() => parseBody(tokens, report)) : undefined;
  if (body) warnOfRunOnLines(block, report);
  const span = spanOver(tokens[0].span, tokens[tokens.length - 1].span);
  return { line, span, ...(body ?? unreadable(tokens)) };
}

/** Reads the text of the report, and lists its syntax errors there. */
export function parse(report: Report): Parsed {
  const { blocks = [], comments = [] } = report.attempt(() => layOut(report.source)) ?? {};
  const statements = blocks.map((block) => parseBlock(block, report));
  warnOfGluedComments(comments, report);
  return { statements, tokens: blocks.flatMap((block) => block.tokens), comments };
}
