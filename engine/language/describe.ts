import type { Outline, OutlineStatement, TokenKind, WrittenPath } from './outline.ts';
import { statementToLatex } from './latex/statement.ts';
import { wordOf, type Token } from './syntax/lexer.ts';
import type { Parsed } from './syntax/parse.ts';
import { CLOSERS, CLOSING } from './syntax/symbols.ts';
import type { Statement } from './syntax/tree.ts';
import { INVERSE_MARKS } from './translation/alphabet.ts';
import type { Shared } from './translation/translation.ts';
import { ASSUMPTIONS } from './typing/declarations.ts';
import { isReserved } from './vocabulary.ts';
import type { Expression } from './worksheet.ts';

/** A longer path cannot be followed in a drawing. */
const LONGEST_PATH = 200;

const RELATIONS = new Set(['=', '<=', '>=', '⊂', '⊃', '<', '<<', '>', '->', ':', ':=']);
const OUTLINED_KINDS = ['assume', 'prove', 'compute', 'let', 'define', 'ideal'] as const;

function tokenKind(token: Token, previous: Token | undefined): TokenKind {
  const { kind, text, role } = token;
  if (role) return role;
  if (kind === 'number') return previous?.text === '^' ? 'mark' : 'number';
  if (kind === 'text' || kind === 'invalid') return 'text';
  if (isReserved(text) || wordOf(token) === ASSUMPTIONS) return 'keyword';
  if (kind === 'name') return 'name';
  if (CLOSING.has(text) || CLOSERS.has(text)) return 'bracket';
  return RELATIONS.has(text) ? 'relation' : 'mark';
}

/** In the order of the text. Of the tokens that `⁻¹` stands for, the first is kept. */
function highlight({ tokens, comments }: Parsed): Outline['tokens'] {
  const code = tokens.flatMap((token, i) =>
    token.span.start === tokens[i - 1]?.span.start
      ? []
      : [{ kind: tokenKind(token, tokens[i - 1]), span: token.span }],
  );
  const all = code.concat(comments.map((span) => ({ kind: 'comment', span })));
  return all.sort((a, b) => a.span.start - b.span.start);
}

function adjointName(name: string): string {
  return name.endsWith('^*') ? name.slice(0, -'^*'.length) : `${name}^*`;
}

/** The arrows of a monomial; undefined for anything else. */
function arrowsOf(expression: Expression, shared: Shared): readonly string[] | undefined {
  switch (expression.kind) {
    case 'operator':
      return expression.name === '' ? undefined : [expression.name];
    case 'variable':
      return [shared.context.variableNames[expression.id]];
    case 'scalar':
      return [];
    case 'sum':
      return undefined;
    case 'product':
      return concatenated(expression.factors.map((factor) => arrowsOf(factor, shared)));
    case 'power': {
      const copies = Math.min(expression.exponent, LONGEST_PATH + 1);
      return concatenated(new Array(copies).fill(arrowsOf(expression.base, shared)));
    }
    case 'adjoint':
      return arrowsOf(expression.of, shared)?.map(adjointName).reverse();
    default: {
      const name = shared.inverseNames.get(expression);
      if (name !== undefined) return [name];
      return expression.of.kind === 'operator'
        ? [expression.of.name + INVERSE_MARKS[expression.kind]]
        : undefined;
    }
  }
}

function concatenated(parts: readonly (readonly string[] | undefined)[]): string[] | undefined {
  const length = parts.reduce((sum, part) => sum + (part?.length ?? Infinity), 0);
  return length <= LONGEST_PATH ? parts.flatMap((part) => part ?? []) : undefined;
}

function writtenPaths(shared: Shared): WrittenPath[] {
  return shared.context.writtenProducts.flatMap((product) => {
    const arrows = arrowsOf(product, shared);
    return arrows?.length ? [{ span: product.span, arrows }] : [];
  });
}

function outlineStatement(statement: Statement, { context }: Shared): OutlineStatement {
  const { line, span } = statement;
  const latex = statementToLatex(statement, { splits: context.splits, ...context.declarations });
  const common = { line, span, ...(latex !== undefined && { latex }) };
  if (statement.kind === 'arrows' || statement.kind === 'operators' || statement.kind === 'space') {
    return { ...statement, ...common };
  }
  const kind = statement.kind === 'unreadable' ? statement.keyword : statement.kind;
  return { kind: OUTLINED_KINDS.find((outlined) => outlined === kind) ?? 'other', ...common };
}

export function outlineOf(parsed: Parsed, shared: Shared): Outline {
  return {
    statements: parsed.statements.map((statement) => outlineStatement(statement, shared)),
    occurrences: shared.context.occurrences.toSorted((a, b) => a.span.start - b.span.start),
    paths: writtenPaths(shared),
    tokens: highlight(parsed),
  };
}
