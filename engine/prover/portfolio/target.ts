import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Word } from '../../algebra/word.ts';
import type { WeightedSquare, Zero } from '../../certificate/checked.ts';
import type { Slot } from '../witnesses/ansatz.ts';
import type { System, Values } from '../witnesses/system.ts';

export const PLAIN_METHOD = 'reduction by a Gröbner basis';

/** What every claim comes down to. `positive` lists what the unknowns are to make a sum of squares. */
export type Problem = Readonly<
  | { kind: 'identity' | 'positive'; polynomial: Polynomial }
  | { kind: 'equations'; system: System; positive: readonly Polynomial[] }
>;

/** `facts` has the identity, E − Σ c Q^* Q, or each equation with the values put in. */
export type Solution = Readonly<{
  method: string;
  facts: readonly Zero[];
  values?: Values;
  squares?: readonly WeightedSquare[];
}>;

/** From a search that proves nothing itself: values, or words that a witness may be made of. */
export type Hint = Readonly<{
  method: string;
  values?: Values;
  slots?: readonly Slot[];
  roots?: readonly Word[];
}>;

/** A problem that is posed in a theory. */
export type Target = {
  readonly problem: Problem;
  /** 0 for what must be proved, and greater for each further alternative. */
  readonly rank: number;
  readonly hints: Hint[];
  /** The shortest normal form so far of an identity that the problem comes down to. */
  remainder?: Polynomial;
  /** For equations: values that solve the first if any do. */
  canonical?: Values;
  isOpen(): boolean;
  /** False if the solution is of no use, as it is known already. */
  accept(solution: Solution): boolean;
};
