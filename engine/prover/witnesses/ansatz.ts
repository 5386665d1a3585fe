import { Echelon } from '../../algebra/echelon.ts';
import { degree, type Polynomial } from '../../algebra/polynomial.ts';
import type { Letter, Word } from '../../algebra/word.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Span } from '../linear/span.ts';
import type { Grading } from '../linear/grading.ts';
import { Paths } from '../paths.ts';
import { coordinates, monomial, type Side } from '../polynomials.ts';
import type { Quotient } from '../quotient.ts';
import {
  coefficientsOf,
  contribution,
  occurrencesOf,
  rightHandSides,
  type Occurrence,
  type System,
  type Values,
} from './system.ts';

/** A word that may occur in the value of an unknown. */
export type Slot = Readonly<{ unknown: Letter; word: Word }>;

export type Selection = Readonly<{
  grading: Grading;
  letters?: ReadonlySet<Letter>;
  /** `spanning` skips words that can add nothing new to the equations. */
  words: 'spanning' | 'all';
}>;

/**
 * The normal paths of an unknown's type and degree. Each is put together from two halves, so only
 * paths of half the length are ever listed in full.
 */
class Words {
  private readonly quotient: Quotient;
  private readonly grading: Grading;
  private readonly budget: Budget;
  private readonly unknown: Letter;
  private readonly to: number;
  private readonly halves: Record<Side, Paths>;

  constructor(ansatz: Ansatz, unknown: Letter, { grading, letters, words }: Selection) {
    const { quotient, system, budget } = ansatz;
    const { from, to } = system.algebra.quiver.arrows[unknown];
    const half = (side: Side, space: number): Paths => {
      const all = coefficientsOf(system, unknown, side);
      const prunes = words === 'spanning' && all.every((E) => degree(E) > 0);
      const coefficients = prunes ? all : undefined;
      return new Paths(quotient, { side, space, letters, coefficients }, budget);
    };
    this.quotient = quotient;
    this.grading = grading;
    this.budget = budget;
    this.unknown = unknown;
    this.to = to;
    this.halves = { left: half('left', to), right: half('right', from) };
  }

  /** Undefined if there is no path of this length or any greater one. */
  *ofLength(length: number): Steps<Word[] | undefined> {
    const { grading, quotient } = this;
    const heads = yield* this.halves.left.ofLength(Math.ceil(length / 2));
    const tails = yield* this.halves.right.ofLength(Math.floor(length / 2));
    if (heads.length === 0 || tails.length === 0) return undefined;
    const byDegree = Map.groupBy(tails, ({ word, end }) => `${end} ${grading.degreeOf(word)}`);
    const words: Word[] = [];
    for (const head of heads) {
      if (this.budget.isSpent) break;
      const rest = grading.difference(
        grading.degreeOf([this.unknown]),
        grading.degreeOf(head.word),
      );
      const matches = byDegree.get(`${head.end} ${rest}`) ?? [];
      for (const tail of matches) {
        const word = head.word.concat(tail.word);
        if (quotient.isNormal(word, this.to)) words.push(word);
      }
      yield* quotient.pause(1 + matches.length / 2);
    }
    return words;
  }
}

/**
 * Linear equations with each unknown put as Σ c_w w. Which words are needed is found modulo a
 * prime; their coefficients are then solved for exactly.
 */
export class Ansatz {
  readonly quotient: Quotient;
  readonly system: System;
  readonly budget: Budget;
  /** All words up to this length have been tried. */
  length = -1;
  /** The slots that added something new, in order. */
  readonly independent: Slot[] = [];
  private readonly span: Span<Slot>;
  private readonly occurrences: Map<Letter, Occurrence[]>;

  constructor(quotient: Quotient, system: System, budget: Budget) {
    this.quotient = quotient;
    this.system = system;
    this.budget = budget;
    this.span = new Span(quotient.completion.prime, (work) => budget.spend(work));
    this.occurrences = new Map(system.unknowns.map((X) => [X, occurrencesOf(system, X)]));
  }

  /**
   * Takes in words by length. After each length `visit` gets the slots that added nothing new, and
   * may end the search with a result.
   */
  *grow<Result>(
    selection: Selection,
    visit: (dependent: readonly Slot[]) => Steps<Result | undefined>,
  ): Steps<Result | undefined> {
    const sources = new Map(this.system.unknowns.map((X) => [X, new Words(this, X, selection)]));
    for (let length = 0; !this.budget.isSpent && (sources.size > 0 || length === 0); length++) {
      const dependent: Slot[] = [];
      for (const [unknown, source] of sources) {
        const words = yield* source.ofLength(length);
        if (!words) sources.delete(unknown);
        for (const word of words ?? []) {
          if (this.budget.isSpent) break;
          if (!(yield* this.include({ unknown, word }))) dependent.push({ unknown, word });
        }
      }
      if (!this.budget.isSpent) this.length = length;
      const result = yield* visit(dependent);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  /** Whether the slot adds something new. */
  *include(slot: Slot): Steps<boolean> {
    const isNew = this.span.insert(yield* this.quotient.residues(this.image(slot)), slot);
    if (isNew) this.independent.push(slot);
    return isNew;
  }

  /** A solution in the words so far. */
  *solve(): Steps<Values | undefined> {
    return yield* this.preimage(rightHandSides(this.system));
  }

  /** For a slot that added nothing new: the solution of the homogeneous equations that holds it. */
  *variation(slot: Slot): Steps<Values | undefined> {
    const { algebra } = this.system;
    const values = yield* this.preimage(this.image(slot));
    if (!values) return undefined;
    return new Map(
      [...values].map(([X, value]) => {
        const own = X === slot.unknown ? this.path(slot) : algebra.zero(value);
        return [X, algebra.subtract(own, value)];
      }),
    );
  }

  private path({ unknown, word }: Slot): Polynomial {
    const { quiver } = this.system.algebra;
    return monomial(quiver, word, quiver.arrows[unknown].to);
  }

  /** What the slot adds to each equation. */
  image(slot: Slot): Polynomial[] {
    return contribution(this.system, this.occurrences.get(slot.unknown) ?? [], this.path(slot));
  }

  /** Values in the words so far that add this to the equations. */
  *preimage(target: readonly Polynomial[]): Steps<Values | undefined> {
    const { quotient } = this;
    const { algebra, unknowns } = this.system;
    const relation = this.span.express(yield* quotient.residues(target));
    if (!relation) return undefined;
    const echelon = new Echelon<Slot>(algebra.field);
    for (const slot of [...relation.keys()].reverse()) {
      yield* echelon.add(coordinates(yield* quotient.normalForms(this.image(slot))), slot);
    }
    const solution = yield* echelon.express(coordinates(yield* quotient.normalForms(target)));
    if (!solution) return undefined;
    const terms = [...solution].map(([slot, coefficient]) => ({ ...slot, coefficient }));
    return new Map(
      unknowns.map((X) => {
        const own = terms.filter(({ unknown }) => unknown === X);
        const plain = own.map(({ coefficient, word }) => ({ coefficient, word }));
        return [X, algebra.collect(algebra.quiver.arrows[X], plain)];
      }),
    );
  }
}
