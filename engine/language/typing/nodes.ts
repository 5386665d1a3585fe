import { isZero, ZERO, type Rational } from '../../algebra/rational.ts';
import { spanOver, type Span } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { SourceError } from '../report.ts';
import { tooDeep } from '../syntax/cursor.ts';
import { childrenOf, someNode } from '../tree.ts';
import type { Expression, InverseKind } from '../worksheet.ts';
import type { Context } from './context.ts';
import type { Scope } from './scope.ts';

/** One level of written nesting makes at most this many levels of nodes. */
const NODES_PER_LEVEL = 4;

export const UNFIXED_SPACE =
  'Nothing fixes the space here, and each space has its own I. Multiply by an operator to choose one.';

/** Makes typed nodes in one scope, and reports those that do not fit the quiver. */
export class Nodes {
  private readonly context: Context;
  private readonly scope: Scope;

  constructor(context: Context, scope: Scope) {
    this.context = context;
    this.scope = scope;
  }

  make(expression: Expression): Expression {
    const { site } = this.scope;
    return this.context.node(site ? { ...expression, span: site } : expression, this.scope);
  }

  /** Also stands in for what has an error: it fits anywhere, so no second error follows. */
  zero(span: Span): Expression {
    return this.make({
      kind: 'scalar',
      value: ZERO,
      ...this.context.spaces.freshSignature(),
      span,
    });
  }

  scalar(value: Rational, span: Span): Expression {
    if (isZero(value)) return this.zero(span);
    const { declarations, spaces } = this.context;
    const p = declarations.field.characteristic;
    if (p > 0 && value.denominator % BigInt(p) === 0n) {
      throw new SourceError(
        this.scope.site ?? span,
        `This divides by ${p}, which is 0 in GF(${p}).`,
      );
    }
    const space = spaces.fresh();
    this.context.need(space, this.scope.site ?? this.scope.use ?? span, UNFIXED_SPACE);
    const inField = declarations.field.from(value);
    return this.make({ kind: 'scalar', value: inField, from: space, to: space, span });
  }

  product(factors: readonly Expression[], span: Span): Expression {
    if (factors.length === 1) return factors[0];
    let left = factors[0];
    for (const [i, right] of factors.entries()) {
      if (i > 0) this.requireComposable(left, right);
      const passesSpaceOn = right.kind === 'scalar' && right.from === right.to;
      if (!passesSpaceOn || left.kind === 'scalar') left = right;
    }
    const { from } = factors[factors.length - 1];
    return this.make({ kind: 'product', factors, from, to: factors[0].to, span });
  }

  sum(terms: readonly Expression[], span: Span): Expression {
    if (terms.length === 1) return terms[0];
    for (const term of terms.slice(1)) this.requireSameType(terms[0], term, 'added');
    return this.make({ kind: 'sum', terms, from: terms[0].from, to: terms[0].to, span });
  }

  adjoint(of: Expression, span: Span): Expression {
    this.context.pending.hasAdjoint = true;
    return this.make({ kind: 'adjoint', of, from: of.to, to: of.from, span });
  }

  inverse(kind: InverseKind, of: Expression, span: Span): Expression {
    const { context, scope } = this;
    if (someNode(of, (node) => node.kind === 'variable')) {
      const message =
        'This needs the inverse of an expression with a name bound by exists. ' +
        'Bind that inverse too, as in exists X, Y with pinv(Y, X).';
      context.report.error(scope.site ?? span, message);
    }
    if (kind === 'pinv') context.pending.hasAdjoint = true;
    if (kind === 'group') this.requireSquare(of, 'A group inverse', span);
    for (const space of [of.from, of.to]) context.need(space, scope.use ?? span, UNFIXED_SPACE);
    return this.make({ kind, of, from: of.to, to: of.from, span });
  }

  power(of: Expression, exponent: number, span: Span): Expression {
    if (Math.abs(exponent) !== 1) this.requireSquare(of, 'A power', span);
    const base = exponent < 0 ? this.inverse('inverse', of, span) : of;
    if (Math.abs(exponent) === 1) return base;
    this.context.need(of.from, this.scope.use ?? span, UNFIXED_SPACE);
    const { from, to } = base;
    return this.make({ kind: 'power', base, exponent: Math.abs(exponent), from, to, span });
  }

  /** A further use of a node is shared, yet counts against the limits as a copy would. */
  reuse(expression: Expression, span: Span, depth = this.scope.depth): Expression {
    const place = this.scope.use ?? span;
    if (depth > NODES_PER_LEVEL * LIMITS.nesting) throw tooDeep(place);
    this.context.budget.expand(1, place);
    for (const child of childrenOf(expression)) this.reuse(child, span, depth + 1);
    return expression;
  }

  requireSquare(of: Expression, what: string, span: Span): void {
    const { context } = this;
    const explain = (): string =>
      `${what} needs an operator from a space to itself, but ${this.describe(of)}.`;
    context.unify([of.from, of.to], span, this.scope, explain);
  }

  requireSameType(first: Expression, second: Expression, verb: 'added' | 'equal'): void {
    const { context, scope } = this;
    const explain = (): string =>
      `${this.describe(first)}, but ${this.describe(second)}, so they cannot be ${verb}.`;
    if (!context.unify([first.from, second.from], second.span, scope, explain)) return;
    context.unify([first.to, second.to], second.span, scope, explain);
  }

  private requireComposable(left: Expression, right: Expression): void {
    const { context } = this;
    const explain = (): string =>
      `${context.quote(right.span)} maps into ${context.spaces.describe(right.to)}, ` +
      `but ${context.quote(left.span)} starts from ${context.spaces.describe(left.from)}.`;
    const inOrder = left.span.start <= right.span.start;
    const span = inOrder ? spanOver(left.span, right.span) : spanOver(right.span, left.span);
    context.unify([left.from, right.to], span, this.scope, explain);
  }

  private describe(expression: Expression): string {
    const { context } = this;
    return `${context.quote(expression.span)} maps ${context.spaces.describeSignature(expression)}`;
  }
}
