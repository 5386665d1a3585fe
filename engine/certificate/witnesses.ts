import type { Polynomial } from '../algebra/polynomial.ts';
import { equalRationals, ONE } from '../algebra/rational.ts';
import { freshName } from './alphabet.ts';
import type { CheckedClaim, CheckedDirection, CheckedGoal } from './checked.ts';

/**
 * `unknown`: asked for by the goal. `root` and `weight`: a Q and its c in E = Σ c Q^* Q, where a
 * weight is a multiple of the identity and is left out if it is 1. `preimage`: u in w = F u.
 */
export type Witness = Readonly<{
  /** Unique in the goal. */
  name: string;
  /** What the proof of its direction calls it. */
  symbol: string;
  kind: 'unknown' | 'root' | 'weight' | 'preimage';
  value: Polynomial;
  /** The one claim that it belongs to; absent for an unknown. */
  claim?: CheckedClaim;
}>;

type Unnamed = Omit<Witness, 'name'>;

function unknownsOf({ alphabet, witnesses }: CheckedDirection): Unnamed[] {
  const { roles, quiver } = alphabet.obligation;
  return quiver.arrows.flatMap((arrow, letter): Unnamed[] => {
    if (roles[letter].kind !== 'unknown') return [];
    const value = witnesses.get(letter) ?? alphabet.algebra.zero(arrow);
    return [{ symbol: arrow.name, kind: 'unknown', value }];
  });
}

function helpersOf({ alphabet, claims }: CheckedDirection, nextRoot: () => string): Unnamed[] {
  const { algebra } = alphabet;
  return claims.flatMap((claim): Unnamed[] => {
    if (claim.preimage) return [{ symbol: 'u', kind: 'preimage', value: claim.preimage, claim }];
    return (claim.squares ?? []).flatMap(({ coefficient, f }): Unnamed[] => {
      const index = nextRoot();
      const root: Unnamed = { symbol: `Q${index}`, kind: 'root', value: f, claim };
      if (equalRationals(coefficient, ONE)) return [root];
      const value = algebra.scale(coefficient, algebra.identity(f.from));
      return [{ symbol: `c${index}`, kind: 'weight', value, claim }, root];
    });
  });
}

/** The witnesses of each direction, under names that differ from each other and from operators. */
export function nameWitnesses({ directions }: CheckedGoal): Witness[][] {
  const roots = directions.flatMap(({ claims }) => claims.flatMap(({ squares }) => squares ?? []));
  let count = 0;
  const nextRoot = (): string => (roots.length === 1 ? '' : `${++count}`);
  const taken = new Set<string>();
  return directions.map((direction) => {
    const operators = new Set(direction.alphabet.arrows.map(({ name }) => name));
    return [...unknownsOf(direction), ...helpersOf(direction, nextRoot)].map((witness) => {
      const own = witness.kind === 'unknown' ? witness.symbol : undefined;
      const isTaken = (name: string): boolean =>
        taken.has(name) || (operators.has(name) && name !== own);
      const name = freshName(witness.symbol, isTaken);
      taken.add(name);
      return { ...witness, name, symbol: own ?? name };
    });
  });
}
