import type { Rational } from '../../algebra/rational.ts';
import type { Span } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { clip, SourceError } from '../report.ts';
import { tooDeep } from '../syntax/cursor.ts';
import type { Expression, Variable } from '../worksheet.ts';

/** What a bound name or a parameter stands for. */
export type Binding =
  | Readonly<{ kind: 'variable'; variable: Variable }>
  /** It was typed where it was written, so no name in it can be captured. */
  | { readonly kind: 'operand'; readonly value: Expression; isUsed: boolean }
  | Readonly<{ kind: 'number'; value: Rational }>
  /** A parameter of a definition that is checked by itself. */
  | Readonly<{ kind: 'anything' }>;

/** Where a piece of syntax is read. A `let` or a definition never sees the locals of its user. */
export type Scope = Readonly<{
  locals: ReadonlyMap<string, Binding>;
  depth: number;
  /** The `let` names and properties whose text is being read, outermost first. */
  expanding: readonly string[];
  /** The use of a `let` name or property in the statement itself that led here. */
  use?: Span;
  /** The use of a property that all nodes made here cite as their place. */
  site?: Span;
  /** In a built-in property, which sees none of the worksheet's names. */
  isBuiltIn?: boolean;
  /** A definition is being checked by itself, so a parameter may still turn out to be a number. */
  isTrial?: boolean;
}>;

export const TOP_SCOPE: Scope = { locals: new Map(), depth: 0, expanding: [] };

export function deeper(scope: Scope, span: Span, levels = 1): Scope {
  if (scope.depth + levels > LIMITS.nesting) throw tooDeep(scope.use ?? span);
  return { ...scope, depth: scope.depth + levels };
}

/** The scope of the text that `name`, used at `span`, stands for. */
export function expansionScope(scope: Scope, name: string, span: Span): Scope {
  const expanding = [...scope.expanding, name];
  if (scope.expanding.includes(name)) {
    const cycle = expanding.slice(expanding.indexOf(name)).join(' uses ');
    throw new SourceError(span, `This definition goes in a circle: ${clip(cycle)}.`);
  }
  return { ...TOP_SCOPE, depth: deeper(scope, span).depth, expanding, use: scope.use ?? span };
}
