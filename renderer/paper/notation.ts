import type { NamedPolynomial } from '../../engine/algebra/named.ts';
import type { Reading } from '../background/reading.ts';

/** How a worksheet's polynomials are shown. `identity` is `1` where it has an operator I. */
export type Notation = Readonly<{ identity: string; characteristic: number }>;

export function notationOf({ analysis: { worksheet } }: Reading): Notation {
  return {
    identity: worksheet?.quiver.arrows.some(({ name }) => name === 'I') ? '1' : 'I',
    characteristic: worksheet?.field.characteristic ?? 0,
  };
}

/** As a person would write it: `x^3` for `x x x`, and in GF(p) −1 for p − 1. */
export function tidy(polynomial: NamedPolynomial, characteristic: number): NamedPolynomial {
  return polynomial.map(([coefficient, word]) => {
    const isLarge = characteristic > 0 && Number(coefficient) > characteristic / 2;
    return [isLarge ? String(Number(coefficient) - characteristic) : coefficient, withPowers(word)];
  });
}

function withPowers(word: readonly string[]): string[] {
  const runs: string[][] = [];
  for (const [i, name] of word.entries()) {
    if (name === word[i - 1]) runs[runs.length - 1].push(name);
    else runs.push([name]);
  }
  return runs.map((run) => (run.length === 1 ? run[0] : `${run[0]}^${run.length}`));
}
