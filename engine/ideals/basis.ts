import type { Order } from '../algebra/order.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import { Ring } from '../algebra/ring.ts';
import type { Letter, Word } from '../algebra/word.ts';
import type { Completion, Outcome } from '../groebner/completion.ts';
import { pacer, type Steps } from '../groebner/steps.ts';
import { METHODS, publish, type Context, type Generated } from './context.ts';
import { advance, leadsOf, openCompletion, reducedElements, rightQuotient } from './quotient.ts';

/** Which elements of a basis are wanted, by their leading words, and in what form. */
export type Selection = Readonly<{
  admits(word: Word): boolean;
  /** Undefined leaves the element out. */
  image?(p: Polynomial): Steps<Polynomial | undefined>;
}>;

/** Runs a completion to the degree bound, showing the selected elements after each round. */
export function* follow(
  context: Context,
  completion: Completion,
  { admits, image }: Selection,
): Steps<Outcome> {
  const { ring, findings, maxDegree } = context;
  const isDue = pacer();
  const handles = new Map<number, number>();
  for (let seen = 0; ; seen = completion.elementCount) {
    const outcome = yield* advance(context, completion, maxDegree);
    if (outcome !== 'advanced') return outcome;
    const ids = new Set(completion.elementIds());
    for (const [id, handle] of handles) {
      if (ids.has(id)) continue;
      findings.remove(handle);
      handles.delete(id);
    }
    for (let id = seen; id < completion.elementCount; id++) {
      if (!ids.has(id) || !admits(completion.leadingWord(id))) continue;
      const shown = image ? yield* image(completion.element(id)) : completion.element(id);
      if (shown) handles.set(id, findings.add(shown, ring));
      if (isDue()) yield completion.progress;
    }
  }
}

/** The elements of the reduced basis whose leading words are admitted. */
export function* reducedSelection(
  completion: Completion,
  { admits }: Selection,
): Steps<Polynomial[]> {
  const ring = new Ring(completion.presentation);
  const leads = leadsOf(completion);
  const admitted = leads.filter(({ word }) => admits(word));
  if (admitted.length === leads.length) return yield* completion.reducedBasis();
  return yield* reducedElements({ ring, normalForm: (p) => completion.normalForm(p) }, admitted);
}

function* selectedBasis(
  context: Context,
  { side, generators }: Generated,
  selection: Selection,
): Steps<Outcome> {
  if (side === 'right') {
    context.findings.describe({ method: METHODS.reduction });
    const quotient = yield* rightQuotient(context, generators);
    const leads = quotient.leads.filter(({ word }) => selection.admits(word));
    const elements = yield* reducedElements(quotient, leads);
    return yield* publish(context, { elements, outcome: 'complete' });
  }
  context.findings.describe({ method: METHODS.completion });
  const completion = openCompletion(context, { ...context.ring, generators });
  const outcome = yield* follow(context, completion, selection);
  const elements = yield* reducedSelection(completion, selection);
  return yield* publish(context, { elements, outcome });
}

export function basis(context: Context, ideal: Generated): Steps<Outcome> {
  return selectedBasis(context, ideal, { admits: () => true });
}

/** The order with these letters above all others. Within either group nothing changes. */
function eliminating(order: Order, letters: ReadonlySet<Letter>): Order {
  const { blocks } = order;
  const top = Math.max(-1, ...blocks.filter((_, letter) => !letters.has(letter)));
  if ([...letters].every((letter) => blocks[letter] > top)) return order;
  const raised = blocks.map((block, letter) => (letters.has(letter) ? top + 1 + block : block));
  return { ...order, blocks: raised };
}

/** Under an elimination order, an element is free of the letters if its leading word is. */
export function eliminate(
  context: Context,
  ideal: Generated,
  letters: readonly Letter[],
): Steps<Outcome> {
  const unwanted = new Set(letters);
  const ring = new Ring({ ...context.ring, order: eliminating(context.ring.order, unwanted) });
  const admits = (word: Word): boolean => !word.some((letter) => unwanted.has(letter));
  return selectedBasis({ ...context, ring }, ideal, { admits });
}
