import type { Field } from '../algebra/field.ts';
import type { Order } from '../algebra/order.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import type { Quiver, Signature } from '../algebra/quiver.ts';
import type { Rational } from '../algebra/rational.ts';
import type { Letter } from '../algebra/word.ts';
import type { Span } from './diagnostic.ts';

export type Setting = 'ring' | 'hilbert' | 'matrices';

export type InverseKind = 'pinv' | 'inverse' | 'group';

/** A typed expression with `let` names expanded. Spaces index `Worksheet.quiver`. */
export type Expression = Signature &
  /** `abbreviation` is the `let` name that was written for it. */
  Readonly<{ span: Span; abbreviation?: string }> &
  Readonly<
    | { kind: 'operator'; name: string }
    | { kind: 'variable'; id: number }
    /** That multiple of the identity, as an element of the field. Only 0 may have `from` ≠ `to`. */
    | { kind: 'scalar'; value: Rational }
    | { kind: 'sum'; terms: readonly Expression[] }
    | { kind: 'product'; factors: readonly Expression[] }
    /** The exponent is 0 or at least 2: `A^-2` is a power of an inverse. */
    | { kind: 'power'; base: Expression; exponent: number }
    | { kind: 'adjoint' | InverseKind; of: Expression }
  >;

/** A name bound by `exists`. Each use of a property binds fresh ids, which are `implicit`. */
export type Variable = Signature & Readonly<{ id: number; name: string; implicit?: boolean }>;

export type Subspace = Readonly<{ kind: 'range' | 'kernel'; of: Expression }>;

/** A typed formula with defined properties expanded. */
export type Formula = Readonly<{ span: Span }> &
  Readonly<
    | { kind: 'equal'; left: Expression; right: Expression }
    | { kind: 'inclusion'; smaller: Subspace; larger: Subspace }
    | { kind: 'positive' | 'right_cancellable'; of: Expression }
    | { kind: 'and'; formulas: readonly Formula[] }
    | { kind: 'exists'; variables: readonly Variable[]; body: Formula }
  >;

/**
 * Where a hypothesis, rule or claim comes from. `text` is what a proof cites, as `pinv(X, A)` or
 * `A^+ exists`, and `line` is the first line of its statement.
 */
export type Origin = Readonly<{ line: number; span: Span; text: string }>;

/** What a letter stands for. The two letters of an adjoint pair have their own roles. */
export type Role = Readonly<
  | { kind: 'declared' }
  | { kind: 'adjoint'; of: Letter }
  | { kind: InverseKind; of: Polynomial }
  /** Brought in by an assumption: `exists`, a range inclusion, `positive`. */
  | { kind: 'introduced'; origin: Origin }
  /** To be found. A range inclusion's factor is one too. */
  | { kind: 'unknown'; origin: Origin }
>;

export type Hypothesis = Readonly<{ polynomial: Polynomial; origin: Origin }>;

/** Side `left`: from `if · f = 0` conclude `then · f = 0`. Side `right`: from `f · if = 0`. */
export type Implication = Readonly<{ side: 'left' | 'right'; if: Polynomial; then: Polynomial }>;

export type Rule = Implication & Readonly<{ origin: Origin }>;

/** One conjunct of a goal. Its polynomials may hold unknowns and their adjoints. */
export type Claim = Readonly<{ origin: Origin }> &
  Readonly<
    | { kind: 'zero'; polynomial: Polynomial }
    | { kind: 'positive'; polynomial: Polynomial }
    /** The implication for a new operator w, on a new space, in place of f. */
    | ({ kind: 'implication' } & Implication)
    /** From `kernel · w = 0` for a new w, find u with `w = range · u`. */
    | { kind: 'exactness'; kernel: Polynomial; range: Polynomial }
  >;

/**
 * One direction of a goal, in polynomials. `quiver` has the worksheet's spaces. Its unknowns and
 * their adjoints are its last letters, from `knownLetters` on, and occur only in claims.
 * Hypotheses are nonzero, distinct and, where letters have adjoints, closed under the adjoint.
 */
export type Obligation = Readonly<{
  field: Field;
  setting: Setting;
  quiver: Quiver;
  roles: readonly Role[];
  knownLetters: number;
  hypotheses: readonly Hypothesis[];
  rules: readonly Rule[];
  claims: readonly Claim[];
  /** The worksheet's `order` line on the known letters. */
  order?: Order;
}>;

/** `premise` is the left side of an `implies`, or the other side of an `iff`. */
export type Direction = Readonly<{
  premise?: Formula;
  conclusion: Formula;
  obligation: Obligation;
}>;

/** An `iff` has two directions, left to right first. */
export type Goal = Readonly<{
  kind: 'prove';
  line: number;
  span: Span;
  directions: readonly Direction[];
}>;

export type IdealKind = 'two-sided' | 'right' | 'left' | 'subalgebra';

export type Ideal = Readonly<{ kind: IdealKind; name: string; generators: readonly Polynomial[] }>;

export type Procedure = Readonly<
  | { name: 'basis' | 'monomials' | 'dimension'; ideal: Ideal }
  | { name: 'normal_form'; ideal: Ideal; polynomial: Polynomial }
  /** An operator's adjoint is eliminated with it. */
  | { name: 'eliminate'; ideal: Ideal; letters: readonly Letter[] }
  | { name: 'right_basis' | 'left_basis'; ideal: Ideal; all: boolean }
  | { name: 'intersect'; ideal: Ideal; other: Ideal }
  /** One row of the degree matrix for each letter, scaled to integers. */
  | { name: 'homogeneous'; ideal: Ideal; degrees: readonly (readonly number[])[] }
>;

export type Computation = Readonly<{
  kind: 'compute';
  line: number;
  span: Span;
  field: Field;
  quiver: Quiver;
  order: Order;
  procedure: Procedure;
  maxDegree?: number;
  byTags: boolean;
}>;

export type Task = Goal | Computation;

export type Assumption = Readonly<{
  line: number;
  span: Span;
  formula: Formula;
  hypotheses: readonly Hypothesis[];
  rules: readonly Rule[];
}>;

/** A worksheet that has passed the type check. */
export type Worksheet = Readonly<{
  source: string;
  title?: string;
  field: Field;
  setting: Setting;
  /** The declared spaces and operators, without adjoints. */
  quiver: Quiver;
  /** With the adjoints, inverses and operators that the assumptions bring in: their letters. */
  assumed: Readonly<{ quiver: Quiver; roles: readonly Role[] }>;
  assumptions: readonly Assumption[];
  tasks: readonly Task[];
}>;
