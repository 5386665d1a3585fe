import type { Polynomial } from '../algebra/polynomial.ts';
import type { Space } from '../algebra/quiver.ts';
import type { Path } from '../algebra/ring.ts';
import { wordKey } from '../algebra/word.ts';
import type { Outcome } from '../groebner/completion.ts';
import { journalKey } from '../groebner/journal.ts';
import {
  Logbook,
  packPolynomial,
  unpackPolynomial,
  type PackedPolynomial,
} from '../groebner/one-sided-journal.ts';
import { pacer, type Steps } from '../groebner/steps.ts';
import { hasCandidateBeyond } from './candidates.ts';
import { completeIf, widened, type Context, type Side } from './context.ts';
import { normalWords, REDUCIBLE } from './normal-words.ts';
import { PathQueue } from './path-queue.ts';
import type { Quotient } from './quotient.ts';

/**
 * A candidate is the leading word of `element`; or no word that starts with it can be one; or it
 * is normal, and leaves a `memo` of plain data that later tests need.
 */
export type Verdict<Memo> = Readonly<
  { kind: 'leading'; element: Polynomial } | { kind: 'barren' } | { kind: 'normal'; memo?: Memo }
>;

/** How to find the leading words of an ideal L that lies in the ideal of `within`. */
type Sieve<Memo> = Readonly<{
  /** With the quotients, it determines every verdict. */
  question: unknown;
  side: Side;
  within: Quotient;
  /** A second ideal that holds L. */
  alsoWithin?: Quotient;
  /** Is called in increasing order for the words that `within` reduces and L, so far, does not. */
  test(candidate: Path): Steps<Verdict<Memo>>;
  /** Stands in for the test where a saved verdict has a memo. */
  recall?(candidate: Path, memo: Memo): void;
}>;

const [NORMAL, BARREN] = [0, 1] as const;

type PackedVerdict<Memo> = typeof NORMAL | typeof BARREN | PackedPolynomial | { memo: Memo };

/** Past this many elements, a length that gave more is taken as a sign that others follow. */
const MOST_ELEMENTS_ALWAYS_CHECKED = 20_000;

function pack<Memo>(verdict: Verdict<Memo>): PackedVerdict<Memo> {
  if (verdict.kind === 'leading') return packPolynomial(verdict.element);
  if (verdict.kind === 'barren') return BARREN;
  return verdict.memo === undefined ? NORMAL : { memo: verdict.memo };
}

function unpack<Memo>(packed: PackedVerdict<Memo>): Verdict<Memo> {
  if (typeof packed === 'number') return { kind: packed === BARREN ? 'barren' : 'normal' };
  if ('memo' in packed) return { kind: 'normal', memo: packed.memo };
  return { kind: 'leading', element: unpackPolynomial(packed) };
}

/** The leading words of L that have been found. */
class Leads {
  readonly paths: Path[] = [];
  private readonly side: Side;
  private readonly keys = new Set<string>();
  private readonly lengths = new Set<number>();
  private readonly zeroSpaces = new Set<Space>();

  constructor(side: Side) {
    this.side = side;
  }

  add({ word, from, to }: Path): void {
    this.paths.push({ word, from, to });
    if (this.side === 'right') return;
    if (word.length === 0) {
      this.zeroSpaces.add(to);
      return;
    }
    this.keys.add(wordKey(word));
    this.lengths.add(word.length);
  }

  /** For a path whose proper prefixes are normal. */
  reduce({ word, from }: Path): boolean {
    if (this.zeroSpaces.has(from)) return true;
    if (this.keys.size === 0) return false;
    const key = wordKey(word);
    for (const length of this.lengths) if (this.keys.has(key.slice(-length))) return true;
    return false;
  }
}

/** Whether every word that could still be a leading word of L has at most `length` letters. */
function* isExhausted<Memo>(sieve: Sieve<Memo>, leads: Leads, length: number): Steps<boolean> {
  const { side, within, alsoWithin } = sieve;
  const { ring } = within;
  const isGrowing = leads.paths.at(-1)?.word.length === length;
  if (isGrowing && leads.paths.length > MOST_ELEMENTS_ALWAYS_CHECKED) return false;
  // Under other orders a word that only `within` reduces may be missing from a shorter word's tail.
  const reducible = [within.words];
  if (alsoWithin && ring.isDegreeCompatible) reducible.push(alsoWithin.words);
  const normal = normalWords(ring, side, leads.paths);
  return !(yield* hasCandidateBeyond(ring, { normal, reducible }, length));
}

function openLogbook<Memo>(
  { ring, resources }: Context,
  { question, side, within, alsoWithin }: Sieve<Memo>,
  limit: number,
): Logbook<PackedVerdict<Memo>> {
  // Where longer words are greater, the verdicts for one bound are the first ones for the next.
  const bound = ring.isDegreeCompatible ? null : limit;
  const key = journalKey('sieve/1', [question, side, within.key, alsoWithin?.key, bound]);
  return new Logbook(resources.archive.open(key));
}

/**
 * Publishes the elements of L's reduced basis whose leading words have at most `limit` letters, in
 * the manner of the FGLM algorithm. If the user set no bound and the bases are complete, there is
 * no need to come back with a higher limit, and it goes on until it is done.
 */
export function* sift<Memo>(context: Context, sieve: Sieve<Memo>, limit: number): Steps<Outcome> {
  const { ring, findings, maxDegree } = context;
  const { within, alsoWithin } = sieve;
  const isFinal = within.outcome === 'complete' && alsoWithin?.outcome !== 'truncated';
  const goesByLength = isFinal && ring.isDegreeCompatible;
  const longest = goesByLength && maxDegree === undefined ? Infinity : limit;
  const logbook = openLogbook(context, sieve, limit);
  const leads = new Leads(sieve.side);

  function* judge(candidate: Path): Steps<Verdict<Memo>> {
    const saved = logbook.read();
    const verdict = saved === undefined ? yield* sieve.test(candidate) : unpack(saved);
    if (saved === undefined) logbook.write(pack(verdict));
    else if ('memo' in verdict) sieve.recall?.(candidate, verdict.memo!);
    return verdict;
  }

  const queue = new PathQueue(ring, within.words);
  const isDue = pacer();
  let [lengthToCheck, isCut] = [0, false];
  findings.restart();
  try {
    for (let path = queue.next(); path; path = queue.next()) {
      if (isDue()) yield { degree: path.word.length, size: leads.paths.length, waiting: 0 };
      if (goesByLength && path.word.length > lengthToCheck) {
        if (yield* isExhausted(sieve, leads, lengthToCheck)) return 'complete';
        lengthToCheck = widened(lengthToCheck);
      }
      if (within.words.isFree(path.state)) continue;
      if (path.state === REDUCIBLE) {
        if (leads.reduce(path)) continue;
        const verdict = yield* judge(path);
        if (verdict.kind === 'leading') {
          leads.add(path);
          findings.add(verdict.element, ring);
        }
        if (verdict.kind !== 'normal') continue;
      }
      if (path.word.length < longest) queue.extend(path);
      else isCut = true;
    }
  } finally {
    logbook.flush();
  }
  return completeIf(isFinal && (!isCut || (yield* isExhausted(sieve, leads, limit))));
}
