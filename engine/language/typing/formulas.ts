import type { Span } from '../diagnostic.ts';
import type { NameAt } from '../outline.ts';
import { replacement, SourceError } from '../report.ts';
import { isInverse, someNode } from '../tree.ts';
import { closest, misspelt } from '../suggest.ts';
import { subspaceSyntax } from '../syntax/subspace.ts';
import type { Binder, ExpressionSyntax, FormulaSyntax, Relation } from '../syntax/tree.ts';
import { PROPERTIES } from '../vocabulary.ts';
import type { Formula, Subspace, Variable } from '../worksheet.ts';
import { builtInDefinition } from './built-in.ts';
import type { Context } from './context.ts';
import type { Expressions } from './expressions.ts';
import { Nodes, UNFIXED_SPACE } from './nodes.ts';
import { deeper, expansionScope, type Binding, type Scope } from './scope.ts';
import { splits } from './split.ts';

type Syntax<Kind extends FormulaSyntax['kind']> = Extract<FormulaSyntax, { kind: Kind }>;

function conjunction(formulas: readonly Formula[], span: Span): Formula {
  return formulas.length === 1 ? formulas[0] : { kind: 'and', formulas, span };
}

/** The space that a subspace lies in. */
function ambient({ kind, of }: Subspace): number {
  return kind === 'range' ? of.to : of.from;
}

export function refuseRepeatedNames(names: readonly NameAt[]): void {
  const seen = new Set<string>();
  for (const { name, span } of names) {
    if (seen.has(name)) throw new SourceError(span, `${name} is in this list twice.`);
    seen.add(name);
  }
}

/** Types written formulas, and replaces each defined property by its definition. */
export class Formulas {
  private readonly context: Context;
  private readonly expressions: Expressions;

