import type { Span } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { linesOf } from '../lines.ts';
import { STATEMENTS } from '../vocabulary.ts';
import { isSymbol, lexLine, lexText, wordOf, type LexedLine, type Token } from './lexer.ts';
import { CLOSERS, CLOSING } from './symbols.ts';

/** The tokens of one statement, of which there is at least one. */
export type Block = Readonly<{
  line: number;
  tokens: Token[];
  /** The indices of the tokens that start a line that only its indentation joins to the block. */
  indented: number[];
}>;

export type Layout = Readonly<{ blocks: readonly Block[]; comments: readonly Span[] }>;

/** `depth` counts the brackets that the lines before it leave open. */
type Line = LexedLine & Readonly<{ number: number; span: Span; indent: number; depth: number }>;

const TAB_WIDTH = 4;
const STATEMENT_WORDS = new Set(STATEMENTS.map(({ name }) => name));

/** The index after `A, B :` at the start of the tokens, or 0. */
export function afterDeclaredNames(tokens: readonly Token[]): number {
  let i = 0;
  while (tokens[i]?.kind === 'name' && isSymbol(tokens[i + 1], ',')) i += 2;
  return tokens[i]?.kind === 'name' && isSymbol(tokens[i + 1], ':') ? i + 2 : 0;
}

export function startsArrows(tokens: readonly Token[]): boolean {
  const type = afterDeclaredNames(tokens);
  return type > 0 && isSymbol(tokens[type + 1], '->');
}

export function statementWord(tokens: readonly Token[]): string | undefined {
  const word = wordOf(tokens[0]);
  if (word === 'left' || word === 'right') return wordOf(tokens[1]) === 'ideal' ? word : undefined;
  return word !== undefined && STATEMENT_WORDS.has(word) ? word : undefined;
}

function indentOf(source: string, { start, end }: Span): number {
  let width = 0;
  for (let i = start; i < end && /\s/.test(source[i]); i++) {
    if (source[i] === '\t') width += TAB_WIDTH - (width % TAB_WIDTH);
    else if (source[i] !== '\uFEFF') width++;
  }
  return width;
}

function bracketBalance(tokens: readonly Token[]): number {
  let balance = 0;
  for (const { kind, text } of tokens) {
    if (kind === 'symbol') balance += Number(CLOSING.has(text)) - Number(CLOSERS.has(text));
  }
  return balance;
}

/** The lines that are not blank. */
function lexLines(source: string): Line[] {
  const lines: Line[] = [];
  const allowance = { symbols: LIMITS.symbols };
  let depth = 0;
  for (const span of linesOf(source)) {
    if (span.start === span.end) continue;
    const { tokens, comment } = lexLine(source, span, allowance);
    if (tokens.length === 0 && !comment) continue;
    lines.push({
      tokens,
      comment,
      number: span.number,
      span,
      indent: indentOf(source, span),
      depth,
    });
    depth += bracketBalance(tokens);
  }
  return lines;
}

/** For each line, the least depth at which it or a later line ends. */
function leastDepths(lines: readonly Line[]): number[] {
  const least = lines.map((line) => line.depth + bracketBalance(line.tokens));
  for (let i = least.length - 2; i >= 0; i--) least[i] = Math.min(least[i], least[i + 1]);
  return least;
}

/** `Y : V -> W with …` after `exists X,` only looks like a declaration. */
function startsStatement(line: Line, previous: Token | undefined): boolean {
  if (!startsArrows(line.tokens)) return statementWord(line.tokens) !== undefined;
  return !isSymbol(previous, ',') && !isSymbol(previous, 'exists');
}

/**
 * Groups lines into statements. A bracket that nothing closes does not swallow the statements after
 * it, so that they are still checked while it is being typed.
 */
export function layOut(source: string): Layout {
  const lines = lexLines(source);
  const least = leastDepths(lines);
  const blocks: Block[] = [];
  const comments = lines.flatMap((line) => line.comment ?? []);
  let first: Line | undefined;
  for (const [i, line] of lines.entries()) {
    if (line.tokens.length === 0) continue;
    const block = blocks[blocks.length - 1];
    const inTitle = wordOf(first?.tokens[0]) === 'title';
    const isOpen = first !== undefined && !inTitle && line.depth > first.depth;
    const inBracket = isOpen && least[i] <= (first?.depth ?? 0);
    const isIndented = first !== undefined && line.indent > first.indent;
    if (inBracket || ((isIndented || isOpen) && !startsStatement(line, block.tokens.at(-1)))) {
      if (!isOpen) block.indented.push(block.tokens.length);
      const { tokens } = inTitle ? lexText(source, line.span) : line;
      for (const token of tokens) block.tokens.push(token);
    } else {
      first = line;
      blocks.push({ line: line.number, tokens: [...line.tokens], indented: [] });
    }
  }
  return { blocks, comments };
}
