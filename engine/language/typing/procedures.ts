import type { Rational } from '../../algebra/rational.ts';
import type { Span } from '../diagnostic.ts';
import type { NameAt } from '../outline.ts';
import { SourceError } from '../report.ts';
import { closest, misspelt } from '../suggest.ts';
import type { ExpressionSyntax, Operand, StatementOf } from '../syntax/tree.ts';
import { PROCEDURES } from '../vocabulary.ts';
import type { Expression, IdealKind } from '../worksheet.ts';
import type { Context } from './context.ts';
import { ASSUMPTIONS } from './declarations.ts';
import type { Expressions } from './expressions.ts';
import { TOP_SCOPE } from './scope.ts';

export type IdealReference = NameAt & Readonly<{ kind: 'ideal'; sidedness: IdealKind }>;

export type Generator = Expression | IdealReference;

export type Grading = Readonly<
  | { kind: 'total' }
  | { kind: 'adjoint'; neutral: readonly Expression[] }
  | { kind: 'matrix'; rows: readonly Readonly<{ letter: Expression; degree: Rational[] }>[] }
>;

export type TypedProcedure = Readonly<{ ideal: IdealReference }> &
  Readonly<
    | { name: 'basis' | 'monomials' | 'dimension' }
    | { name: 'normal_form'; expression: Expression }
    | { name: 'eliminate'; letters: readonly Expression[] }
    | { name: 'right_basis' | 'left_basis'; all: boolean }
    | { name: 'intersect'; other: IdealReference }
    | { name: 'homogeneous'; grading: Grading }
  >;

const TWO_SIDED: readonly IdealKind[] = ['two-sided'];
const IDEALS: readonly IdealKind[] = ['two-sided', 'right', 'left'];
const ANY_KIND: readonly IdealKind[] = [...IDEALS, 'subalgebra'];

/** The least and the greatest number of operands. */
const OPERAND_COUNTS: Readonly<Record<TypedProcedure['name'], readonly [number, number]>> = {
  basis: [1, 1],
  monomials: [1, 1],
  dimension: [1, 1],
  normal_form: [1, 2],
  eliminate: [2, Infinity],
  right_basis: [1, 2],
  left_basis: [1, 2],
  intersect: [2, 2],
  homogeneous: [2, Infinity],
};

function isProcedure(name: string): name is TypedProcedure['name'] {
  return Object.hasOwn(OPERAND_COUNTS, name);
}

function describeKind(kind: IdealKind): string {
  return kind === 'subalgebra' ? 'a subalgebra' : `a ${kind} ideal`;
}

function isWord({ value, degree }: Operand, word: string): boolean {
  return degree === undefined && value.kind === 'name' && value.name.toLowerCase() === word;
}

function withoutDegree({ value, degree }: Operand): ExpressionSyntax {
  if (degree) throw new SourceError(value.span, 'This operand takes no degree.');
  return value;
}

/** Types the lists of generators and the operands of `compute`. */
export class Procedures {
  private readonly context: Context;
  private readonly expressions: Expressions;

