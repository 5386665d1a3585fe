import { deglex } from '../../algebra/order.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Zero } from '../../certificate/checked.ts';
import { Completion } from '../../groebner/completion.ts';
import type { Resources } from '../../groebner/search.ts';
import type { Steps } from '../../groebner/steps.ts';
import { variantOf } from '../quotient.ts';
import type { Theory } from '../theory.ts';
import { unknownsIn, withAdjoints, type System, type Values } from './system.ts';

/**
 * Assumes that the equations hold, and eliminates the unknowns. A solution that is unique, as every
 * kind of inverse is, then shows as the normal form of its unknown, whatever the equations' degree.
 * Nothing is proved here: the values are suggestions.
 */
export class Elimination {
  readonly completion: Completion;
  private readonly system: System;

  constructor(theory: Theory, system: System, resources: Resources) {
    const { field, quiver } = system.algebra;
    const blocks = quiver.arrows.map((_, letter) => (letter < system.knownLetters ? 0 : 1));
    const order = { ...deglex(quiver.arrows.length), blocks };
    const equations = withAdjoints(system).filter(({ terms }) => terms.length > 0);
    const generators = [...theory.axioms.map(({ polynomial }) => polynomial), ...equations];
    const { archive, memoryBytes } = resources;
    const options = { archive, memoryBytes, variant: variantOf(theory) };
    this.system = system;
    this.completion = new Completion({ field, quiver, order, generators }, options);
  }

  /** Between rounds: takes in a fact that a rule has given. */
  *learn({ polynomial }: Zero): Steps<void> {
    const { columns } = yield* this.completion.residues(polynomial);
    if (columns.length > 0) this.completion.add(polynomial);
  }

  /** For the unknowns that are determined so far. */
  *values(): Steps<Values> {
    const { system } = this;
    const values = new Map<Letter, Polynomial>();
    for (const unknown of system.unknowns) {
      const value = yield* this.completion.normalForm(system.algebra.letter(unknown));
      if (unknownsIn(system, [value]).length === 0) values.set(unknown, value);
    }
    return values;
  }
}
