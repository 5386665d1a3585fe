import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Word } from '../../algebra/word.ts';
import type { Zero } from '../../certificate/checked.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Budget } from '../budget.ts';
import { Grading } from '../linear/grading.ts';
import { Paths } from '../paths.ts';
import { distinct, isSquarable } from '../polynomials.ts';
import { rootsOf, sumOfSquares } from '../proof/inference.ts';
import type { Quotient } from '../quotient.ts';
import { findSquares } from '../squares/gram.ts';
import {
  asRoots,
  lengthened,
  squareDegree,
  suffixesOf,
  uncombined,
  type Root,
} from '../squares/roots.ts';

/** A search from one operator. It gives the roots of the first vanishing sum that it finds. */
type Search = (quotient: Quotient, f: Polynomial, budget: Budget) => Steps<Zero[]>;

/** About the work for one entry of a Gram matrix, for each pair of terms of its roots. */
const ENTRY_WORK = 100;

function* vanishing(quotient: Quotient, roots: readonly Root[], budget: Budget): Steps<Zero[]> {
  const squares = yield* findSquares({ quotient, budget, image: (p) => [p] }, roots);
  if (!squares) return [];
  const { from } = squares[0].f;
  const fact = yield* quotient.establish(
    sumOfSquares(quotient.algebra, { from, to: from }, squares),
  );
  return fact ? rootsOf(fact, squares) : [];
}

function gradingWith({ algebra, generators }: Quotient, f: Polynomial): Grading {
  return new Grading(algebra.quiver.arrows.length, [...generators, f, algebra.adjoint(f)]);
}

/** Over the multiples w·f, for paths w of growing length. `arrange` puts them into blocks. */
function amongMultiples(arrange: (roots: Root[]) => Root[]): Search {
  return function* (quotient, f, budget) {
    const space = f.to;
    const grading = gradingWith(quotient, f);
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
          return { ...root, f: quotient.algebra.multiply(root.f, f) };
        });
        const facts = yield* vanishing(quotient, arrange(roots), budget);
        if (facts.length > 0) return facts;
      }
    }
  };
}

/** Over the paths that make up g·f, for the known relations g on the space at which f ends. */
function* amongRelations(quotient: Quotient, f: Polynomial, budget: Budget): Steps<Zero[]> {
  const { algebra, generators } = quotient;
  const relations = generators.filter(({ from, to }) => from === f.to && to === f.to);
  const products = relations.map((g) => algebra.multiply(g, f));
  const { space, words } = yield* lengthened(
    quotient,
    yield* suffixesOf(quotient, f.from, products),
  );
  const grading = gradingWith(quotient, f);
  for (const alike of Map.groupBy(words, (w) => squareDegree(quotient, grading, w)).values()) {
    const facts = yield* vanishing(
      quotient,
      asRoots(quotient, grading, { space, words: alike }),
      budget,
    );
    if (facts.length > 0) return facts;
  }
  return [];
}

/** New facts from a sum of squares that is 0. What is left of the goals guides the first search. */
export function* findVanishingSquares(
  quotient: Quotient,
  remainders: readonly Polynomial[],
  budget: Budget,
): Steps<Zero[]> {
  const { algebra, theory } = quotient;
  const small = remainders.filter(
    (f) => isSquarable(f) && ENTRY_WORK * f.terms.length ** 2 < budget.allowance,
  );
  const goals = distinct(
    algebra,
    small.flatMap((f) => [f, algebra.adjoint(f)]),
  );
  const identities = algebra.quiver.spaces.map((_, space) => algebra.identity(space));
  const probes = theory.probe === undefined ? [] : [algebra.letter(theory.probe)];
  const combined = amongMultiples((roots) => roots);
  // With one path to a square, far longer paths are within reach.
  const single = amongMultiples(uncombined);
  const searches = [
    { search: single, starts: goals, share: 0.2 },
    { search: combined, starts: goals, share: 0.15 },
    { search: single, starts: identities, share: 0.15 },
    { search: amongRelations, starts: probes.length > 0 ? probes : identities, share: 0.3 },
    { search: combined, starts: identities, share: 0.5 },
  ];
  for (const { search, starts, share } of searches) {
    for (const f of starts) {
      if (budget.isSpent) return [];
      const facts = yield* search(quotient, f, budget.portion(share / starts.length));
      if (facts.length > 0) return facts;
    }
  }
  return [];
}
