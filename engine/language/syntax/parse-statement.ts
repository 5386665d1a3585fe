import { isCharacteristic } from '../../algebra/field.ts';
import type { NameAt } from '../outline.ts';
import { replacement, SourceError } from '../report.ts';
import type { IdealKind } from '../worksheet.ts';
import type { Cursor } from './cursor.ts';
import { wordOf } from './lexer.ts';
import { parseExpression, parseMarked } from './parse-expression.ts';
import { atConnective, parseFormula, parseGoal, parseNewName, parseType } from './parse-formula.ts';
import type { FormulaSyntax, Operand, OrderItem, StatementBody } from './tree.ts';

type Parser = (cursor: Cursor) => StatementBody;

/** By first keyword, which has been read. */
export const STATEMENT_PARSERS: Readonly<Record<string, Parser>> = {
  title: parseTitle,
  operators: (cursor) => ({ kind: 'operators', names: parseOperatorNames(cursor) }),
  space: parseSpace,
  let: parseLet,
  assume: (cursor) => ({ kind: 'assume', formula: parseConjunction(cursor, 'An assumption') }),
  prove: (cursor) => ({ kind: 'prove', ...parseGoal(cursor) }),
  define: parseDefine,
  setting: (cursor) => ({
    kind: 'setting',
    value: cursor.expectKeyword('hilbert', 'matrices', 'ring'),
  }),
  star: (cursor) => ({ kind: 'star', value: cursor.expectKeyword('product', 'adjoint') }),
  field: parseField,
  order: parseOrder,
  ideal: (cursor) => parseIdeal(cursor, 'two-sided'),
  right: (cursor) => parseIdeal(cursor, 'right'),
  left: (cursor) => parseIdeal(cursor, 'left'),
  subalgebra: (cursor) => parseIdeal(cursor, 'subalgebra'),
  compute: parseCompute,
};

function parseTitle(cursor: Cursor): StatementBody {
  const lines: string[] = [];
  while (cursor.peek()) lines.push(cursor.next().text);
  const text = lines
    .join(' ')
    .replace(/[\u200B\u2060]/g, '')
    .trim()
    .replace(/^:|(?<!\.)[.;]$/g, '');
  return { kind: 'title', value: text.replace(/\s+/g, ' ').trim().normalize() };
}

function parseOperatorNames(cursor: Cursor): NameAt[] {
  const names = cursor.list(() => parseNewName(cursor, 'the name of an operator'));
  if (cursor.peek()?.kind === 'name') cursor.fail('a comma between the names');
  return names;
}

export function parseArrows(cursor: Cursor): StatementBody {
  const names = parseOperatorNames(cursor);
  cursor.expect(':', 'a colon, as in A : U -> V');
  return { kind: 'arrows', names, ...parseType(cursor) };
}

function parseCoordinate(cursor: Cursor): number {
  const sign = cursor.accept('-') ? -1 : 1;
  const value = cursor.peek()?.kind === 'number' ? Number(cursor.peek()?.text) : NaN;
  if (!Number.isFinite(value)) cursor.fail('a coordinate, as in (120, 40)');
  cursor.next();
  return sign * value;
}

function parseSpace(cursor: Cursor): StatementBody {
  const name = cursor.name('the name of a space');
  if (!cursor.peek()) return { kind: 'space', name };
  cursor.expectKeyword('at');
  const start = cursor.expect('(', 'a position, as in (120, 40)').span;
  const x = parseCoordinate(cursor);
  cursor.expect(',', 'a comma between the coordinates');
  const y = parseCoordinate(cursor);
  cursor.expect(')', 'the closing bracket');
  return { kind: 'space', name, at: { x, y, span: cursor.since(start) } };
}

function expectDefiningSign(cursor: Cursor, usual: string): void {
  if (!cursor.accept(':=')) cursor.expect('=', usual);
}

function parseLet(cursor: Cursor): StatementBody {
  const name = parseNewName(cursor, 'a name for the abbreviation');
  expectDefiningSign(cursor, '=');
  return { kind: 'let', name, value: parseExpression(cursor) };
}

