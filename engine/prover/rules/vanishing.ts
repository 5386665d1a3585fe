import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Word } from '../../algebra/word.ts';
import type { Zero } from '../../certificate/checked.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Grading } from '../linear/grading.ts';
import { Paths } from '../paths.ts';
import { distinct } from '../polynomials.ts';
import { rootsOf, sumOfSquares } from '../proof/inference.ts';
import type { Quotient } from '../quotient.ts';
import { findSquares, uncombined } from '../squares/gram.ts';
import { asRoots, squareDegree } from '../squares/positive.ts';

/** Whether a square may hold several paths. Without that, far longer ones are within reach. */
type Shape = 'combinations' | 'single paths';

/** The roots of a vanishing sum of squares of multiples w·f, for paths w of growing length. */
function* amongMultiples(
  quotient: Quotient,
  { f, shape }: Readonly<{ f: Polynomial; shape: Shape }>,
  budget: Budget,
): Steps<Zero[]> {
  const { algebra, generators } = quotient;
  const space = f.to;
  const grading = new Grading(algebra.quiver.arrows.length, [...generators, f, algebra.adjoint(f)]);
  const problem = { quotient, budget, image: (p: Polynomial) => [p] };
  const paths = new Paths(quotient, { side: 'right', space, coefficients: [f] }, budget);
  const byDegree = new Map<number, Word[]>();
  for (let length = 0; ; length++) {
    const level = (yield* paths.ofLength(length)).map(({ word }) => word);
    if (level.length === 0) return [];
    for (const [degree, added] of Map.groupBy(level, (w) => squareDegree(quotient, grading, w))) {
      if (budget.isSpent) return [];
      const words = (byDegree.get(degree) ?? []).concat(added);
      byDegree.set(degree, words);
      const roots = asRoots(quotient, grading, { space, words }).map((root) => {
        return { ...root, f: algebra.multiply(root.f, f) };
      });
      const squares = yield* findSquares(
        problem,
        shape === 'single paths' ? uncombined(roots) : roots,
      );
      const sum = squares && sumOfSquares(algebra, { from: f.from, to: f.from }, squares);
      const fact = sum && (yield* quotient.establish(sum));
      if (fact) return rootsOf(fact, squares);
    }
  }
}

/** New facts from a sum of squares that is 0: of multiples of what is left of a goal, or of any paths. */
export function* findVanishingSquares(
  quotient: Quotient,
  remainders: readonly Polynomial[],
  budget: Budget,
): Steps<Zero[]> {
  const { algebra } = quotient;
  const small = remainders.filter(({ terms }) => 100 * terms.length ** 2 < budget.allowance);
  const goals = distinct(
    algebra,
    small.flatMap((f) => [f, algebra.adjoint(f)]),
  );
  const identities = algebra.quiver.spaces.map((_, space) => algebra.identity(space));
  const searches = [
    { starts: goals, shape: 'combinations', share: 1 / 4 },
    { starts: identities, shape: 'single paths', share: 1 / 4 },
    { starts: identities, shape: 'combinations', share: 1 / 2 },
  ] as const;
  for (const { starts, shape, share } of searches) {
    for (const f of starts) {
      const facts = yield* amongMultiples(
        quotient,
        { f, shape },
        budget.portion(share / starts.length),
      );
      if (facts.length > 0) return facts;
    }
  }
  return [];
}
