import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Zero } from '../../certificate/checked.ts';
import { applied } from '../../certificate/facts.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Implication } from '../../language/worksheet.ts';
import type { Budget } from '../budget.ts';
import { Multiples, type Continuations } from '../one-sided.ts';

/** More would mostly follow from the first few, once the basis has taken those in. */
const FACTS_AT_A_TIME = 4;

/** From `if · f = 0` follows `then · f = 0` for each of the `thens`, on the side of the index. */
export type Inference = Readonly<{
  if: Implication['if'];
  thens: readonly Polynomial[];
  conclude(premise: Zero, f: Polynomial): Zero[];
}>;

/** Finds the f that `if` annihilates, and draws the conclusions that are not yet known. */
export function* consequencesOf(
  inference: Inference,
  index: Continuations,
  budget: Budget,
): Steps<Zero[]> {
  const { quotient, side } = index;
  const times = (E: Polynomial, f: Polynomial): Polynomial =>
    applied(quotient.algebra, side, [E, f]);
  const multiples = new Multiples(index, inference.if);
  const facts: Zero[] = [];
  while (!multiples.isComplete && !budget.isSpent && facts.length < FACTS_AT_A_TIME) {
    const f = yield* multiples.step(budget);
    if (!f) continue;
    const conclusions = yield* quotient.residues(inference.thens.map((then) => times(then, f)));
    if (conclusions.columns.length === 0) continue;
    for (const factor of [yield* quotient.normalForm(f), f]) {
      const premise = yield* quotient.establish(times(inference.if, factor));
      if (!premise) continue;
      facts.push(...inference.conclude(premise, factor));
      break;
    }
  }
  return facts;
}
