import type { Polynomial } from '../algebra/polynomial.ts';
import type { Rational } from '../algebra/rational.ts';
import type { Letter, Word } from '../algebra/word.ts';
import type { Claim, Goal, Origin, Rule, Worksheet } from '../language/worksheet.ts';
import type { Alphabet } from './alphabet.ts';

// A certificate that has passed, in the letters of its alphabets and with its citations resolved.

/** coefficient · left · of · right */
export type Summand = Readonly<{ coefficient: Rational; left: Word; of: Zero; right: Word }>;

/** coefficient · f^* f */
export type WeightedSquare = Readonly<{ coefficient: Rational; f: Polynomial }>;

export type Reason = Readonly<
  /** Without an origin it is the hypothesis on the part's probe. */
  | { by: 'hypothesis'; origin?: Origin }
  | { by: 'combination'; summands: readonly Summand[] }
  | { by: 'adjoint'; of: Zero }
  | { by: 'rule'; rule: Rule; of: Zero; factor: Polynomial }
  | { by: 'squares'; of: Zero; squares: readonly WeightedSquare[] }
  | { by: 'penrose'; operator: Letter }
>;

/** An operator that is known to be 0. */
export type Zero = Readonly<{ polynomial: Polynomial; reason: Reason }>;

/** The new w of an implication or an exactness claim. `assumed` = 0 is all that is known of it. */
export type Probe = Readonly<{ w: Polynomial; assumed: Polynomial }>;

export type CheckedClaim = Readonly<{
  /** Index into the direction's claims. */
  conjunct: number;
  claim: Claim;
  /** The claim is left = right, with the witnesses put in. */
  left: Polynomial;
  right: Polynomial;
  /** left − right */
  fact: Zero;
  squares?: readonly WeightedSquare[];
  probe?: Probe;
  preimage?: Polynomial;
}>;

export type CheckedDirection = Readonly<{
  alphabet: Alphabet;
  /** By unknown. One that no claim holds may be missing. */
  witnesses: ReadonlyMap<Letter, Polynomial>;
  /** One for each claim of the obligation, in its order. */
  claims: readonly CheckedClaim[];
}>;

export type CheckedGoal = Readonly<{
  worksheet: Worksheet;
  goal: Goal;
  directions: readonly CheckedDirection[];
}>;
