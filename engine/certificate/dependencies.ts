import type { Zero } from './checked.ts';

/** The facts that a fact cites, each as often as it does. */
export function cited({ reason }: Zero): readonly Zero[] {
  if (reason.by === 'combination') return reason.summands.map(({ of }) => of);
  return 'of' in reason ? [reason.of] : [];
}

/** The roots and all that they rest on, each after what it cites. Proofs are too deep to recurse. */
export function ancestors(roots: readonly Zero[]): Zero[] {
  const entered = new Set<Zero>();
  const ordered = new Set<Zero>();
  const stack = roots.toReversed();
  while (stack.length > 0) {
    const fact = stack[stack.length - 1];
    if (entered.has(fact)) {
      ordered.add(fact);
      stack.pop();
      continue;
    }
    entered.add(fact);
    for (const earlier of cited(fact).toReversed()) if (!entered.has(earlier)) stack.push(earlier);
  }
  return [...ordered];
}
