import type { NamedPolynomial } from '../algebra/named.ts';

/** coefficient · before · marked · after, the product of a number, a word, a sum and a word. */
type MarkedTerm = Readonly<{
  coefficient: string;
  before: readonly string[];
  marked: NamedPolynomial;
  after: readonly string[];
}>;

/** The sum `head + focus + tail`. The marked factor of `focus` is what the next step rewrites. */
export type Formula = Readonly<{
  head: NamedPolynomial;
  focus?: MarkedTerm;
  tail: NamedPolynomial;
}>;

export type Equation = Readonly<{ left: NamedPolynomial; right: NamedPolynomial }>;

/** A piece of a sentence. `source` is in worksheet syntax, as `pinv(X, A)`. */
export type Phrase = Readonly<
  | { kind: 'text'; text: string }
  | { kind: 'source'; text: string }
  | { kind: 'polynomial'; polynomial: NamedPolynomial }
  | { kind: 'equation'; equation: Equation }
  | { kind: 'reference'; label: string }
>;

export type Sentence = readonly Phrase[];

/** `= formula`, by the statements with these labels. */
export type Step = Readonly<{ formula: Formula; by: readonly string[] }>;

/** start = … = …, each a true equality. A very long chain takes many rewritings in one step. */
export type Chain = Readonly<{ start: Formula; steps: readonly Step[] }>;

/** An equation that the proof starts from. Its label is `(1)`, `(2)`, … */
export type Given = Readonly<{
  label: string;
  equation: Equation;
  /** Where it comes from, as a phrase without a full stop. */
  source: Sentence;
  /** In the worksheet. */
  line?: number;
}>;

/** A lemma, labelled `L1`, `L2`, …, or one of the goal's claims. */
export type Statement = Readonly<{
  label?: string;
  /** What a claim is for; empty for a lemma, and where the equation is the goal as written. */
  introduction: Sentence;
  equation: Equation;
  /** The proof, where it is given in words; else empty. */
  argument: Sentence;
  /** The labels of all that its proof uses. */
  cites: readonly string[];
  /** How many rewritings the chain has. With 0 there is no chain, but an argument. */
  rewritings: number;
  /** Worked out when it is asked for, since a proof may have thousands. */
  chain(): Chain | undefined;
}>;

export type ProofDirection = Readonly<{
  /** For an `iff`: left to right, or back. */
  arrow?: '⇒' | '⇐';
  /** A `weight` is a number: its one word is empty. */
  witnesses: readonly Readonly<{
    name: string;
    kind: 'unknown' | 'root' | 'weight' | 'preimage';
    value: NamedPolynomial;
  }>[];
  /** Sentences that bring in the operators which the worksheet does not declare. */
  preamble: readonly Sentence[];
  /** Only those that are used. */
  givens: readonly Given[];
  /** Each cites only givens and earlier lemmas. */
  lemmas: readonly Statement[];
  claims: readonly Statement[];
}>;

/** Labels are unique in the whole proof. */
export type ReadableProof = Readonly<{
  /** How the empty word is written: `1` where the worksheet has an operator I. */
  identity: 'I' | '1';
  directions: readonly ProofDirection[];
}>;

/** Past this many rewritings a printed proof gives only what each lemma says and cites. */
const MOST_PRINTED_REWRITINGS = 1500;

export function showsLemmaChains({ directions }: ReadableProof): boolean {
  const lemmas = directions.flatMap((direction) => direction.lemmas);
  return lemmas.reduce((sum, lemma) => sum + lemma.rewritings, 0) <= MOST_PRINTED_REWRITINGS;
}
