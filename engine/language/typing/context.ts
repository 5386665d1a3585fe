import type { Signature, Space } from '../../algebra/quiver.ts';
import { Budget } from '../budget.ts';
import type { Span } from '../diagnostic.ts';
import type { NameAt, Occurrence } from '../outline.ts';
import { clip, type Report } from '../report.ts';
import { excerpt } from '../syntax/lexer.ts';
import type { Expression, Variable } from '../worksheet.ts';
import type { Declarations } from './declarations.ts';
import type { Scope } from './scope.ts';
import type { Spaces } from './spaces.ts';
import type { KnownNames } from './split.ts';

/**
 * The first use of an undeclared name, and the type that its uses in the statement ask for. `run`
 * is the `AXB` that it is a part of.
 */
export type Undeclared = Readonly<{ signature: Signature; span: Span; scope: Scope; run?: string }>;

/** What the type check has yet to settle at the end of the current statement. */
export class Pending {
  /** Their `from` and `to` may be unknown spaces so far. */
  readonly nodes: { from: Space; to: Space }[] = [];
  /** Spaces on which the meaning depends, each with the error for when nothing fixes it. */
  readonly needed: Readonly<{ space: Space; span: Span; message: string }>[] = [];
  readonly undeclared = new Map<string, Undeclared>();
  hasDoubtfulName = false;
  hasAdjoint = false;
}

/** The state of the type check of one worksheet. */
export class Context {
  readonly report: Report;
  readonly declarations: Declarations;
  readonly spaces: Spaces;
  readonly budget = new Budget();

  readonly occurrences: Occurrence[] = [];
  /** The parts of each run of names, by its offset. */
  readonly splits = new Map<number, readonly string[]>();
  readonly writtenProducts: Expression[] = [];
  /** The first `^T` of the text, and its first other adjoint mark. */
  readonly firstMarks: { transpose?: Span; adjoint?: Span } = {};
  /** By id. */
  readonly variableNames: string[] = [];
  pending = new Pending();
  /** The distinct lengths of the operators' and abbreviations' names. */
  private readonly nameLengths: readonly number[];

  constructor(report: Report, declarations: Declarations, spaces: Spaces) {
    this.report = report;
    this.declarations = declarations;
    this.spaces = spaces;
    const names = [...declarations.operators.keys(), ...declarations.lets.keys()];
    this.nameLengths = [...new Set(names.map((name) => name.length))];
  }

  /** Every node of an expression passes through here. */
  node(expression: Expression, scope: Scope): Expression {
    if (scope.use) this.budget.expand(1, scope.use);
    this.pending.nodes.push(expression);
    return expression;
  }

  variable(name: string, { from, to }: Signature, scope: Scope): Variable {
    const id = this.variableNames.push(name) - 1;
    const variable = { id, name, from, to, implicit: scope.use !== undefined };
    this.pending.nodes.push(variable);
    return variable;
  }

  need(space: Space, span: Span, message: string): void {
    this.pending.needed.push({ space, span, message });
  }

  /** The text of a `let` or a definition is noted once, when its own statement is read. */
  note({ name, span }: NameAt, kind: Occurrence['kind'], scope?: Scope): void {
    if (!scope?.use) this.occurrences.push({ name, span, kind });
  }

  isDeclared(name: string, scope: Scope): boolean {
    const { operators, lets } = this.declarations;
    return scope.locals.has(name) || (!scope.isBuiltIn && (operators.has(name) || lets.has(name)));
  }

  knownNames(scope: Scope): KnownNames {
    const localLengths = [...scope.locals.keys()].map((name) => name.length);
    const lengths = [...new Set([...this.nameLengths, ...localLengths])];
    return { has: (name) => this.isDeclared(name, scope), lengths };
  }

  /** Whether an earlier syntax error may be the reason why this name is unknown. */
  excuses(name: string): boolean {
    const isDoubtful = this.declarations.doubtful.has(name);
    this.pending.hasDoubtfulName ||= isDoubtful;
    return isDoubtful;
  }

  /** The text at `span`, for a message. */
  quote({ start, end }: Span): string {
    return clip(excerpt(this.report.source, { start, end: Math.min(end, start + 400) }));
  }

  /** Makes the two spaces one, or reports at `span` why they should have been. */
  unify([a, b]: readonly [Space, Space], at: Span, scope: Scope, explain: () => string): boolean {
    const { spaces, report } = this;
    if (spaces.unify(a, b)) return true;
    const inProperty = (site: Span): string =>
      `${this.quote(site)} does not fit: it needs ${spaces.describe(a)} and ${spaces.describe(b)} to be one space.`;
    const message = report.isFull ? '' : scope.site ? inProperty(scope.site) : explain();
    const mismatch = [spaces.nameOf(a) ?? '', spaces.nameOf(b) ?? ''] as const;
    report.error(scope.site ?? at, message, { mismatch });
    return false;
  }
}
