import { decode, encode } from '@msgpack/msgpack';
import type { Polynomial } from '../algebra/polynomial.ts';
import { formatRational, rational, type Rational } from '../algebra/rational.ts';
import { wordKey, wordOfKey } from '../algebra/word.ts';
import type { Journal } from './journal.ts';
import { pacer } from './steps.ts';

/** Small integers, by far the commonest coefficients, stay numbers. */
export type PackedRational = number | string;

export type PackedPolynomial = readonly [
  from: number,
  to: number,
  coefficients: readonly PackedRational[],
  wordKeys: readonly string[],
];

const MILLISECONDS_PER_ENTRY = 100;

export function packRational(value: Rational): PackedRational {
  const number = Number(value.numerator);
  return value.denominator === 1n && Number.isSafeInteger(number) ? number : formatRational(value);
}

export function unpackRational(packed: PackedRational): Rational {
  if (typeof packed === 'number') return rational(packed);
  const [numerator, denominator = '1'] = packed.split('/');
  return { numerator: BigInt(numerator), denominator: BigInt(denominator) };
}

export function packPolynomial({ from, to, terms }: Polynomial): PackedPolynomial {
  const coefficients = terms.map(({ coefficient }) => packRational(coefficient));
  return [from, to, coefficients, terms.map(({ word }) => wordKey(word))];
}

export function unpackPolynomial([from, to, coefficients, keys]: PackedPolynomial): Polynomial {
  const terms = keys.map((key, i) => ({
    coefficient: unpackRational(coefficients[i]),
    word: wordOfKey(key),
  }));
  return { from, to, terms };
}

/**
 * The outcomes of a fixed sequence of steps, many to a journal entry. A loop reads each step's
 * outcome back while there is one, works it out and writes it from then on, and flushes when it ends
 * or is stopped.
 */
export class Logbook<Outcome> {
  private readonly journal: Journal;
  private readonly isDue = pacer(MILLISECONDS_PER_ENTRY);
  private entriesRead = 0;
  private unread: Outcome[] = [];
  private unwritten: Outcome[] = [];

  constructor(journal: Journal) {
    this.journal = journal;
  }

  read(): Outcome | undefined {
    const { saved } = this.journal;
    if (this.unread.length === 0 && this.entriesRead < saved.length) {
      this.unread = (decode(saved[this.entriesRead++]) as Outcome[]).reverse();
    }
    return this.unread.pop();
  }

  write(outcome: Outcome): void {
    this.unwritten.push(outcome);
    if (this.isDue()) this.flush();
  }

  flush(): void {
    if (this.unwritten.length > 0) this.journal.append(encode(this.unwritten));
    this.unwritten = [];
  }
}
