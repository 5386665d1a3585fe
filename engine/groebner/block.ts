import type { Field } from '../algebra/field.ts';
import type { WordComparison } from '../algebra/order.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import { gcd, rational, type Rational } from '../algebra/rational.ts';
import { compareDeglex, type Word } from '../algebra/word.ts';

export type Integers = Int32Array | readonly bigint[];

/**
 * Nonzero polynomials, each up to a scalar, as the rows of a sparse integer matrix whose columns
 * are words. A row's leading term is its first. Over GF(p) the integers are any representatives.
 */
export type Block = Readonly<{
  /** Column c is the word `letters[wordStarts[c] … wordStarts[c + 1])`. */
  letters: Uint16Array;
  wordStarts: Int32Array;
  /** Row r is the terms `rowStarts[r] … rowStarts[r + 1]` of `columns` and `coefficients`. */
  rowStarts: Int32Array;
  columns: Int32Array;
  coefficients: Integers;
  /** Row r has type `spaces[2r] -> spaces[2r + 1]`. */
  spaces: Int32Array;
}>;

export type BlockRow = Readonly<{ block: Block; row: number }>;

export function rowsOf(block: Block): BlockRow[] {
  const rows: BlockRow[] = [];
  for (let row = 0; row < block.rowStarts.length - 1; row++) rows.push({ block, row });
  return rows;
}

export function columnWord({ letters, wordStarts }: Block, column: number): Uint16Array {
  return letters.subarray(wordStarts[column], wordStarts[column + 1]);
}

export function leadingLetters({ block, row }: BlockRow): Uint16Array {
  return columnWord(block, block.columns[block.rowStarts[row]]);
}

export function targetSpace({ block, row }: BlockRow): number {
  return block.spaces[2 * row + 1];
}

/** The coefficients of a row, leading one first. */
export function rowIntegers({ block, row }: BlockRow): Integers {
  const [start, end] = [block.rowStarts[row], block.rowStarts[row + 1]];
  const { coefficients } = block;
  return coefficients instanceof Int32Array
    ? coefficients.subarray(start, end)
    : coefficients.slice(start, end);
}

/** The coefficients of a row made monic. */
export function monicCoefficients(field: Field, row: BlockRow): Rational[] {
  const integers = rowIntegers(row);
  return Array.from<number | bigint, Rational>(integers, (n) =>
    field.from(rational(n, integers[0])),
  );
}

export function monicPolynomial(field: Field, { block, row }: BlockRow): Polynomial {
  const start = block.rowStarts[row];
  const terms = monicCoefficients(field, { block, row }).map((coefficient, i) => ({
    coefficient,
    word: Array.from(columnWord(block, block.columns[start + i])),
  }));
  terms.sort((a, b) => compareDeglex(b.word, a.word));
  return { from: block.spaces[2 * row], to: block.spaces[2 * row + 1], terms };
}

export function commonDenominator(values: readonly Rational[]): bigint {
  let common = 1n;
  for (const { denominator } of values) {
    if (common % denominator !== 0n) common *= denominator / gcd(common, denominator);
  }
  return common;
}

/** The least integer multiple of a vector of rationals. */
export function clearDenominators(values: readonly Rational[]): bigint[] {
  const common = commonDenominator(values);
  return values.map(({ numerator, denominator }) =>
    common === 1n ? numerator : numerator * (common / denominator),
  );
}

export function compactIntegers(integers: readonly bigint[]): Integers {
  const small = integers.every((n) => n < 0x80000000n && n > -0x80000000n);
  return small ? Int32Array.from(integers, Number) : integers;
}

/** `starts[i]` is the sum of the first i lengths. */
export function startsOf(lists: readonly Readonly<{ length: number }>[]): Int32Array {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, i) => (starts[i + 1] = starts[i] + list.length));
  return starts;
}

/** Each row is its polynomial times the common denominator. */
export function blockOf(polynomials: readonly Polynomial[], compare: WordComparison): Block {
  const rows = polynomials.map((p) => p.terms.toSorted((a, b) => compare(b.word, a.word)));
  const words: Word[] = rows.flatMap((terms) => terms.map((term) => term.word));
  const wordStarts = startsOf(words);
  const letters = new Uint16Array(wordStarts[words.length]);
  words.forEach((word, i) => letters.set(word, wordStarts[i]));
  return {
    letters,
    wordStarts,
    rowStarts: startsOf(rows),
    columns: new Int32Array(words.length).map((_, i) => i),
    coefficients: compactIntegers(
      rows.flatMap((terms) => clearDenominators(terms.map((term) => term.coefficient))),
    ),
    spaces: Int32Array.from(polynomials.flatMap((p) => [p.from, p.to])),
  };
}
