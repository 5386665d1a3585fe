import { degree, isZeroPolynomial, type Polynomial } from '../algebra/polynomial.ts';
import type { Path, Ring } from '../algebra/ring.ts';
import { Completion, type Outcome } from '../groebner/completion.ts';
import { journalKey } from '../groebner/journal.ts';
import { packPolynomial } from '../groebner/one-sided-journal.ts';
import { RightBasis } from '../groebner/one-sided.ts';
import type { Presentation } from '../groebner/presentation.ts';
import { pacer, type Steps } from '../groebner/steps.ts';
import type { Context, Elements, Generated, Side } from './context.ts';
import { normalWords, type NormalWords } from './normal-words.ts';

/** A ring modulo the part of an ideal's basis that is known. */
export type Quotient = Readonly<{
  ring: Ring;
  side: Side;
  outcome: Outcome;
  /** Equal for quotients with equal normal forms, on the words within their bounds. */
  key: string;
  leads: readonly Path[];
  words: NormalWords;
  normalForm(p: Polynomial): Steps<Polynomial>;
  /** Whether the normal form is 0. */
  vanishes(p: Polynomial): Steps<boolean>;
}>;

/** The quotient for a degree bound. Bounds must not fall, and each call outdates the last. */
type Quotients = (limit: number) => Steps<Quotient>;

type Reducer = Pick<Quotient, 'ring' | 'normalForm'>;

/** Whether the words of each generator have one length. */
export function isGraded(generators: readonly Polynomial[]): boolean {
  return generators.every((p) => p.terms.every(({ word }) => word.length === degree(p)));
}

export function openCompletion({ resources }: Context, presentation: Presentation): Completion {
  const { field, quiver, order, degrees } = presentation;
  const generators = presentation.generators.filter((p) => !isZeroPolynomial(p));
  return new Completion({ field, quiver, order, generators, degrees }, resources);
}

/** One round of the completion; an answer is only as certain as the bases behind it. */
export function* advance(
  { findings }: Context,
  completion: Completion,
  limit?: number,
): Steps<Outcome | 'advanced'> {
  const outcome = yield* completion.step(limit);
  if (!completion.isExact) findings.describe({ certainty: 'probable' });
  yield completion.progress;
  return outcome;
}

export function leadsOf(completion: Completion): Path[] {
  const { arrows } = completion.presentation.quiver;
  return completion.elementIds().map((id) => {
    const word = completion.leadingWord(id);
    const { to } = word.length > 0 ? arrows[word[0]] : completion.element(id);
    return { word, to, from: word.length > 0 ? arrows[word[word.length - 1]].from : to };
  });
}

/** p − NF(p), which lies in the ideal. For a leading word it is the reduced basis element. */
export function* idealPart({ ring, normalForm }: Reducer, p: Polynomial): Steps<Polynomial> {
  return ring.subtract(p, yield* normalForm(p));
}

/** The reduced basis elements with these leading words, in increasing order. */
export function* reducedElements(reducer: Reducer, leads: readonly Path[]): Steps<Polynomial[]> {
  const { ring } = reducer;
  const isDue = pacer();
  const elements: Polynomial[] = [];
  for (const lead of leads.toSorted((a, b) => ring.compare(a.word, b.word) || a.to - b.to)) {
    elements.push(yield* idealPart(reducer, ring.path(lead.word, lead)));
    if (isDue()) yield;
  }
  return elements;
}

export function* reducedBasis(quotient: Quotient): Steps<Elements> {
  return { elements: yield* reducedElements(quotient, quotient.leads), outcome: quotient.outcome };
}

export function* containsAll(quotient: Quotient, elements: readonly Polynomial[]): Steps<boolean> {
  for (const p of elements) if (!(yield* quotient.vanishes(p))) return false;
  return true;
}

export function idealKey({ ring, resources }: Context, { side, generators }: Generated): string {
  const exact = resources.exact ?? false;
  return journalKey(side, [ring.mathematics, exact, generators.map(packPolynomial)]);
}

/** A long list of generators can bring its own `key`, which saves hashing it. */
export function* rightQuotient(
  context: Context,
  generators: readonly Polynomial[],
  key = idealKey(context, { side: 'right', generators }),
): Steps<Quotient> {
  const { ring, resources } = context;
  const basis = new RightBasis(ring);
  yield* basis.complete(generators, resources.archive.open(journalKey('right-basis/1', key)));
  const leads = basis.leads();
  let words: NormalWords | undefined;
  return {
    ring,
    side: 'right',
    outcome: 'complete',
    key,
    leads,
    get words() {
      return (words ??= normalWords(ring, 'right', leads));
    },
    normalForm: (p) => basis.normalForm(p),
    *vanishes(p) {
      return isZeroPolynomial(yield* basis.normalForm(p));
    },
  };
}

/**
 * Unless an ideal is graded, a long ambiguity can give a short element. So completion goes on past
 * the bound until it finds a leading word that is longer, which it must do or else end.
 */
function* lookAhead(context: Context, completion: Completion, limit: number): Steps<Outcome> {
  for (;;) {
    const known = completion.elementCount;
    const outcome = yield* advance(context, completion);
    if (outcome !== 'advanced') return outcome;
    for (let id = known; id < completion.elementCount; id++) {
      if (completion.leadingWord(id).length > limit)
        return yield* runTo(context, completion, limit);
    }
  }
}

/** The completion runs the right way round also for a mirrored ring, so its order is the user's. */
export function twoSidedQuotients(context: Context, generators: readonly Polynomial[]): Quotients {
  const { ring } = context;
  const turn = (p: Polynomial): Polynomial => ring.turn(p);
  const turnPath = (path: Path): Path =>
    ring.isMirrored ? { from: path.to, to: path.from, word: path.word.toReversed() } : path;
  const upright = ring.isMirrored ? ring.opposite() : ring;
  const completion = openCompletion(context, { ...upright, generators: generators.map(turn) });
  const key = idealKey(context, { side: 'two-sided', generators });
  const graded = isGraded(generators);

  function* normalForm(p: Polynomial): Steps<Polynomial> {
    return turn(yield* completion.normalForm(turn(p)));
  }

  function* vanishes(p: Polynomial): Steps<boolean> {
    const { columns } = yield* completion.residues(turn(p));
    return columns.length === 0 && isZeroPolynomial(yield* normalForm(p));
  }

  return function* (limit) {
    let outcome = yield* runTo(context, completion, limit);
    if (outcome === 'truncated' && !graded) outcome = yield* lookAhead(context, completion, limit);
    const leads = leadsOf(completion).map(turnPath);
    yield;
    const words = normalWords(ring, 'two-sided', leads);
    const stage = graded ? key : `${key}/${completion.elementCount}`;
    return { ring, side: 'two-sided', outcome, key: stage, leads, words, normalForm, vanishes };
  };
}

export function* runTo(context: Context, completion: Completion, limit?: number): Steps<Outcome> {
  for (;;) {
    const outcome = yield* advance(context, completion, limit);
    if (outcome !== 'advanced') return outcome;
  }
}
