import type { Field } from '../../algebra/field.ts';
import type { Polynomial, Term } from '../../algebra/polynomial.ts';
import { isZero, ONE, rational, type Rational } from '../../algebra/rational.ts';
import { compareDeglex, type Letter } from '../../algebra/word.ts';
import type { Span } from '../diagnostic.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import { clip, Exhausted, SourceError } from '../report.ts';
import { closest, misspelt } from '../suggest.ts';
import type { Scanner } from './scanner.ts';

const SMALL = 2n ** 64n;

const ADVICE: Readonly<Record<string, string>> = {
  '(': 'A .ms file has no brackets: multiply them out.',
  '*': 'A power is written x^2.',
};

function tooLarge(span: Span): Exhausted {
  const [terms, letters] = [LIMITS.msTerms, LIMITS.msLetters].map(formatLimit);
  return new Exhausted(span, `A .ms file has at most ${terms} terms and ${letters} letters.`);
}

/** Counts the terms after the first, or fewer, so that too many are refused before any is built. */
export function refuseTooManyTerms({ text, position }: Scanner): void {
  if (text.length < 2 * LIMITS.msTerms) return;
  const commentOrTerm = /#.*|[-+,](?=\s*\w)/g;
  commentOrTerm.lastIndex = position;
  let count = 0;
  for (const { 0: found, index } of text.matchAll(commentOrTerm)) {
    if (found[0] !== '#' && ++count > LIMITS.msTerms)
      throw tooLarge({ start: index, end: index + 1 });
  }
}

/** Reads the polynomials of a `.ms` file: sums of products of variables, powers and numbers. */
export class PolynomialReader {
  private readonly scanner: Scanner;
  private readonly field: Field;
  private readonly letters: ReadonlyMap<string, Letter>;
  private readonly minusOne: Rational;
  private readonly numbers = new Map<string, Rational>();
  private termCount = 0;
  private letterCount = 0;

  constructor(scanner: Scanner, field: Field, letters: ReadonlyMap<string, Letter>) {
    this.scanner = scanner;
    this.field = field;
    this.letters = letters;
    this.minusOne = field.negate(ONE);
  }

  polynomial(): Polynomial {
    const { scanner } = this;
    const start = scanner.position;
    const terms = [this.term()];
    while (scanner.sign === '+' || scanner.sign === '-') terms.push(this.term());
    return { from: 0, to: 0, terms: this.collect(terms, start) };
  }

  private collect(terms: Term[], start: number): Term[] {
    const sums: Term[] = [];
    for (const term of terms.sort((a, b) => compareDeglex(b.word, a.word))) {
      const last = sums[sums.length - 1];
      if (last === undefined || compareDeglex(last.word, term.word) !== 0) {
        sums.push(term);
      } else {
        const coefficient = this.bounded(this.field.add(last.coefficient, term.coefficient), start);
        sums[sums.length - 1] = { coefficient, word: term.word };
      }
    }
    return sums.filter(({ coefficient }) => !isZero(coefficient));
  }

  private term(): Term {
    const { scanner } = this;
    const start = scanner.position;
    const word: Letter[] = [];
    let coefficient = this.signs() ? this.minusOne : ONE;
    let goesOn = true;
    while (goesOn) {
      const isNumber = scanner.atNumber;
      if (isNumber) coefficient = this.times(coefficient, this.number(), start);
      else this.appendPower(word);
      while (scanner.accept('/')) coefficient = this.times(coefficient, this.reciprocal(), start);
      goesOn = scanner.accept('*') || (isNumber && this.atVariableOnThisLine());
    }
    this.count(word, start);
    return { coefficient, word };
  }

  /** Whether they multiply to a minus. */
  private signs(): boolean {
    let negative = false;
    for (;;) {
      if (this.scanner.accept('-')) negative = !negative;
      else if (!this.scanner.accept('+')) return negative;
    }
  }

  /** `2x` needs no star. */
  private atVariableOnThisLine(): boolean {
    const { scanner } = this;
    return !scanner.isOnNewLine && /[A-Za-z]/.test(scanner.sign ?? '');
  }

  private appendPower(word: Letter[]): void {
    const { scanner } = this;
    const start = scanner.position;
    const name = scanner.name();
    if (name === undefined) {
      throw scanner.unexpected('a variable or a number', ADVICE[scanner.sign ?? '']);
    }
    const letter = this.letters.get(name);
    if (letter === undefined) {
      const message = `${clip(name)} is not in the list of variables.`;
      throw misspelt(scanner.since(start), message, this.suggestion(name));
    }
    const exponent = scanner.accept('^') ? this.exponent() : 1;
    if (word.length + exponent > LIMITS.wordLength) {
      const message = `A word has at most ${formatLimit(LIMITS.wordLength)} letters.`;
      throw new SourceError(scanner.since(start), message);
    }
    for (let i = 0; i < exponent; i++) word.push(letter);
  }

  private suggestion(name: string): string | undefined {
    const isRun = [...name].every((character) => this.letters.has(character));
    return isRun && name.length <= LIMITS.nameLength
      ? [...name].join('*')
      : closest(name, this.letters.keys());
  }

  private exponent(): number {
    const { scanner } = this;
    const start = scanner.position;
    const digits = scanner.number();
    if (digits === undefined) throw scanner.unexpected('a whole number from 0 as the exponent');
    if (digits.includes('.'))
      throw new SourceError(scanner.since(start), 'An exponent is a whole number.');
    return Number(digits);
  }

  private number(): Rational {
    const { scanner } = this;
    const start = scanner.position;
    const digits = scanner.number();
    if (digits === undefined) throw scanner.unexpected('a number');
    const known = this.numbers.get(digits);
    if (known) return known;
    if (digits.length > LIMITS.msDigits) throw this.tooLong(start);
    const [whole, decimals = ''] = digits.split('.');
    const value = rational(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
    const p = this.field.characteristic;
    if (p > 0 && value.denominator % BigInt(p) === 0n) throw this.divisionByZero(start);
    const inField = this.field.from(value);
    this.numbers.set(digits, inField);
    return inField;
  }

  private reciprocal(): Rational {
    const start = this.scanner.position;
    const divisor = this.number();
    if (isZero(divisor)) throw this.divisionByZero(start);
    return this.field.divide(ONE, divisor);
  }

  private times(a: Rational, b: Rational, start: number): Rational {
    if (a === ONE) return b;
    return a === this.minusOne
      ? this.field.negate(b)
      : this.bounded(this.field.multiply(a, b), start);
  }

  private bounded(value: Rational, start: number): Rational {
    const { numerator, denominator } = value;
    if (-SMALL < numerator && numerator < SMALL && denominator < SMALL) return value;
    const digits = Math.max(String(numerator).length - 1, String(denominator).length);
    if (digits > LIMITS.msDigits) throw this.tooLong(start);
    return value;
  }

  private count(word: readonly Letter[], start: number): void {
    this.letterCount += word.length;
    if (++this.termCount <= LIMITS.msTerms && this.letterCount <= LIMITS.msLetters) return;
    throw tooLarge(this.scanner.since(start));
  }

  private tooLong(start: number): SourceError {
    const message = `A coefficient has at most ${formatLimit(LIMITS.msDigits)} digits.`;
    return new SourceError(this.scanner.since(start), message);
  }

  private divisionByZero(start: number): SourceError {
    const p = this.field.characteristic;
    return new SourceError(
      this.scanner.since(start),
      `This divides by 0${p > 0 ? ` in characteristic ${p}` : ''}.`,
    );
  }
}
