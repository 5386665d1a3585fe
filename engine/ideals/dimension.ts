import type { Polynomial } from '../algebra/polynomial.ts';
import type { Ring } from '../algebra/ring.ts';
import type { Outcome } from '../groebner/completion.ts';
import { pacer, type Steps } from '../groebner/steps.ts';
import { completeIf, METHODS, type Context } from './context.ts';
import { normalWords, REDUCIBLE, type NormalWords } from './normal-words.ts';
import { isGraded, leadsOf, openCompletion, runTo } from './quotient.ts';

/** How far an endless Hilbert function is given if there is no degree bound. */
const DEFAULT_LENGTH = 10;

const UNDECIDED = 'The basis is not complete, so the dimension is not decided yet.';

function startStates(ring: Ring, words: NormalWords): number[] {
  return ring.quiver.spaces.map((_, to) => words.start(to)).filter((state) => state !== REDUCIBLE);
}

function successors(words: NormalWords, state: number): number[] {
  const states = words.lettersAfter(state).map((letter) => words.next(state, letter));
  return states.filter((next) => next !== REDUCIBLE);
}

/** Whether infinitely many normal words keep to the admitted states: a depth-first search for a cycle. */
function* isEndless(
  ring: Ring,
  words: NormalWords,
  admits: (state: number) => boolean,
): Steps<boolean> {
  const [UNSEEN, OPEN, CLOSED] = [0, 1, 2];
  const marks = new Uint8Array(words.stateCount);
  const isDue = pacer();
  const stack = [{ state: REDUCIBLE, waiting: startStates(ring, words) }];
  while (stack.length > 0) {
    const { state, waiting } = stack[stack.length - 1];
    const next = waiting.pop();
    if (next === undefined) {
      if (state !== REDUCIBLE) marks[state] = CLOSED;
      stack.pop();
    } else if (marks[next] === OPEN) {
      return true;
    } else if (marks[next] === UNSEEN && admits(next)) {
      marks[next] = OPEN;
      stack.push({ state: next, waiting: successors(words, next) });
    }
    if (isDue()) yield;
  }
  return false;
}

/** The number of normal paths of each length, up to `longest` or until there are none. */
function* countByLength(ring: Ring, words: NormalWords, longest: number): Steps<bigint[]> {
  const isDue = pacer();
  const totals: bigint[] = [];
  let counts = new Map(startStates(ring, words).map((state) => [state, 1n]));
  while (counts.size > 0 && totals.length <= longest) {
    const longer = new Map<number, bigint>();
    let total = 0n;
    for (const [state, count] of counts) {
      total += count;
      for (const next of successors(words, state))
        longer.set(next, (longer.get(next) ?? 0n) + count);
      if (isDue()) yield;
    }
    totals.push(total);
    counts = longer;
  }
  return totals;
}

function exactly(count: bigint): number | string {
  return count <= Number.MAX_SAFE_INTEGER ? Number(count) : count.toString();
}

/** ρ_Q has an element wherever a normal word turns reducible. */
function* rightIdealRemark(ring: Ring, words: NormalWords): Steps<string> {
  const isInfinite = yield* isEndless(ring, words, (state) => !words.isFree(state));
  return `The ideal is ${isInfinite ? 'not ' : ''}finitely generated as a right ideal.`;
}

/** The normal paths are a basis of the quotient. Those of a truncated basis only span it. */
export function* dimension(context: Context, generators: readonly Polynomial[]): Steps<Outcome> {
  const { ring, findings, maxDegree } = context;
  findings.describe({ method: METHODS.completion, remark: UNDECIDED });
  const completion = openCompletion(context, { ...ring, generators });
  const outcome = yield* runTo(context, completion, maxDegree);
  const words = normalWords(ring, 'two-sided', leadsOf(completion));
  const isInfinite = yield* isEndless(ring, words, () => true);
  const longest = isInfinite ? (maxDegree ?? DEFAULT_LENGTH) : Infinity;
  const counts = yield* countByLength(ring, words, longest);
  const total = counts.reduce((sum, count) => sum + count, 0n);
  const length = maxDegree === undefined ? counts.length : maxDegree + 1;
  const hilbert = Array.from({ length }, (_, i) => exactly(counts[i] ?? 0n));

  // The counts of a graded ideal are exact within the bound.
  const graded = isGraded(generators);
  const isDecided = outcome === 'complete' || (graded && !isInfinite && counts.length <= length);
  if (isDecided) {
    const remark = yield* rightIdealRemark(ring, words);
    findings.describe({ hilbert, dimension: isInfinite ? 'infinite' : exactly(total), remark });
  } else {
    const remarks = [UNDECIDED];
    if (!isInfinite) remarks.push(`It is at most ${total}.`);
    if (!graded) remarks.push('The counts by length are upper bounds.');
    findings.describe({ hilbert, remark: remarks.join(' ') });
  }
  return completeIf(isDecided);
}