  constructor(context: Context, expressions: Expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  read(syntax: FormulaSyntax, scope: Scope): Formula {
    const span = scope.site ?? syntax.span;
    if (scope.use) this.context.budget.expand(1, scope.use);
    switch (syntax.kind) {
      case 'and':
        return conjunction(
          syntax.formulas.map((formula) => this.read(formula, scope)),
          span,
        );
      case 'exists':
        return this.exists(syntax, deeper(scope, syntax.span));
      case 'property':
        return this.property(syntax, scope);
      case 'chain':
        return conjunction(this.chain(syntax, scope), span);
    }
  }

  private exists({ binders, body, span }: Syntax<'exists'>, scope: Scope): Formula {
    refuseRepeatedNames(binders.map(({ name }) => name));
    this.context.budget.expand(scope.locals.size + binders.length, scope.use ?? span);
    const variables = binders.map((binder) => this.bind(binder, scope));
    const locals = new Map(scope.locals);
    for (const variable of variables) locals.set(variable.name, { kind: 'variable', variable });
    const typed = this.read(body, { ...scope, locals });
    return { kind: 'exists', variables, body: typed, span: scope.site ?? span };
  }

  private bind({ name: nameAt, type }: Binder, scope: Scope): Variable {
    const { context } = this;
    const { name, span } = nameAt;
    context.note(nameAt, 'variable', scope);
    if (!scope.use && context.isDeclared(name, scope)) {
      context.report.warn(
        span,
        `This ${name} is a new name. It hides the ${name} that is declared elsewhere.`,
      );
    }
    const [from, to] = [type?.from, type?.to].map(
      (space) => (space && context.declarations.spaces.get(space.name)) ?? context.spaces.fresh(),
    );
    const message = `Nothing fixes the spaces of ${name}. Write ${name} : U -> V; a type belongs to one name only.`;
    for (const space of [from, to]) context.need(space, scope.site ?? span, message);
    return context.variable(name, { from, to }, scope);
  }

  private chain(syntax: Syntax<'chain'>, scope: Scope): Formula[] {
    const { sides, relations } = syntax;
    const span = scope.site ?? syntax.span;
    const subspaces = sides.flatMap((side) => this.subspace(side, scope) ?? []);
    if (subspaces.length === sides.length) {
      return relations.flatMap(({ symbol }, i) => {
        const [left, right] = [subspaces[i], subspaces[i + 1]];
        this.requireSameSpace([left, right], span, scope);
        const forward = { kind: 'inclusion', smaller: left, larger: right, span } as const;
        const backward = { ...forward, smaller: right, larger: left };
        return { '<=': [forward], '>=': [backward], '=': [forward, backward] }[symbol];
      });
    }
    const inclusion = relations.find(({ symbol }) => symbol !== '=');
    if (inclusion ?? subspaces.length > 0)
      throw this.notSubspaces(sides, inclusion ?? relations[0], scope);
    const values = sides.map((side) => this.expressions.read(side, scope));
    return values.slice(1).map((right, i) => {
      new Nodes(this.context, scope).requireSameType(values[i], right, 'equal');
      return { kind: 'equal', left: values[i], right, span };
    });
  }

  private subspace(side: ExpressionSyntax, scope: Scope): Subspace | undefined {
    const written = subspaceSyntax(side);
    if (!written || this.context.isDeclared(written.head.name, scope)) return undefined;
    const { head } = written;
    if (head.name.length === 3 && splits(head.name, this.context.knownNames(scope)).length > 0) {
      if (!written.hasBracket) return undefined;
      const message = `${head.name}(…) is read as ${written.kind}(…). For the product, put spaces between the names.`;
      this.context.report.warn(head.span, message, {
        fixes: [replacement(head.span, written.kind)],
      });
    }
    return { kind: written.kind, of: this.expressions.read(written.of, scope) };
  }

  private notSubspaces(
    sides: readonly ExpressionSyntax[],
    relation: Relation,
    scope: Scope,
  ): SourceError {
    for (const side of sides) {
      const written = subspaceSyntax(side);
      const head = written?.head ?? (side.kind === 'product' ? side.factors[0] : side);
      if (head.kind !== 'name') continue;
      if (!this.context.isDeclared(head.name, scope)) {
        const suggestion = written ? undefined : closest(head.name, ['range', 'kernel']);
        if (!suggestion || suggestion === head.name.toLowerCase()) continue;
        return misspelt(head.span, `${head.name} is not declared.`, suggestion);
      }
      if (written) return misspelt(head.span, `${head.name} names an operator here.`, written.kind);
    }
    const message = sides.some((side) => subspaceSyntax(side))
      ? 'Both sides must be a range(…) or a kernel(…). ' +
        'For a zero kernel write injective(A), and for a full range surjective(A).'
      : `${relation.symbol} compares a range(…) or a kernel(…). For the order of operators write positive(B - A).`;
    return new SourceError(relation.span, message);
  }

  private requireSameSpace(pair: readonly [Subspace, Subspace], span: Span, scope: Scope): void {
    const { context } = this;
    const describe = (subspace: Subspace): string =>
      `${subspace.kind} of ${context.quote(subspace.of.span)} lies in ${context.spaces.describe(ambient(subspace))}`;
    const explain = (): string => `The ${describe(pair[0])}, but the ${describe(pair[1])}.`;
    context.unify([ambient(pair[0]), ambient(pair[1])], span, scope, explain);
    context.need(ambient(pair[0]), span, UNFIXED_SPACE);
  }

  private property(syntax: Syntax<'property'>, scope: Scope): Formula {
    const { context } = this;
    const key = syntax.name.name.toLowerCase();
    const span = scope.site ?? syntax.span;
    context.note(syntax.name, 'property', scope);
    if (key === 'positive' || key === 'right_cancellable')
      return this.primitive(key, syntax, scope);
    const builtIn = builtInDefinition(key);
    const definition = builtIn ?? context.declarations.properties.get(key);
    if (!definition && context.excuses(syntax.name.name)) return conjunction([], span);
    if (!definition) throw this.unknownProperty(syntax.name, scope);
    const parameters = definition.parameters.map(({ name }) => name);
    requireOperands(syntax, parameters);
    const bindings = syntax.operands.map((operand) => this.operand(operand, scope));
    const body = this.read(definition.formula, {
      ...expansionScope(scope, `${key}(…)`, syntax.span),
      locals: new Map(parameters.map((name, i) => [name, bindings[i]])),
      site: span,
      isBuiltIn: builtIn !== undefined,
      isTrial: scope.isTrial,
    });
    return conjunction([body, ...bindings.flatMap((binding) => keepInverses(binding, span))], span);
  }

  private operand(syntax: ExpressionSyntax, scope: Scope): Binding {
    const number = this.expressions.constants.valueOf(syntax, scope);
    if (number) return { kind: 'number', value: number };
    return { kind: 'operand', value: this.expressions.read(syntax, scope), isUsed: false };
  }

  private primitive(
    kind: 'positive' | 'right_cancellable',
    syntax: Syntax<'property'>,
    scope: Scope,
  ): Formula {
    const { context } = this;
    const span = scope.site ?? syntax.span;
    requireOperands(syntax, ['E']);
    const of = this.expressions.read(syntax.operands[0], scope);
    context.need(of.to, span, UNFIXED_SPACE);
    if (kind === 'positive') {
      new Nodes(context, scope).requireSquare(of, 'positive(…)', span);
      context.pending.hasAdjoint = true;
    }
    return { kind, of, span };
  }

  private unknownProperty({ name, span }: NameAt, scope: Scope): SourceError {
    if (this.context.isDeclared(name, scope) || /^(range|kernel)$/i.test(name)) {
      return new SourceError(
        span,
        'This is no formula yet: it needs a relation and a second side.',
      );
    }
    const names = [
      ...PROPERTIES.map((property) => property.name),
      ...this.context.declarations.properties.keys(),
    ];
    const suggestion = this.context.report.isFull ? undefined : closest(name, names);
    return misspelt(span, `There is no property ${name}.`, suggestion);
  }
}

function requireOperands(
  { name, operands, span }: Syntax<'property'>,
  parameters: readonly string[],
): void {
  if (operands.length === parameters.length) return;
  const count = `${parameters.length} operand${parameters.length === 1 ? '' : 's'}`;
  const message = `${name.name}(${parameters.join(', ')}) takes ${count}, and has ${operands.length} here.`;
  throw new SourceError(span, message);
}

/** A written inverse is assumed even where the definition ignores the operand: `E = E` keeps it. */
function keepInverses(binding: Binding, span: Span): Formula[] {
  if (binding.kind !== 'operand' || binding.isUsed || !someNode(binding.value, isInverse))
    return [];
  return [{ kind: 'equal', left: binding.value, right: binding.value, span }];
}
