import type { NamedPolynomial } from '../algebra/named.ts';

export const CERTIFICATE_FORMAT = 'cofactor-certificate/1';

export type OperatorEntry = Readonly<{ name: string; from: string; to: string; adjoint?: string }>;

export type RuleEntry = Readonly<{
  id: string;
  side: 'left' | 'right';
  if: NamedPolynomial;
  then: NamedPolynomial;
}>;

/** coefficient · left · fact · right */
export type CombinationTerm = readonly [
  coefficient: string,
  left: readonly string[],
  fact: string,
  right: readonly string[],
];

/** coefficient · f^* f */
export type Square = readonly [coefficient: string, f: NamedPolynomial];

export type Justification = Readonly<
  | { by: 'hypothesis' }
  | { by: 'combination'; terms: readonly CombinationTerm[] }
  | { by: 'adjoint'; of: string }
  | { by: 'rule'; rule: string; of: string; factor: NamedPolynomial }
  | { by: 'squares'; of: string; terms: readonly Square[] }
  | { by: 'penrose'; operator: string; inverseOf: NamedPolynomial }
>;

/** `poly`, an operator `from -> to`, is 0. */
export type Fact = Readonly<{ id: string; from: string; to: string; poly: NamedPolynomial }> &
  Justification;

/**
 * A proof of some conjuncts of one direction. Together the parts cover every conjunct. An
 * implication or exactness claim has a part to itself, since its hypothesis on w is its own.
 */
export type Part = Readonly<{
  /** Index into the goal's directions. */
  direction: number;
  /** Indices into that direction's claims. */
  conjuncts: readonly number[];
  /** For each conjunct, the fact that is its identity once the witnesses are put in. */
  claims: readonly string[];
  operators: readonly OperatorEntry[];
  rules: readonly RuleEntry[];
  facts: readonly Fact[];
  /** By unknown. Parts of one direction agree on the unknowns they share; none holds w. */
  witnesses: Readonly<Record<string, NamedPolynomial>>;
  /** By conjunct, for `positive(E)`: the claim is E − Σ c Q^* Q. */
  squares?: Readonly<Record<string, readonly Square[]>>;
  /** The new w, listed in `operators`. For exactness the claim is w − range · preimage. */
  probe?: Readonly<{ operator: string; preimage?: NamedPolynomial }>;
}>;

type Defaulted = 'direction' | 'conjuncts' | 'rules' | 'witnesses';

/** Unless it says otherwise, a part proves the first conjuncts that no earlier part has proved. */
export type WrittenPart = Omit<Part, Defaulted> & Partial<Pick<Part, Defaulted>>;

export type Certificate = Readonly<{
  format: typeof CERTIFICATE_FORMAT;
  source: string;
  line: number;
  field: string;
  parts: readonly WrittenPart[];
}>;

/** `dim to × dim from` matrices by rows, for each declared operator. The unnamed space is "". */
export type Counterexample = Readonly<{
  dimensions: Readonly<Record<string, number>>;
  matrices: Readonly<Record<string, readonly (readonly string[])[]>>;
  /** For the names that the assumptions bind with `exists`. A name used again is `X (2)`. */
  introduced?: Readonly<Record<string, readonly (readonly string[])[]>>;
}>;
