import { ONE, rational } from '../../algebra/rational.ts';
import { spanOver, type Span } from '../diagnostic.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import { replacement, SourceError } from '../report.ts';
import { tooDeep, type Cursor } from './cursor.ts';
import { isSymbol, startsOperand } from './lexer.ts';
import { CLOSING } from './symbols.ts';
import type { ExpressionSyntax, Mark, Summand } from './tree.ts';

/*
 * sum     = signs product { signs product }
 * product = marked { ["*" | "·"] marked | "/" marked }
 * marked  = primary { mark }
 * primary = name | number | "(" sum ")" | "[" sum "," sum "]" | "\frac" primary primary
 */

const SIMPLE_MARKS = new Map<string, Exclude<Mark['kind'], 'power'>>([
  ['*', 'adjoint'],
  ['H', 'adjoint'],
  ['T', 'transpose'],
  ['⊤', 'transpose'],
  ['+', 'pinv'],
  ['†', 'pinv'],
  ['#', 'group'],
]);

export function parseExpression(cursor: Cursor): ExpressionSyntax {
  const start = cursor.here;
  const summands: Summand[] = [];
  do {
    summands.push({ negative: parseSigns(cursor), term: parseProduct(cursor) });
  } while (cursor.at('+') || cursor.at('-'));
  if (summands.length === 1 && !summands[0].negative) return summands[0].term;
  return { kind: 'sum', summands, span: cursor.since(start) };
}

/** Whether the signs multiply to a minus. */
function parseSigns(cursor: Cursor): boolean {
  let negative = false;
  while (cursor.at('+') || cursor.at('-')) negative = negative !== (cursor.next().text === '-');
  return negative;
}

function parseProduct(cursor: Cursor): ExpressionSyntax {
  const start = cursor.here;
  const factors = [parseMarked(cursor)];
  for (;;) {
    if (cursor.accept('*') ?? cursor.accept('·')) {
      factors.push(parseSigned(cursor));
    } else if (cursor.at('/')) {
      factors.push(parseDivisor(cursor));
    } else if (startsOperand(cursor.peek())) {
      refuseAdjacentNumbers(cursor, factors[factors.length - 1]);
      factors.push(parseMarked(cursor));
    } else {
      break;
    }
  }
  return factors.length > 1 ? { kind: 'product', factors, span: cursor.since(start) } : factors[0];
}

/** `1 000` and `1½` would be read as products. */
function refuseAdjacentNumbers(cursor: Cursor, previous: ExpressionSyntax): void {
  const last = previous.kind === 'divisor' ? previous.of : previous;
  if (last.kind !== 'number' || (cursor.peek()?.kind !== 'number' && !cursor.at('\\frac'))) return;
  const message = 'Two numbers follow each other. Write one number, or put * or + between them.';
  throw new SourceError(spanOver(last.span, cursor.here), message);
}

function parseDivisor(cursor: Cursor): ExpressionSyntax {
  const before = [cursor.peek(-3), cursor.peek(-2), cursor.peek(-1)].map((token) => token?.text);
  const slash = cursor.next();
  const of = parseSigned(cursor);
  const span = cursor.since(slash.span);
  if (!slash.spaced && /\^-?1$/.test(before.join(''))) {
    cursor.report.warn(
      span,
      'This divides the power, and is no part of the exponent: there are no roots.',
    );
  }
  return { kind: 'divisor', of, span };
}

function parseSigned(cursor: Cursor): ExpressionSyntax {
  const minus = cursor.accept('-');
  const term = parseMarked(cursor);
  return minus ? negation(term, cursor.since(minus.span)) : term;
}

function negation(term: ExpressionSyntax, span: Span): ExpressionSyntax {
  return { kind: 'sum', summands: [{ negative: true, term }], span };
}

export function parseMarked(cursor: Cursor): ExpressionSyntax {
  const base = parsePrimary(cursor);
  const marks: Mark[] = [];
  for (;;) {
    const isPostfixStar = cursor.at('*') && !cursor.peek()?.spaced && base.kind !== 'number';
    if (isPostfixStar) marks.push(parseStar(cursor));
    else if (cursor.at('†')) marks.push({ kind: 'pinv', span: cursor.next().span });
    else if (cursor.at('^')) marks.push(...parseSuperscript(cursor));
    else break;
    if (marks.length > LIMITS.nesting) throw tooDeep(marks[LIMITS.nesting].span);
  }
  return marks.length > 0 ? { kind: 'marked', base, marks, span: cursor.since(base.span) } : base;
}

/** A `*` with no space before it. */
function parseStar(cursor: Cursor): Mark {
  const { span } = cursor.next();
  const after = cursor.peek(cursor.at('-', 1) ? 2 : 1);
  if (cursor.at('*') && !cursor.peek()?.spaced && startsOperand(after) && !after?.spaced) {
    const stars = spanOver(span, cursor.here);
    const message = '** could be a power, or an adjoint and a product. Write A^2 or A^* B.';
    const fixes = [replacement(stars, '^'), replacement(stars, '^* ')];
    throw new SourceError(stars, message, { fixes });
  }
  const isGlued = startsOperand(cursor.peek()) && !cursor.peek()?.spaced;
  if (isGlued) return { kind: 'glued-star', span };
  return { kind: 'adjoint', span, beforeOperand: cursor.at('-') || startsOperand(cursor.peek()) };
}