function parseConjunction(cursor: Cursor, subject: string): FormulaSyntax {
  const formula = parseFormula(cursor);
  if (!atConnective(cursor)) return formula;
  throw new SourceError(cursor.here, `${subject} cannot contain implies or iff; only a goal can.`);
}

function parseDefine(cursor: Cursor): StatementBody {
  const token = cursor.peek();
  const name = parseNewName(cursor, 'a name for the property');
  if (token) token.role = 'property';
  const parameters = cursor.tuple(() => parseNewName(cursor, 'the name of a parameter'));
  expectDefiningSign(cursor, ':=');
  return { kind: 'define', name, parameters, formula: parseConjunction(cursor, 'A definition') };
}

function parseField(cursor: Cursor): StatementBody {
  if (cursor.acceptKeyword('qq') || cursor.acceptKeyword('q')) return { kind: 'field', value: 0 };
  if (!cursor.acceptKeyword('gf')) cursor.fail('QQ, or GF(p) for a prime p');
  cursor.expect('(', 'a prime in brackets, as in GF(32003)');
  const value = Number(cursor.peek()?.text);
  if (!Number.isInteger(value) || value < 2 || !isCharacteristic(value)) {
    cursor.fail('a prime below 2^31');
  }
  cursor.next();
  cursor.expect(')', 'the closing bracket after the digits of a prime');
  return { kind: 'field', value };
}

function parseOrder(cursor: Cursor): StatementBody {
  const items: OrderItem[] = [];
  let block = 0;
  do {
    if (cursor.at('<<', -1)) block++;
    const letter = parseMarked(cursor);
    const weight = cursor.accept(':') ? cursor.wholeNumber('a weight', 1) : 1;
    items.push({ letter, weight, block });
  } while (cursor.accept('<') ?? cursor.accept('<<'));
  if (cursor.peek()) cursor.fail('< or << before the next greater operator');
  return { kind: 'order', items };
}

function parseIdeal(cursor: Cursor, sidedness: IdealKind): StatementBody {
  if (sidedness === 'left' || sidedness === 'right') cursor.expectKeyword('ideal');
  const name = cursor.name('a name for the list of generators');
  expectDefiningSign(cursor, '=');
  return {
    kind: 'ideal',
    sidedness,
    name,
    generators: cursor.tuple(() => parseExpression(cursor)),
  };
}

function parseOperand(cursor: Cursor): Operand {
  const value = parseExpression(cursor);
  if (!cursor.accept(':')) return { value };
  const entry = (): Operand['value'] => parseExpression(cursor);
  return { value, degree: cursor.at('(') ? cursor.tuple(entry) : [entry()] };
}

function parseDegreeBound(cursor: Cursor): number | undefined {
  if (!cursor.acceptKeyword('up')) return undefined;
  cursor.expectKeyword('to');
  cursor.expectKeyword('degree');
  return cursor.wholeNumber('a degree', 0);
}

function parseCompute(cursor: Cursor): StatementBody {
  const token = cursor.peek();
  const procedure = cursor.name('a procedure, such as basis(J)');
  if (token) token.role = 'property';
  if (wordOf(cursor.peek()) !== undefined && cursor.at('(', 1)) {
    const span = { start: procedure.span.end, end: cursor.here.start };
    const message = 'The name of a procedure is one word, such as normal_form.';
    throw new SourceError(procedure.span, message, {
      fixes: [replacement(span, '_', 'Join the words')],
    });
  }
  const operands = cursor.tuple(() => parseOperand(cursor));
  let maxDegree = parseDegreeBound(cursor);
  const byTags = cursor.acceptKeyword('by') && cursor.expectKeyword('tags') === 'tags';
  maxDegree ??= parseDegreeBound(cursor);
  if (cursor.peek()?.kind === 'name') cursor.fail('up to degree N, by tags, or nothing more');
  return { kind: 'compute', procedure, operands, maxDegree, byTags };
}
