import type { PathAlgebra, Term } from '../../algebra/polynomial.ts';
import { formatRational } from '../../algebra/rational.ts';
import type { Summand, Zero } from '../../certificate/checked.ts';
import { readingOrder, signed, termNames, wordNames } from '../../certificate/written.ts';
import type { Chain, Formula, Step } from '../readable.ts';
import { keyed, RunningSum, type KeyedTerm } from './running-sum.ts';
import type { Sides } from './sides.ts';

/** How many of the waiting summands are compared to choose the next rewriting. */
const LOOKAHEAD = 32;
/** A chain with more rewritings or more terms in all takes several rewritings in a step. */
const MOST_STEPS = 60;
const MOST_TERMS = 3000;

/** Subtracting `terms` rewrites by the summand, and subtracting `reversed` undoes it. */
type Rewriting = Readonly<{ summand: Summand; terms: KeyedTerm[]; reversed: KeyedTerm[] }>;

function rewritingBy({ field }: PathAlgebra, summand: Summand): Rewriting {
  const terms = summand.of.polynomial.terms.map(({ coefficient, word }) =>
    keyed({
      coefficient: field.multiply(summand.coefficient, coefficient),
      word: summand.left.concat(word, summand.right),
    }),
  );
  const reversed = terms.map((term) => ({ ...term, coefficient: field.negate(term.coefficient) }));
  return { summand, terms, reversed };
}

/**
 * An order of the summands that leads from left to right. Any order gives true equalities. This
 * one rewrites both sides until they meet, taking the summand that leaves the fewest terms, and
 * then reads the right side's steps backwards. `width` is the most terms on the way.
 */
function route(
  algebra: PathAlgebra,
  sides: Sides,
  summands: readonly Summand[],
): { order: Summand[]; width: number } {
  const left = new RunningSum(algebra.field, sides.left.terms);
  const right = new RunningSum(algebra.field, sides.right.terms);
  const [forward, backward]: Summand[][] = [[], []];
  const waiting: Rewriting[] = [];
  let width = Math.max(left.size, right.size);
  // A summand that touches no term would come out of nowhere, so it waits for those that do.
  const cost = (sum: RunningSum, terms: readonly KeyedTerm[]): number =>
    terms.some((term) => sum.hasWordOf(term)) ? sum.growth(terms) : Number.MAX_VALUE;
  const rewriteBest = (): void => {
    const costs = waiting.flatMap((next) => [cost(left, next.terms), cost(right, next.reversed)]);
    const best = costs.indexOf(Math.min(...costs));
    const [{ summand, terms, reversed }] = waiting.splice(best >> 1, 1);
    const isForward = best % 2 === 0;
    (isForward ? left : right).subtract(isForward ? terms : reversed);
    (isForward ? forward : backward).push(summand);
    width = Math.max(width, left.size, right.size);
  };
  for (const summand of summands) {
    waiting.push(rewritingBy(algebra, summand));
    if (waiting.length >= (summands.length > MOST_STEPS ? 1 : LOOKAHEAD)) rewriteBest();
  }
  while (waiting.length > 0) rewriteBest();
  return { order: forward.concat(backward.reverse()), width };
}

function unmarked(algebra: PathAlgebra, terms: readonly Term[]): Formula {
  return { head: termNames(algebra, terms), tail: [] };
}

/** The terms of the sum, with the factor marked that the rewriting replaces. */
function marked(algebra: PathAlgebra, sum: RunningSum, { summand, terms }: Rewriting): Formula {
  const { field } = algebra;
  const vanishing = terms.filter((term) => sum.has(term));
  const replaced =
    vanishing.length > 0 ? vanishing : terms.filter((t) => sum.hasWordOf(t)).slice(0, 1);
  const keys = new Set(replaced.map(({ key }) => key));
  const shown = sum.values();
  const place = shown.findIndex(({ key }) => keys.has(key));
  if (place < 0) return unmarked(algebra, shown);
  const factored = shown.filter(({ key }) => keys.has(key));
  const scale = factored[0].coefficient;
  const inside = factored.map(({ coefficient, word }) => ({
    coefficient: field.divide(coefficient, scale),
    word: word.slice(summand.left.length, word.length - summand.right.length),
  }));
  return {
    head: termNames(algebra, shown.slice(0, place)),
    focus: {
      coefficient: formatRational(signed(field, scale)),
      before: wordNames(algebra, summand.left),
      marked: termNames(algebra, inside),
      after: wordNames(algebra, summand.right),
    },
    tail: termNames(
      algebra,
      shown.slice(place).filter(({ key }) => !keys.has(key)),
    ),
  };
}

/** left = … = right, where left − right is the sum of the summands and there is at least one. */
export function chainOf(
  algebra: PathAlgebra,
  sides: Sides,
  { summands, labelOf }: Readonly<{ summands: readonly Summand[]; labelOf(fact: Zero): string }>,
): Chain {
  const { order, width } = route(algebra, sides, summands);
  const room = Math.max(1, Math.min(MOST_STEPS, Math.floor(MOST_TERMS / width)));
  const stride = Math.ceil(order.length / room);
  const sum = new RunningSum(algebra.field, readingOrder(algebra.field, sides.left));
  const formulas: Formula[] = [];
  const citations: string[][] = [];
  for (let i = 0; i < order.length; i += stride) {
    const batch = order.slice(i, i + stride).map((summand) => rewritingBy(algebra, summand));
    formulas.push(stride === 1 ? marked(algebra, sum, batch[0]) : unmarked(algebra, sum.values()));
    citations.push([...new Set(batch.map(({ summand }) => labelOf(summand.of)))]);
    for (const { terms } of batch) sum.subtract(terms);
  }
  formulas.push(unmarked(algebra, readingOrder(algebra.field, sides.right)));
  const steps = citations.map((by, i): Step => ({ formula: formulas[i + 1], by }));
  return { start: formulas[0], steps };
}
