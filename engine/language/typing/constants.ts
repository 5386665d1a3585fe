import { QQ, type Field } from '../../algebra/field.ts';
import { isZero, ONE, ZERO, type Rational } from '../../algebra/rational.ts';
import type { Span } from '../diagnostic.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import { SourceError } from '../report.ts';
import type { ExpressionSyntax, Mark, NameSyntax } from '../syntax/tree.ts';
import type { Context } from './context.ts';
import { deeper, expansionScope, type Scope } from './scope.ts';

/** The exponent that a number stands for. */
export function exponentOf({ numerator, denominator }: Rational, span: Span): number {
  if (denominator !== 1n) {
    throw new SourceError(
      span,
      'An exponent is a whole number. For a root of A, declare R and assume R R = A.',
    );
  }
  if (Math.abs(Number(numerator)) > LIMITS.exponent) {
    throw new SourceError(span, `An exponent is at most ${formatLimit(LIMITS.exponent)}.`);
  }
  return Number(numerator);
}

/** Evaluates expressions that are made of numbers alone, over QQ whatever the field is. */
export class Constants {
  private readonly context: Context;
  private readonly numbers: Field;

  constructor(context: Context) {
    this.context = context;
    this.numbers = context.budget.meter(QQ);
  }

  /** Undefined if an operator, or `I`, occurs. */
  valueOf(syntax: ExpressionSyntax, scope: Scope): Rational | undefined {
    const { budget } = this.context;
    budget.place = scope.use ?? syntax.span;
    if (scope.use) budget.expand(1, scope.use);
    switch (syntax.kind) {
      case 'number':
        return syntax.value;
      case 'name':
        return this.named(syntax, scope);
      case 'bracket':
        return this.valueOf(syntax.inside, deeper(scope, syntax.span));
      case 'divisor': {
        const divisor = this.valueOf(syntax.of, scope);
        return divisor && this.reciprocal(divisor, scope.site ?? syntax.span);
      }
      case 'product':
        return fold(syntax.factors, ONE, (product, factor) => {
          const value = this.valueOf(factor, scope);
          return value && this.numbers.multiply(product, value);
        });
      case 'sum':
        return fold(syntax.summands, ZERO, (sum, { negative, term }) => {
          const value = this.valueOf(term, scope);
          return value && this.numbers[negative ? 'subtract' : 'add'](sum, value);
        });
      case 'marked': {
        const base = this.valueOf(syntax.base, scope);
        return base && fold(syntax.marks, base, (value, mark) => this.marked(value, mark, scope));
      }
      case 'commutator':
        return undefined;
    }
  }

  private named({ name, span }: NameSyntax, scope: Scope): Rational | undefined {
    const local = scope.locals.get(name);
    if (local) return local.kind === 'number' ? local.value : undefined;
    const abbreviation = scope.isBuiltIn ? undefined : this.context.declarations.lets.get(name);
    return abbreviation && this.valueOf(abbreviation.value, expansionScope(scope, name, span));
  }

  private reciprocal(value: Rational, span: Span): Rational {
    if (isZero(value)) throw new SourceError(span, 'This divides by 0.');
    return this.numbers.divide(ONE, value);
  }

  /** A number is its own adjoint, so both readings of `(1/2)*A` agree. */
  private marked(value: Rational, mark: Mark, scope: Scope): Rational | undefined {
    if (mark.kind === 'pinv' || mark.kind === 'group') return undefined;
    if (mark.kind !== 'power') return value;
    const written = this.valueOf(mark.exponent, deeper(scope, mark.span));
    if (!written) return undefined;
    const span = scope.site ?? mark.span;
    const exponent = exponentOf(written, span);
    const base = exponent < 0 ? this.reciprocal(value, span) : value;
    let power = ONE;
    for (const bit of Math.abs(exponent).toString(2)) {
      power = this.numbers.multiply(power, power);
      if (bit === '1') power = this.numbers.multiply(power, base);
    }
    return power;
  }
}

/** Stops at the first step that gives nothing. */
function fold<Item>(
  items: readonly Item[],
  initial: Rational,
  step: (value: Rational, item: Item) => Rational | undefined,
): Rational | undefined {
  let value: Rational | undefined = initial;
  for (let i = 0; value && i < items.length; i++) value = step(value, items[i]);
  return value;
}
