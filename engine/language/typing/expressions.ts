import { MINUS_ONE, ONE } from '../../algebra/rational.ts';
import { spanOver, type Span } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import type { NameAt } from '../outline.ts';
import { clip, replacement, SourceError } from '../report.ts';
import type { ExpressionSyntax, Mark, NameSyntax } from '../syntax/tree.ts';
import type { Expression } from '../worksheet.ts';
import { Constants, exponentOf } from './constants.ts';
import type { Context } from './context.ts';
import { Nodes } from './nodes.ts';
import { deeper, expansionScope, type Binding, type Scope } from './scope.ts';
import { locateParts, splitAroundUnknown, splits } from './split.ts';
import { reportGluedStar } from './star.ts';
import { suggestName } from './undeclared.ts';

type Syntax<Kind extends ExpressionSyntax['kind']> = Extract<ExpressionSyntax, { kind: Kind }>;

/** Each name of a run costs what a written symbol does, of which the limit allows fewer. */
const STEPS_PER_PART = LIMITS.work / LIMITS.symbols;

/** Resolves the names of written expressions, expands `let` names, and checks the types. */
export class Expressions {
  readonly constants: Constants;
  private readonly context: Context;

  constructor(context: Context) {
    this.context = context;
    this.constants = new Constants(context);
  }

  read(syntax: ExpressionSyntax, scope: Scope): Expression {
    const factors = this.factors(syntax, scope);
    const product = this.nodes(scope).product(factors, syntax.span);
    const isPath = syntax.kind !== 'sum' && syntax.kind !== 'bracket';
    if (isPath && !scope.use) this.context.writtenProducts.push(product);
    return product;
  }

  private nodes(scope: Scope): Nodes {
    return new Nodes(this.context, scope);
  }

  /** A run such as `AXB` gives several factors. */
  private factors(syntax: ExpressionSyntax, scope: Scope): Expression[] {
    const { span } = syntax;
    switch (syntax.kind) {
      case 'number':
        return [this.nodes(scope).scalar(syntax.value, span)];
      case 'name':
        return this.run(syntax, scope);
      case 'product':
        return syntax.factors.flatMap((factor) => this.factors(factor, scope));
      case 'sum':
        return [this.sum(syntax, scope)];
      case 'bracket':
        return [this.placed(this.read(syntax.inside, deeper(scope, span)), { span }, scope)];
      case 'divisor':
        return [this.divisor(syntax, scope)];
      case 'commutator':
        return [this.commutator(syntax, deeper(scope, span))];
      case 'marked':
        return this.marked(syntax, scope);
    }
  }

  /** The same node, at the place of the bracket or the `let` name that stands for it. */
  private placed(
    node: Expression,
    place: Pick<Expression, 'span' | 'abbreviation'>,
    scope: Scope,
  ): Expression {
    return this.nodes(scope).make({ ...node, ...place });
  }

  private negated(term: Expression, scope: Scope): Expression {
    const nodes = this.nodes(scope);
    return nodes.product([nodes.scalar(MINUS_ONE, term.span), term], term.span);
  }

  private sum({ summands, span }: Syntax<'sum'>, scope: Scope): Expression {
    const terms = summands.map(({ negative, term }) => {
      const value = this.read(term, scope);
      return negative ? this.negated(value, scope) : value;
    });
    return this.nodes(scope).sum(terms, span);
  }

  private commutator(syntax: Syntax<'commutator'>, scope: Scope): Expression {
    const { span } = syntax;
    const nodes = this.nodes(scope);
    const [left, right] = [this.read(syntax.left, scope), this.read(syntax.right, scope)];
    for (const operand of [left, right]) nodes.requireSquare(operand, 'A commutator', span);
    const swapped = nodes.product([nodes.reuse(right, span), nodes.reuse(left, span)], span);
    return nodes.sum([nodes.product([left, right], span), this.negated(swapped, scope)], span);
  }

  private divisor(syntax: Syntax<'divisor'>, scope: Scope): Expression {
    const value = this.constants.valueOf(syntax, scope);
    if (!value)
      this.refuseOperator(syntax.of, scope, 'Only a number can divide. Write A B^-1 or B^-1 A.');
    return this.nodes(scope).scalar(value ?? ONE, syntax.span);
  }

  /** In a trial it may yet be a number, and only its names are checked. */
  private refuseOperator(syntax: ExpressionSyntax, scope: Scope, message: string): void {
    if (scope.isTrial) this.read(syntax, deeper(scope, syntax.span));
    else this.context.report.error(scope.site ?? syntax.span, message);
  }

  private marked(syntax: Syntax<'marked'>, scope: Scope): Expression[] {
    const value = this.constants.valueOf(syntax, scope);
    if (value) return [this.nodes(scope).scalar(value, syntax.span)];
    const factors = this.factors(syntax.base, deeper(scope, syntax.span, syntax.marks.length));
    const last = factors.length - 1;
    for (const mark of syntax.marks) factors[last] = this.mark(factors[last], mark, scope);
    return factors;
  }

