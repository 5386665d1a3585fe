import type { Drafts } from './drafts.ts';
import { echelonForm, type Pivot, type Remainder } from './echelon.ts';
import { Lifter } from './lifting.ts';
import { Modulus } from './modulus.ts';
import { reduceAll } from './reduction.ts';
import type { Found, Round } from './round.ts';
import { pacer } from './steps.ts';

type Work<Result> = Generator<undefined, Result, void>;

/** The echelon form modulo a prime of the sources with these indices. */
function* image(
  round: Round,
  drafts: Drafts,
  prime: number,
  indices: readonly number[],
): Work<Pivot[]> {
  const known = drafts.remainders(prime);
  const remainders: Remainder[] = [];
  for (const [source, row] of known) if (row) remainders.push({ source, row });
  const missing = indices.filter((index) => !known.has(index));
  let waiting = missing.length;
  const sources = missing.map((index) => round.sources[index]);
  yield* reduceAll(round.tables, { sources, prime }, (i, row) => {
    const remainder = { source: missing[i], row };
    if (row.nodes.length > 0) remainders.push(remainder);
    drafts.addRemainder(prime, remainder);
    round.setWaiting(--waiting);
  });
  const { tables, tracing } = round;
  const options = { ...tables.kernelFor(prime), prime, tracing };
  const pivots = remainders.length > 0 ? yield* echelonForm(tables.trie, remainders, options) : [];
  drafts.addImage(prime, pivots);
  return pivots;
}

/** Positive if `a` is nearer the form over QQ: an unlucky prime loses rank or leading terms. */
function compareLuck({ tables, compare }: Round, a: readonly Pivot[], b: readonly Pivot[]): number {
  if (a.length !== b.length) return a.length - b.length;
  const i = a.findLastIndex(({ row }, i) => row.nodes[0] !== b[i].row.nodes[0]);
  if (i === -1) return 0;
  const [left, right] = [a[i].row.nodes[0], b[i].row.nodes[0]];
  return compare(tables.trie.wordOf(left), tables.trie.wordOf(right)) || right - left;
}

/** After the first prime, only the sources that gave a pivot are reduced. */
function* multimodular(round: Round, drafts: Drafts, primes: Iterable<number>): Work<Found> {
  const all = round.sources.map((_, index) => index);
  const due = pacer();
  let best: readonly Pivot[] | undefined;
  let lifter = new Lifter();
  for (const prime of primes) {
    const wanted = best?.map(({ source }) => source).sort((a, b) => a - b) ?? all;
    let pivots = drafts.image(prime) ?? (yield* image(round, drafts, prime, wanted));
    if (round.field.characteristic !== 0) return pivots;
    const luck = best ? compareLuck(round, pivots, best) : 0;
    if (luck < 0) continue;
    if (luck > 0) {
      best = pivots = yield* image(round, drafts, prime, all);
      lifter = new Lifter();
    }
    best ??= pivots;
    lifter.add(
      new Modulus(prime),
      pivots.map(({ row }) => row),
    );
    while (!lifter.done && lifter.liftNext()) if (due()) yield;
    if (lifter.done) return best.map((pivot, i) => ({ ...pivot, row: lifter.lifted[i] }));
  }
  throw new RangeError('no primes are left');
}

/** Works modulo the characteristic, or over QQ modulo as many of the primes as it takes. */
export function* modularRound(round: Round, drafts: Drafts, primes: Iterable<number>): Work<Found> {
  const work = multimodular(round, drafts, primes);
  let finished = false;
  try {
    for (;;) {
      const next = work.next();
      if (next.done) {
        finished = true;
        return next.value;
      }
      drafts.writeIfDue();
      yield;
    }
  } finally {
    work.return([]);
    if (!finished) drafts.write();
  }
}
