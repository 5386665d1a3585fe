import type { Rational } from '../../algebra/rational.ts';
import type { Span } from '../diagnostic.ts';
import type { NameAt, Point } from '../outline.ts';
import type { IdealKind, Setting } from '../worksheet.ts';

/** One name, or several run together as in `AXB`. For `ends` see `ScannedName`. */
export type NameSyntax = NameAt & Readonly<{ kind: 'name'; ends?: readonly number[] }>;

/** `glued-star` is the `*` of `A*B`, which the `star` line makes an adjoint or nothing. */
export type Mark = Readonly<{ span: Span }> &
  Readonly<
    /** `beforeOperand` is set for the `*` of `A* B` and `A*-B`. */
    | { kind: 'adjoint' | 'transpose' | 'glued-star' | 'pinv' | 'group'; beforeOperand?: boolean }
    | { kind: 'power'; exponent: ExpressionSyntax }
  >;

export type Summand = Readonly<{ negative: boolean; term: ExpressionSyntax }>;

/** An expression as written. Marks on a run of names belong to the last of them. */
export type ExpressionSyntax =
  | NameSyntax
  | (Readonly<{ span: Span }> &
      Readonly<
        | { kind: 'number'; value: Rational; text: string }
        | { kind: 'sum'; summands: readonly Summand[] }
        | { kind: 'product'; factors: readonly ExpressionSyntax[] }
        /** The factor `/ of` of a product. */
        | { kind: 'divisor'; of: ExpressionSyntax }
        /** `\frac{A}{2}` is `(A / 2)`. */
        | { kind: 'bracket'; inside: ExpressionSyntax; isFraction?: boolean }
        | { kind: 'commutator'; left: ExpressionSyntax; right: ExpressionSyntax }
        | { kind: 'marked'; base: ExpressionSyntax; marks: readonly Mark[] }
      >);

export type Relation = Readonly<{ symbol: '=' | '<=' | '>='; span: Span }>;

export type Binder = Readonly<{ name: NameAt; type?: Readonly<{ from: NameAt; to: NameAt }> }>;

export type FormulaSyntax = Readonly<{ span: Span }> &
  Readonly<
    /** Whether a side such as `R(A)` is a subspace or a product depends on the declared names. */
    | { kind: 'chain'; sides: readonly ExpressionSyntax[]; relations: readonly Relation[] }
    | { kind: 'property'; name: NameAt; operands: readonly ExpressionSyntax[] }
    | { kind: 'and'; formulas: readonly FormulaSyntax[] }
    | { kind: 'exists'; binders: readonly Binder[]; body: FormulaSyntax }
  >;

export type GoalSyntax = Readonly<{
  premise?: Readonly<{ formula: FormulaSyntax; connective: 'implies' | 'iff' }>;
  conclusion: FormulaSyntax;
}>;

export type OrderItem = Readonly<{ letter: ExpressionSyntax; weight: number; block: number }>;

/** `degree` is the tuple of `a: (1, 0)`. */
export type Operand = Readonly<{ value: ExpressionSyntax; degree?: readonly ExpressionSyntax[] }>;

export type StarReading = 'product' | 'adjoint';

export type StatementBody = Readonly<
  | { kind: 'title'; value: string }
  | { kind: 'setting'; value: Setting }
  | { kind: 'star'; value: StarReading }
  /** The characteristic. */
  | { kind: 'field'; value: number }
  | { kind: 'arrows'; names: readonly NameAt[]; from: NameAt; to: NameAt }
  | { kind: 'operators'; names: readonly NameAt[] }
  | { kind: 'space'; name: NameAt; at?: Point & Readonly<{ span: Span }> }
  | { kind: 'let'; name: NameAt; value: ExpressionSyntax }
  | { kind: 'define'; name: NameAt; parameters: readonly NameAt[]; formula: FormulaSyntax }
  | { kind: 'assume'; formula: FormulaSyntax }
  | ({ kind: 'prove' } & GoalSyntax)
  | { kind: 'order'; items: readonly OrderItem[] }
  | { kind: 'ideal'; sidedness: IdealKind; name: NameAt; generators: readonly ExpressionSyntax[] }
  | {
      kind: 'compute';
      procedure: NameAt;
      operands: readonly Operand[];
      maxDegree?: number;
      byTags: boolean;
    }
  /** It has a syntax error. Uses of the `names` that it may have meant to declare get no error. */
  | { kind: 'unreadable'; keyword?: string; names: readonly string[] }
>;

export type Place = Readonly<{ line: number; span: Span }>;

export type Statement = Place & StatementBody;

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export function statementsOf<Kind extends Statement['kind']>(
  statements: readonly Statement[],
  kind: Kind,
): StatementOf<Kind>[] {
  return statements.filter((statement): statement is StatementOf<Kind> => statement.kind === kind);
}
