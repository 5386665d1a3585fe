import { LIMITS } from '../limits.ts';
import type { NameAt } from '../outline.ts';
import { replacement, SourceError } from '../report.ts';
import { isReserved } from '../vocabulary.ts';
import { tooDeep, type Cursor } from './cursor.ts';
import { parseExpression } from './parse-expression.ts';
import type { Binder, FormulaSyntax, GoalSyntax, Relation } from './tree.ts';

/*
 * goal    = formula [("implies" | "iff") formula]
 * formula = atom { "and" atom }
 * atom    = "exists" binders ("with" | ":") formula | "(" formula ")" | name "(" sums ")"
 *         | sum relation sum { relation sum }
 */

const RELATIONS = new Map<string, Relation['symbol']>([
  ['=', '='],
  ['<=', '<='],
  ['>=', '>='],
  ['⊂', '<='],
  ['⊃', '>='],
]);

export function atConnective(cursor: Cursor): boolean {
  return cursor.at('implies') || cursor.at('iff');
}

export function parseGoal(cursor: Cursor): GoalSyntax {
  const formula = parseFormula(cursor);
  if (!atConnective(cursor)) return { conclusion: formula };
  const connective = cursor.next().text === 'iff' ? 'iff' : 'implies';
  const conclusion = parseFormula(cursor);
  if (atConnective(cursor)) {
    const message =
      'A goal has at most one implies or iff. Give each step a prove line of its own.';
    throw new SourceError(cursor.here, message);
  }
  return { premise: { formula, connective }, conclusion };
}

export function parseFormula(cursor: Cursor, depth = 0): FormulaSyntax {
  const start = cursor.here;
  if (depth > LIMITS.nesting) throw tooDeep(start);
  const formulas = [parseAtom(cursor, depth)];
  while (cursor.accept('and')) formulas.push(parseAtom(cursor, depth));
  return formulas.length > 1 ? { kind: 'and', formulas, span: cursor.since(start) } : formulas[0];
}

/** No expression is a formula, so a bracket that ends an atom holds a formula or operands. */
function bracketEndsAtom(cursor: Cursor, ahead: number): boolean {
  if (!cursor.at('(', ahead)) return false;
  const after = cursor.closingAhead(ahead) + 1;
  const enders = ['and', 'implies', 'iff', ')', ',', ';'];
  return cursor.peek(after) === undefined || enders.some((symbol) => cursor.at(symbol, after));
}

function parseAtom(cursor: Cursor, depth: number): FormulaSyntax {
  const start = cursor.here;
  if (cursor.accept('exists')) {
    const binders = cursor.list(() => parseBinder(cursor));
    if (!cursor.accept(':')) cursor.expect('with', 'with or such that');
    const body = parseFormula(cursor, depth + 1);
    return { kind: 'exists', binders, body, span: cursor.since(start) };
  }
  if (bracketEndsAtom(cursor, 0)) {
    cursor.next();
    const formula = parseFormula(cursor, depth + 1);
    if (atConnective(cursor)) {
      throw new SourceError(cursor.here, 'implies and iff cannot stand inside a bracket.');
    }
    cursor.expect(')', 'the closing bracket');
    return formula;
  }
  const first = cursor.peek();
  if (first?.kind === 'name' && bracketEndsAtom(cursor, 1)) {
    first.role = 'property';
    const name = cursor.name('a property');
    const operands = cursor.tuple(() => parseExpression(cursor));
    return { kind: 'property', name, operands, span: cursor.since(start) };
  }
  return parseChain(cursor);
}

/** A name that is being given a meaning. */
export function parseNewName(cursor: Cursor, expected: string): NameAt {
  const token = cursor.peek();
  if (token && isReserved(token.text)) {
    throw new SourceError(
      token.span,
      `${cursor.quote(token.span)} is a keyword and cannot be a name.`,
    );
  }
  return cursor.name(expected);
}

export function parseType(cursor: Cursor): NonNullable<Binder['type']> {
  const from = cursor.name('the name of a space');
  cursor.expect('->', 'an arrow, as in A : U -> V');
  return { from, to: cursor.name('the name of a space') };
}

function parseBinder(cursor: Cursor): Binder {
  const name = parseNewName(cursor, 'the name of an operator');
  // In `∃X: A X = B` the colon stands for `with`. `X : U with` is a type that lacks its arrow.
  const hasType = cursor.at('->', 2) || cursor.at('with', 2);
  return hasType && cursor.accept(':') ? { name, type: parseType(cursor) } : { name };
}

function parseRelation(cursor: Cursor): Relation | undefined {
  const symbol = RELATIONS.get(cursor.peek()?.text ?? '');
  if (!symbol) return undefined;
  const { text, span } = cursor.next();
  if (text !== symbol) {
    const message = `${text} is read as ${symbol}, which allows the two sides to be equal.`;
    cursor.report.warn(span, message, { fixes: [replacement(span, symbol)] });
  }
  return { symbol, span };
}

function parseChain(cursor: Cursor): FormulaSyntax {
  const start = cursor.here;
  const sides = [parseExpression(cursor)];
  const relations: Relation[] = [];
  for (let relation = parseRelation(cursor); relation; relation = parseRelation(cursor)) {
    relations.push(relation);
    sides.push(parseExpression(cursor));
  }
  if (relations.length === 0) cursor.fail('=, <= or >=, or a property such as normal(A)');
  return { kind: 'chain', sides, relations, span: cursor.since(start) };
}