  constructor(context: Context, expressions: Expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  generators({ name, sidedness, generators }: StatementOf<'ideal'>): Generator[] {
    return generators.map((syntax) => {
      const reference = this.reference(syntax);
      if (!reference) return this.expressions.read(syntax, TOP_SCOPE);
      if (this.context.isDeclared(reference.name, TOP_SCOPE)) {
        const message = `${reference.name} names both an operator and a list of generators. Rename one of them.`;
        throw new SourceError(syntax.span, message);
      }
      if (reference.sidedness === sidedness) return reference;
      const message =
        `${reference.name} is ${describeKind(reference.sidedness)}, ` +
        `and so cannot be listed in ${name.name}, ${describeKind(sidedness)}.`;
      throw new SourceError(syntax.span, message);
    });
  }

  procedure({ procedure, operands }: StatementOf<'compute'>): TypedProcedure {
    const name = procedure.name.toLowerCase();
    if (!isProcedure(name)) {
      const names = Object.keys(OPERAND_COUNTS);
      const suggestion = closest(name, names);
      const list = suggestion ? '' : ` There are ${names.join(', ')}.`;
      throw misspelt(procedure.span, `There is no procedure ${procedure.name}.${list}`, suggestion);
    }
    const [least, most] = OPERAND_COUNTS[name];
    if (operands.length < least || operands.length > most) {
      const usage = PROCEDURES.find((entry) => entry.name === name)?.signature;
      throw new SourceError(
        procedure.span,
        `${name} has the wrong number of operands. Write ${usage}.`,
      );
    }
    return this.withOperands(name, operands, procedure.span);
  }

  private withOperands(
    name: TypedProcedure['name'],
    operands: readonly Operand[],
    span: Span,
  ): TypedProcedure {
    const [first, ...rest] = operands;
    switch (name) {
      case 'basis':
      case 'monomials':
        return { name, ideal: this.ideal(first, IDEALS) };
      case 'dimension':
        return { name, ideal: this.ideal(first, TWO_SIDED) };
      case 'normal_form': {
        const modulo = rest[0] ?? { value: { kind: 'name', name: ASSUMPTIONS, span } };
        return { name, expression: this.expression(first), ideal: this.ideal(modulo, IDEALS) };
      }
      case 'eliminate':
        return {
          name,
          ideal: this.ideal(first, IDEALS),
          letters: rest.map((operand) => this.expression(operand)),
        };
      case 'right_basis':
      case 'left_basis':
        if (rest[0] && !isWord(rest[0], 'all')) {
          throw new SourceError(
            rest[0].value.span,
            `The second operand of ${name} can only be all.`,
          );
        }
        return { name, ideal: this.ideal(first, TWO_SIDED), all: rest.length > 0 };
      case 'intersect': {
        const ideal = this.ideal(first, ANY_KIND);
        return { name, ideal, other: this.ideal(rest[0], partnersOf(ideal.sidedness)) };
      }
      case 'homogeneous':
        return { name, ideal: this.ideal(first, TWO_SIDED), grading: this.grading(rest) };
    }
  }

  private expression(operand: Operand): Expression {
    return this.expressions.read(withoutDegree(operand), TOP_SCOPE);
  }

  private reference(syntax: ExpressionSyntax): IdealReference | undefined {
    if (syntax.kind !== 'name') return undefined;
    const { name, span } = syntax;
    if (name.toLowerCase() === ASSUMPTIONS) {
      return { kind: 'ideal', name: ASSUMPTIONS, span, sidedness: 'two-sided' };
    }
    const sidedness = this.context.declarations.ideals.get(name)?.sidedness;
    if (sidedness) this.context.note(syntax, 'ideal');
    return sidedness && { kind: 'ideal', name, span, sidedness };
  }

  private ideal(operand: Operand, allowed: readonly IdealKind[]): IdealReference {
    const syntax = withoutDegree(operand);
    const { span } = syntax;
    if (syntax.kind !== 'name') {
      throw new SourceError(span, 'Expected the name of an ideal. Name one with ideal J = (…).');
    }
    const { name } = syntax;
    const reference = this.reference(syntax);
    if (reference && allowed.includes(reference.sidedness)) return reference;
    if (reference) {
      const needed = allowed.map(describeKind).join(' or ');
      throw new SourceError(
        span,
        `${name} is ${describeKind(reference.sidedness)}, but this needs ${needed}.`,
      );
    }
    if (this.context.excuses(name)) return { kind: 'ideal', name, span, sidedness: allowed[0] };
    const names = this.context.report.isFull ? [] : this.context.declarations.ideals.keys();
    throw misspelt(
      span,
      `There is no ideal ${this.context.quote(span)}.`,
      closest(name, [ASSUMPTIONS, ...names]),
    );
  }

  private grading(operands: readonly Operand[]): Grading {
    const [first, ...rest] = operands;
    if (isWord(first, 'total') && rest.length === 0) return { kind: 'total' };
    if (isWord(first, 'adjoint')) {
      return { kind: 'adjoint', neutral: rest.map((operand) => this.expression(operand)) };
    }
    const rows = operands.map(({ value, degree }) => {
      if (!degree?.length) {
        throw new SourceError(
          value.span,
          'Expected total, adjoint, or degrees such as a: (1, 0), b: (0, -1).',
        );
      }
      if (degree.length !== first.degree?.length) {
        const message = `This degree has length ${degree.length}, but the first has length ${first.degree?.length}.`;
        throw new SourceError(value.span, message);
      }
      return {
        letter: this.expressions.read(value, TOP_SCOPE),
        degree: degree.map((entry) => this.number(entry)),
      };
    });
    return { kind: 'matrix', rows };
  }

  private number(syntax: ExpressionSyntax): Rational {
    const value = this.expressions.constants.valueOf(syntax, TOP_SCOPE);
    if (!value) throw new SourceError(syntax.span, 'A degree is made of rational numbers.');
    return value;
  }
}

/** The kinds that this kind can be intersected with. */
function partnersOf(kind: IdealKind): readonly IdealKind[] {
  if (kind === 'two-sided') return ANY_KIND;
  return kind === 'subalgebra' ? TWO_SIDED : ['two-sided', kind];
}
