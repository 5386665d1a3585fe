import type { Inference, TypedGoal, TypedOrder } from '../typing/check.ts';
import type { Goal, Obligation } from '../worksheet.ts';
import type { Assumed } from './assumptions.ts';
import { warnOfAssumedAnswers } from './circular.ts';
import { assume, assumeInverses, claim, ROOT_STEM } from './formulas.ts';
import { translateOrder } from './order.ts';
import type { Translation } from './translation.ts';

function obligationOf(
  assumed: Assumed,
  translation: Translation,
  { premise, conclusion, order }: Inference & Readonly<{ order?: TypedOrder }>,
): Obligation {
  const { alphabet, shared } = translation;
  const { field, setting } = shared.context.declarations;
  if (premise) assume(translation, premise);
  const knownLetters = alphabet.size;
  const knownOrder = order && translateOrder(translation, order);
  const claims = claim(translation, conclusion);
  // The witnesses of a `positive` claim are reported as Q.
  if (claims.some(({ kind }) => kind === 'positive')) alphabet.yieldStem(ROOT_STEM, 'S');
  warnOfAssumedAnswers(translation, claims);
  return {
    field,
    setting,
    quiver: alphabet.named(),
    roles: alphabet.roles,
    knownLetters,
    hypotheses: assumed.hypothesesWith(translation),
    rules: assumed.translation.rules.concat(translation.rules),
    claims,
    ...(knownOrder && { order: knownOrder }),
  };
}

export function translateGoal(assumed: Assumed, goal: TypedGoal, order?: TypedOrder): Goal {
  const { line, span } = goal;
  const written = goal.directions[0];
  const directions = goal.directions.map((direction) => {
    const translation = assumed.translation.fork(line);
    // The inverses of both sides, in the same order for either direction.
    if (written.premise) assumeInverses(translation, written.premise);
    assumeInverses(translation, written.conclusion);
    return {
      ...direction,
      obligation: obligationOf(assumed, translation, { ...direction, order }),
    };
  });
  return { kind: 'prove', line, span, directions };
}
