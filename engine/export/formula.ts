import type { NamedPolynomial } from '../algebra/named.ts';
import type { Formula } from './readable.ts';

/** How a format writes a sum whose names are already written, and how it marks a factor. */
export type Typography = Readonly<{
  name(name: string): string;
  sum(p: NamedPolynomial): string;
  /** `isAlone`: the factor is a whole summand, so a sum needs no brackets. */
  mark(p: NamedPolynomial, place: Readonly<{ isAlone: boolean }>): string;
}>;

export function writePolynomial(p: NamedPolynomial, typography: Typography): string {
  return writeFormula({ head: p, tail: [] }, typography);
}

export function writeFormula({ head, focus, tail }: Formula, typography: Typography): string {
  const spell = (word: readonly string[]): string[] => word.map((name) => typography.name(name));
  const spelt = (p: NamedPolynomial): NamedPolynomial => p.map(([c, word]) => [c, spell(word)]);
  if (!focus) return typography.sum(spelt(head.concat(tail)));
  const { coefficient, before, marked, after } = focus;
  const isAlone = coefficient === '1' && before.length + after.length === 0;
  const factors = [...spell(before), typography.mark(spelt(marked), { isAlone }), ...spell(after)];
  return typography.sum(spelt(head).concat([[coefficient, factors]], spelt(tail)));
}
