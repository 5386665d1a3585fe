import { gcd } from '../algebra/rational.ts';
import { rowIntegers, type Block, type BlockRow, type Integers } from './block.ts';
import { Modulus } from './modulus.ts';

/** Gives the coefficient of a term of the monic row, in lowest terms. */
type CoefficientWriter = (term: number) => string;

/** Products modulo d of a range of numerators, and of its halves. */
type ProductTree = Readonly<{ product: bigint; halves: readonly ProductTree[] }>;

function productTree(numerators: readonly bigint[], d: bigint): ProductTree {
  if (numerators.length === 1) return { product: numerators[0], halves: [] };
  const middle = numerators.length >> 1;
  const halves = [numerators.slice(0, middle), numerators.slice(middle)].map((half) =>
    productTree(half, d),
  );
  return { product: (halves[0].product * halves[1].product) % d, halves };
}

/** Appends gcd(n, d) for each numerator n. Euclid's steps are shared among all below a node. */
function commonDivisors({ product, halves }: ProductTree, d: bigint, divisors: bigint[]): bigint[] {
  const shared = d === 1n ? d : gcd(product, d);
  if (halves.length === 0) divisors.push(shared);
  for (const half of halves) commonDivisors(half, shared, divisors);
  return divisors;
}

function rationalWriter(integers: Integers): CoefficientWriter {
  const denominator = BigInt(integers[0]);
  if (denominator === 1n) return (term) => `${integers[term]}`;
  const numerators = Array.from<number | bigint, bigint>(integers, (n) => BigInt(n));
  const divisors = commonDivisors(productTree(numerators, denominator), denominator, []);
  const suffixes = new Map([[denominator, '']]);
  return (term) => {
    const divisor = divisors[term];
    if (!suffixes.has(divisor)) suffixes.set(divisor, `/${denominator / divisor}`);
    return `${numerators[term] / divisor}${suffixes.get(divisor)}`;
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

export type Notation = Readonly<{ characteristic: number; names: readonly string[] }>;

/** Writes rows monic in `.ms` syntax. A row's leading coefficient is positive, and 1 over GF(p). */
export function lineWriter({ characteristic, names }: Notation): (row: BlockRow) => string {
  const modulus = characteristic === 0 ? undefined : new Modulus(characteristic);
  const spelt = new Map<Block, (string | undefined)[]>();
  return ({ block, row }) => {
    let words = spelt.get(block);
    if (!words)
      spelt.set(block, (words = new Array<undefined>(block.wordStarts.length).fill(undefined)));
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
    return pieces.join('');
  };
}
