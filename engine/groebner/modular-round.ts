import type { NodeRow } from './columns.ts';
import { echelonForm, type Pivot, type Remainder } from './echelon.ts';
import { Lifter, type Caution } from './lifting.ts';
import { Modulus } from './modulus.ts';
import { reduceAll } from './reduction.ts';
import type { Found, Round } from './round.ts';
import { pacer } from './steps.ts';

type Work<Result> = Generator<undefined, Result, void>;

/** The echelon form modulo a prime of the sources with these indices. */
function* image(round: Round, prime: number, indices: readonly number[]): Work<Pivot[]> {
  const { tables, drafts, tracing } = round;
  const known = drafts.remainders(prime);
  const remainders: Remainder[] = [];
  for (const [source, row] of known) if (row) remainders.push({ source, row: row as NodeRow });
  const missing = indices.filter((index) => !known.has(index));
  let waiting = missing.length;
  const sources = missing.map((index) => round.sources[index]);
  yield* reduceAll(tables, { sources, prime }, (i, row) => {
    if (row.nodes.length > 0) remainders.push({ source: missing[i], row });
    drafts.addRemainder(prime, missing[i], row);
    round.setWaiting(--waiting);
  });
  const options = { ...tables.kernelFor(prime), prime, tracing };
  return remainders.length > 0 ? yield* echelonForm(tables.trie, remainders, options) : [];
}

/** Positive if `a` is nearer the form over QQ: an unlucky prime loses rank or leading terms. */
function compareLuck({ tables, compare }: Round, a: readonly Pivot[], b: readonly Pivot[]): number {
  if (a.length !== b.length) return a.length - b.length;
  const i = a.findLastIndex(({ row }, i) => row.nodes[0] !== b[i].row.nodes[0]);
  if (i === -1) return 0;
  const [left, right] = [a[i].row.nodes[0], b[i].row.nodes[0]];
  return compare(tables.trie.wordOf(left), tables.trie.wordOf(right)) || right - left;
}

/**
 * Works modulo the characteristic, or over QQ modulo as many of the primes as it takes. After the
 * first, only the sources that gave a pivot are reduced.
 */
export function* modularRound(
  round: Round,
  primes: Iterable<number>,
  caution: Caution,
): Work<Found> {
  const all = round.sources.map((_, index) => index);
  const due = pacer();
  let best: readonly Pivot[] | undefined;
  let lifter = new Lifter(caution);
  for (const prime of primes) {
    const wanted = best?.map(({ source }) => source).sort((a, b) => a - b) ?? all;
    const saved = round.drafts.image(prime);
    let pivots = saved ?? (yield* image(round, prime, wanted));
    if (round.field.characteristic !== 0) return pivots;
    const luck = best ? compareLuck(round, pivots, best) : 0;
    if (luck < 0) continue;
    if (luck > 0) {
      best = pivots = yield* image(round, prime, all);
      lifter = new Lifter('careful');
    }
    best ??= pivots;
    lifter.add(
      new Modulus(prime),
      pivots.map(({ row }) => row),
    );
    while (!lifter.done && lifter.liftNext()) if (due()) yield;
    if (lifter.done) return best.map((pivot, i) => ({ ...pivot, row: lifter.lifted[i] }));
    if (pivots !== saved) round.drafts.addImage(prime, pivots);
  }
  throw new RangeError('no primes are left');
}
