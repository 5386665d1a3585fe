import type { NameAt } from '../outline.ts';
import type { Operand, Statement, StatementOf } from '../syntax/tree.ts';
import {
  functionToLatex,
  identifierToLatex,
  Typesetter,
  typeToLatex,
  type Reading,
} from './expression.ts';
import { textToLatex } from './text.ts';

const PROCEDURE_WORDS = /^(assumptions|all|total|adjoint)$/i;

function namesToLatex(names: readonly NameAt[]): string {
  return names.map(({ name }) => identifierToLatex(name)).join(', ');
}

function operandToLatex({ value, degree }: Operand, typesetter: Typesetter): string {
  const entries = degree?.map((entry) => typesetter.expression(entry));
  if (entries) return `${typesetter.expression(value)} \\colon (${entries.join(', ')})`;
  const isWord = value.kind === 'name' && PROCEDURE_WORDS.test(value.name);
  return isWord ? `\\text{${value.name}}` : typesetter.expression(value);
}

function idealToLatex(
  { name, sidedness, generators }: StatementOf<'ideal'>,
  typesetter: Typesetter,
): string {
  const list = generators
    .map((value) => operandToLatex({ value }, typesetter))
    .join(',\\allowbreak ');
  const kind = {
    'two-sided': 'ideal',
    right: 'right ideal',
    left: 'left ideal',
    subalgebra: 'subalgebra',
  };
  return `\\text{${kind[sidedness]} } ${identifierToLatex(name.name)} = (${list})`;
}

function orderToLatex({ items }: StatementOf<'order'>, typesetter: Typesetter): string {
  const pieces = items.map(({ letter, weight, block }, i) => {
    const sign = i === 0 ? '' : block > items[i - 1].block ? ' \\ll ' : ' < ';
    return sign + typesetter.expression(letter) + (weight === 1 ? '' : `{:}${weight}`);
  });
  return pieces.join('');
}

function computeToLatex(statement: StatementOf<'compute'>, typesetter: Typesetter): string {
  const { procedure, operands, maxDegree, byTags } = statement;
  const call = functionToLatex(
    procedure.name,
    operands.map((operand) => operandToLatex(operand, typesetter)),
  );
  const bound = maxDegree === undefined ? '' : `\\text{ up to degree } ${maxDegree}`;
  return call + bound + (byTags ? '\\text{ by tags}' : '');
}

/** In math mode. `assume`, `prove`, `let`, `define` and `compute` themselves are left out. */
export function statementToLatex(statement: Statement, reading: Reading): string | undefined {
  const typesetter = new Typesetter(reading);
  switch (statement.kind) {
    case 'title':
      return `\\text{${textToLatex(statement.value)}}`;
    case 'setting':
    case 'star':
      return `\\text{${statement.kind} ${statement.value}}`;
    case 'field':
      return statement.value === 0 ? '\\mathbb{Q}' : `\\mathbb{F}_{${statement.value}}`;
    case 'arrows':
      return `${namesToLatex(statement.names)} ${typeToLatex(statement)}`;
    case 'operators':
      return namesToLatex(statement.names);
    case 'space':
      return identifierToLatex(statement.name.name);
    case 'let':
      return `${identifierToLatex(statement.name.name)} := ${typesetter.expression(statement.value)}`;
    case 'define': {
      const head = functionToLatex(statement.name.name, [namesToLatex(statement.parameters)]);
      return `${head} \\;:\\Longleftrightarrow\\; ${typesetter.formula(statement.formula)}`;
    }
    case 'assume':
      return typesetter.formula(statement.formula);
    case 'prove':
      return typesetter.goal(statement);
    case 'order':
      return orderToLatex(statement, typesetter);
    case 'ideal':
      return idealToLatex(statement, typesetter);
    case 'compute':
      return computeToLatex(statement, typesetter);
    case 'unreadable':
      return undefined;
  }
}
