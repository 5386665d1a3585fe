import { gcd } from '../algebra/rational.ts';
import { rowIntegers, type Block, type BlockRow, type Integers } from './block.ts';
import { Modulus } from './modulus.ts';
import type { Presentation } from './presentation.ts';
import { pacer, type Steps } from './steps.ts';

/** Gives the coefficient of a term of the monic row, in lowest terms. */
type CoefficientWriter = (term: number) => string;

function rationalWriter(integers: Integers): CoefficientWriter {
  const denominator = BigInt(integers[0]);
  if (denominator === 1n) return (term) => `${integers[term]}`;
  // Only this factor of the denominator can cancel against a numerator, and it is usually small.
  let product = 1n;
  for (let i = 1; i < integers.length; i++) product = (product * BigInt(integers[i])) % denominator;
  const shared = gcd(product, denominator);
  const suffixes = new Map([[denominator, '']]);
  return (term) => {
    const numerator = BigInt(integers[term]);
    const divisor = term === 0 ? denominator : gcd(numerator, shared);
    if (!suffixes.has(divisor)) suffixes.set(divisor, `/${denominator / divisor}`);
    return `${numerator / divisor}${suffixes.get(divisor)}`;
  };
}

/** Residues are written with the least size, so that −1 reads as such. */
function residueWriter(integers: Integers, modulus: Modulus): CoefficientWriter {
  if (modulus.prime === 2) return () => '1';
  return (term) => `${modulus.residueOf(integers[term])}`;
}

function spell({ letters, wordStarts }: Block, column: number, names: readonly string[]): string {
  const factors: string[] = [];
  for (let i = wordStarts[column]; i < wordStarts[column + 1]; i++) factors.push(names[letters[i]]);
  return factors.join('*');
}

/** Monic polynomials in `.ms` syntax. A row's leading coefficient is positive, and 1 over GF(p). */
export function* msLines(
  { field, quiver }: Presentation,
  rows: readonly BlockRow[],
): Steps<string[]> {
  const names = quiver.arrows.map(({ name }) => name);
  const modulus = field.characteristic === 0 ? undefined : new Modulus(field.characteristic);
  const spelt = new Map<Block, (string | undefined)[]>();
  const due = pacer();
  const lines: string[] = [];
  for (const { block, row } of rows) {
    if (!spelt.has(block))
      spelt.set(block, new Array<undefined>(block.wordStarts.length).fill(undefined));
    const words = spelt.get(block)!;
    const integers = rowIntegers({ block, row });
    const write = modulus ? residueWriter(integers, modulus) : rationalWriter(integers);
    const pieces: string[] = [];
    for (let term = 0; term < integers.length; term++) {
      const column = block.columns[block.rowStarts[row] + term];
      const word = (words[column] ??= spell(block, column, names));
      const coefficient = write(term);
      if (term > 0 && coefficient[0] !== '-') pieces.push('+');
      if (word === '') pieces.push(coefficient);
      else if (coefficient === '1') pieces.push(word);
      else if (coefficient === '-1') pieces.push('-', word);
      else pieces.push(coefficient, '*', word);
    }
    lines.push(pieces.join(''));
    if (due()) yield;
  }
  return lines;
}