/** `^*`, `^3`, `^{-1}`, `^(k+1)`, or several marks in one bracket, as in `^{\dagger *}`. */
function parseSuperscript(cursor: Cursor): Mark[] {
  const caret = cursor.next().span;
  refusePenroseIndices(cursor, caret);
  const isBracketed = cursor.at('{') || cursor.at('(');
  const skipped = isBracketed ? 1 : 0;
  const minus = cursor.at('-', skipped) ? 1 : 0;
  const count = isBracketed ? cursor.closingAhead(0) - 1 - minus : 1;
  const kinds = Array.from({ length: Math.min(count, LIMITS.nesting + 1) }, (_, i) =>
    SIMPLE_MARKS.get(cursor.peek(skipped + minus + i)?.text ?? ''),
  );
  const isInverseAdjoint = count === 1 && (kinds[0] === 'adjoint' || kinds[0] === 'transpose');
  if (count === 0 || kinds.includes(undefined) || (minus && !isInverseAdjoint)) {
    const exponent = parseExponent(cursor);
    return [{ kind: 'power', exponent, span: cursor.since(caret) }];
  }
  for (let i = 0; i < count + minus + 2 * skipped; i++) cursor.next().role = 'mark';
  const span = cursor.since(caret);
  if (!isBracketed && cursor.peek()?.kind === 'number' && !cursor.peek()?.spaced) {
    const message =
      'A number directly after a mark could be a power or a factor. Write ^2, or 2 A.';
    throw new SourceError(spanOver(span, cursor.here), message);
  }
  const marks = kinds.flatMap((kind): Mark[] => (kind ? [{ kind, span }] : []));
  const exponent = negation({ kind: 'number', value: ONE, text: '1', span }, span);
  return minus ? [{ kind: 'power', exponent, span }, ...marks] : marks;
}

/** Papers write `A^{(1)}` and `A^{(1,3)}` for inverses that meet those Penrose equations. */
function refusePenroseIndices(cursor: Cursor, caret: Span): void {
  const isIndex = /^[1-4]$/.test(cursor.peek(2)?.text ?? '');
  const isList = isIndex && (cursor.at(')', 3) || cursor.at(',', 3));
  if (!isList || !cursor.at('{') || !cursor.at('(', 1)) return;
  const message =
    'This could be a power or a generalised inverse. Write a power without the round brackets, ' +
    'or name the inverse, as in inner(X, A).';
  throw new SourceError(spanOver(caret, cursor.peek(3)!.span), message);
}

function parseExponent(cursor: Cursor): ExpressionSyntax {
  const minus = cursor.accept('-');
  if (!startsOperand(cursor.peek())) cursor.fail('an exponent or one of *, + and # after ^');
  const exponent = parsePrimary(cursor);
  return minus ? negation(exponent, cursor.since(minus.span)) : exponent;
}

function parsePrimary(cursor: Cursor): ExpressionSyntax {
  if (!startsOperand(cursor.peek())) cursor.fail('an operator, a number or a bracket');
  const token = cursor.next();
  const { kind, text, span, ends } = token;
  if (kind === 'name' && text.length > LIMITS.wordLength) {
    throw new SourceError(
      span,
      `A run of names has at most ${formatLimit(LIMITS.wordLength)} characters.`,
    );
  }
  if (kind === 'name') return { kind: 'name', name: text, span, ends };
  if (kind === 'number') return numberSyntax(text, span);
  if (isSymbol(token, '\\frac')) return parseFraction(cursor, span);
  const inside = parseExpression(cursor);
  const right = text === '[' && cursor.accept(',') ? parseExpression(cursor) : undefined;
  cursor.expect(CLOSING.get(text) ?? ')', 'the closing bracket');
  if (right) return { kind: 'commutator', left: inside, right, span: cursor.since(span) };
  return { kind: 'bracket', inside, span: cursor.since(span) };
}

function numberSyntax(text: string, span: Span): ExpressionSyntax {
  if (text.length > LIMITS.digits) {
    throw new SourceError(span, `A number has at most ${formatLimit(LIMITS.digits)} digits.`);
  }
  const [whole, decimals = ''] = text.split('.');
  const value = rational(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
  return { kind: 'number', value, text, span };
}

function parseFraction(cursor: Cursor, start: Span): ExpressionSyntax {
  const [numerator, of] = parseFractionParts(cursor);
  const span = cursor.since(start);
  const factors = [numerator, { kind: 'divisor', of, span: of.span } as const];
  return { kind: 'bracket', inside: { kind: 'product', factors, span }, isFraction: true, span };
}

/** As in LaTeX, a part without braces is one digit: `\frac12`. */
function parseFractionParts(cursor: Cursor): ExpressionSyntax[] {
  const parts: ExpressionSyntax[] = [];
  while (parts.length < 2) {
    const digits = cursor.peek()?.text ?? '';
    if (cursor.at('{')) {
      parts.push(parsePrimary(cursor));
    } else if (/^\d+$/.test(digits) && parts.length + digits.length <= 2) {
      const { span } = cursor.next();
      parts.push(...[...digits].map((digit) => numberSyntax(digit, span)));
    } else {
      cursor.fail('the two parts of the fraction in braces');
    }
  }
  return parts;
}
