import type { Word } from '../../algebra/word.ts';
import type { Zero } from '../../certificate/checked.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Grading } from '../linear/grading.ts';
import { Paths } from '../paths.ts';
import { rootsOf, sumOfSquares } from '../proof/inference.ts';
import type { Quotient } from '../quotient.ts';
import { findSquares } from '../squares/gram.ts';
import { asRoots, squareDegree } from '../squares/positive.ts';

/** New facts from a sum of squares that is 0, sought over all normal paths of growing length. */
export function* findVanishingSquares(quotient: Quotient, budget: Budget): Steps<Zero[]> {
  const { algebra, generators } = quotient;
  const grading = new Grading(algebra.quiver.arrows.length, generators);
  const problem = { quotient, budget, image: <P>(p: P): P[] => [p] };
  const starts = algebra.quiver.spaces.map((_, space) => ({
    space,
    paths: new Paths(quotient, { side: 'right', space }, budget),
    byDegree: new Map<number, Word[]>(),
  }));
  for (let length = 0, grew = true; grew; length++) {
    grew = false;
    for (const { space, paths, byDegree } of starts) {
      const level = (yield* paths.ofLength(length)).map(({ word }) => word);
      for (const [degree, added] of Map.groupBy(level, (w) => squareDegree(quotient, grading, w))) {
        if (budget.isSpent) return [];
        const words = (byDegree.get(degree) ?? []).concat(added);
        byDegree.set(degree, words);
        grew = true;
        const squares = yield* findSquares(problem, asRoots(quotient, grading, { space, words }));
        if (!squares) continue;
        const sum = sumOfSquares(algebra, { from: space, to: space }, squares);
        const fact = yield* quotient.establish(sum);
        if (fact) return rootsOf(fact, squares);
      }
    }
  }
  return [];
}
