import { rowIntegers, type Integers } from './block.ts';
import { exactRound } from './exact-round.ts';
import type { Caution } from './lifting.ts';
import { modularRound } from './modular-round.ts';
import type { PrimeSupply } from './prime-supply.ts';
import type { RoundRecord } from './records.ts';
import type { Found, Round } from './round.ts';
import { pacer } from './steps.ts';

/** `exact at first` changes to `modular` once the computation is no longer small. */
export type Arithmetic = 'exact' | 'exact at first' | 'modular';

export type Solution = Readonly<{ found: Found; exact: boolean }>;

/** In multiplications. */
const EXACT_ALLOWANCE: Readonly<Record<Arithmetic, number>> = {
  exact: Infinity,
  'exact at first': 12_000,
  modular: 0,
};

/** Once a basis holds a number past this, later ones may well pass the size of a prime. */
const TINY = 2 ** 12;

function isTiny(integers: Integers): boolean {
  return integers instanceof Int32Array && integers.every((n) => Math.abs(n) <= TINY);
}

/** Does each round in rational arithmetic or modulo primes, and drafts its work as it goes. */
export class Solver {
  private readonly primes: PrimeSupply;
  private allowance: number;
  private caution: Caution = 'hopeful';

  constructor(arithmetic: Arithmetic, primes: PrimeSupply) {
    this.primes = primes;
    this.allowance = EXACT_ALLOWANCE[arithmetic];
  }

  /** Takes note of a round that was computed or loaded. */
  record({ block, exact }: RoundRecord): void {
    this.primes.avoidLeadingCoefficients(block);
    if (!exact) this.allowance = 0;
    if (this.caution === 'hopeful' && !isTiny(block.coefficients)) this.caution = 'careful';
  }

  *solve(round: Round): Generator<undefined, Solution, void> {
    const work = this.attempt(round);
    const due = pacer();
    let next;
    try {
      while (!(next = work.next()).done) {
        if (!due()) continue;
        round.drafts.writeIfDue();
        yield;
      }
      return next.value;
    } finally {
      if (!next?.done) {
        work.return({ found: [], exact: false });
        round.drafts.write();
      }
    }
  }

  private *attempt(round: Round): Generator<undefined, Solution, void> {
    const { field, tables, sources, drafts } = round;
    if (drafts.hasModularWork) this.allowance = 0;
    for (const work = exactRound(round); this.allowance > 0 || !tables.hasKernel; yield) {
      const next = work.next();
      if (next.done) return { found: next.value, exact: true };
      this.allowance -= next.value;
    }
    if (field.characteristic !== 0) {
      return {
        found: yield* modularRound(round, [field.characteristic], this.caution),
        exact: true,
      };
    }
    for (const source of sources) if ('block' in source) this.primes.avoid(rowIntegers(source));
    return { found: yield* modularRound(round, this.primes.usable(), this.caution), exact: false };
  }
}