  private mark(base: Expression, mark: Mark, scope: Scope): Expression {
    const nodes = this.nodes(scope);
    const span = spanOver(base.span, mark.span);
    switch (mark.kind) {
      case 'pinv':
      case 'group':
        return nodes.inverse(mark.kind, base, span);
      case 'power':
        return nodes.power(base, this.exponent(mark.exponent, scope), span);
      case 'glued-star':
        return this.gluedStar(base, mark.span, scope);
      default:
        if (mark.beforeOperand && this.context.declarations.star === 'product') {
          const message =
            'This * is an adjoint, even with star product. A product is A*B or A * B.';
          const fixes = [
            replacement(mark.span, '^*'),
            replacement(mark.span, ' *', 'Write a product'),
          ];
          this.context.report.warn(mark.span, message, { fixes });
        }
        this.refuseNumberAsMark(mark.span, scope);
        if (!scope.use) this.context.firstMarks[mark.kind] ??= mark.span;
        return nodes.adjoint(base, span);
    }
  }

  private refuseNumberAsMark(span: Span, scope: Scope): void {
    const letter = ['T', 'H'].find((name) => scope.locals.get(name)?.kind === 'number');
    if (!letter || !this.context.quote(span).includes(letter)) return;
    throw new SourceError(
      span,
      `^${letter} is the adjoint. Give the number ${letter} another name.`,
    );
  }

  private gluedStar(base: Expression, span: Span, scope: Scope): Expression {
    const { declarations, report } = this.context;
    if (declarations.star === 'product') return base;
    if (declarations.star === 'adjoint') return this.mark(base, { kind: 'adjoint', span }, scope);
    if (!report.isFull) reportGluedStar(report, span);
    return this.nodes(scope).zero(base.span);
  }

  private exponent(syntax: ExpressionSyntax, scope: Scope): number {
    const value = this.constants.valueOf(syntax, scope);
    if (value) return exponentOf(value, scope.site ?? syntax.span);
    const message = scope.site
      ? `${this.context.quote(scope.site)} has an operator where its definition needs a number.`
      : 'An exponent is a whole number, or one of the marks *, +, -1 and #.';
    this.refuseOperator(syntax, scope, message);
    return 1;
  }

  private run(syntax: NameSyntax, scope: Scope): Expression[] {
    const { context } = this;
    const { name, span } = syntax;
    if (context.isDeclared(name, scope)) return [this.declared(syntax, scope)];
    if (name === 'I') return [this.nodes(scope).scalar(ONE, span)];
    if (context.excuses(name)) return [this.nodes(scope).zero(span)];
    const parts = this.split(syntax, scope);
    context.budget.spend(parts.length * STEPS_PER_PART);
    if (parts.length > 1) context.splits.set(span.start, parts);
    return locateParts(syntax, parts).map((part) => {
      if (context.isDeclared(part.name, scope)) return this.declared(part, scope);
      if (context.excuses(part.name)) return this.nodes(scope).zero(part.span);
      return this.undeclared(part, scope, parts.length > 1 ? name : undefined);
    });
  }

  /** Without a split into declared names, the result has an undeclared part. */
  private split({ name, span }: NameSyntax, scope: Scope): readonly string[] {
    const { context } = this;
    const known = context.knownNames(scope);
    context.budget.place = scope.use ?? span;
    context.budget.spend(name.length * known.lengths.length + scope.locals.size);
    const found = splits(name, known);
    if (found.length === 1) return found[0];
    if (found.length === 0) {
      const isOneOfMany =
        context.pending.undeclared.size >= LIMITS.diagnostics || context.report.isFull;
      const isMisspelt = isOneOfMany || suggestName(context, name, scope) !== undefined;
      return (isMisspelt ? undefined : splitAroundUnknown(name, known)) ?? [name];
    }
    const readings = found.map((parts) => parts.join(' '));
    const message = `${clip(name)} could be ${readings.map(clip).join(' or ')}. Put spaces between the names.`;
    throw new SourceError(span, message, {
      fixes: readings.map((text) => replacement(span, text)),
    });
  }

  private declared(nameAt: NameAt, scope: Scope): Expression {
    const { context } = this;
    const { name, span } = nameAt;
    const local = scope.locals.get(name);
    const abbreviation = context.declarations.lets.get(name);
    context.note(nameAt, local ? 'variable' : abbreviation ? 'let' : 'operator', scope);
    if (local) return this.local(local, span, scope);
    if (abbreviation) {
      const value = this.read(abbreviation.value, expansionScope(scope, name, span));
      return this.placed(value, { span, abbreviation: name }, scope);
    }
    const { from, to } =
      context.declarations.operators.get(name) ?? context.spaces.freshSignature();
    return this.nodes(scope).make({ kind: 'operator', name, from, to, span });
  }

  private local(binding: Binding, span: Span, scope: Scope): Expression {
    const nodes = this.nodes(scope);
    switch (binding.kind) {
      case 'variable': {
        const { id, from, to } = binding.variable;
        return nodes.make({ kind: 'variable', id, from, to, span });
      }
      case 'operand':
        binding.isUsed = true;
        return nodes.reuse(binding.value, span);
      case 'number':
        return nodes.scalar(binding.value, span);
      case 'anything':
        return nodes.make({
          kind: 'operator',
          name: '',
          ...this.context.spaces.freshSignature(),
          span,
        });
    }
  }

  /** It is typed like an operator, so that the quick fix can declare it with the right spaces. */
  private undeclared({ name, span }: NameAt, scope: Scope, run?: string): Expression {
    const { pending, spaces } = this.context;
    const entry = pending.undeclared.get(name) ?? {
      signature: spaces.freshSignature(),
      span,
      scope,
      run,
    };
    pending.undeclared.set(name, entry);
    return this.nodes(scope).make({ kind: 'operator', name, ...entry.signature, span });
  }
}
