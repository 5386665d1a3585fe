import type { Zero } from '../../certificate/checked.ts';
import { applied } from '../../certificate/facts.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Continuations } from '../one-sided.ts';
import type { Quotient } from '../quotient.ts';
import { consequencesOf, type Inference } from './annihilators.ts';

/** New facts from the rules that the worksheet assumes. */
export function* applyKernelRules(quotient: Quotient, budget: Budget): Steps<Zero[]> {
  const { rules } = quotient.theory.obligation;
  const facts: Zero[] = [];
  for (const [side, sameSide] of Map.groupBy(rules, (rule) => rule.side)) {
    const index = yield* Continuations.of(quotient, side);
    for (const rule of sameSide) {
      const inference: Inference = {
        if: rule.if,
        thens: [rule.then],
        conclude: (of, factor) => {
          const polynomial = applied(quotient.algebra, side, [rule.then, factor]);
          return [{ polynomial, reason: { by: 'rule', rule, of, factor } }];
        },
      };
      facts.push(...(yield* consequencesOf(inference, index, budget.portion(1 / rules.length))));
    }
  }
  return facts;
}
