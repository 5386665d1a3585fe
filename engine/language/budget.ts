import type { Field } from '../algebra/field.ts';
import type { Rational } from '../algebra/rational.ts';
import type { Span } from './diagnostic.ts';
import { formatLimit, LIMITS } from './limits.ts';
import { Exhausted, SourceError } from './report.ts';

const SMALL = 2n ** 64n;
const LARGEST = 10n ** BigInt(LIMITS.digits);

/** What is left of the limits that hold for a worksheet as a whole. */
export class Budget {
  /** What is being worked on, and so where a refusal points. */
  place: Span = { start: 0, end: 0 };
  private symbols: number = LIMITS.expansion;
  private steps: number = LIMITS.work;

  expand(symbols: number, span: Span): void {
    this.symbols -= symbols;
    if (this.symbols >= 0) return;
    const limit = formatLimit(LIMITS.expansion);
    const message = `Written out, the abbreviations and properties come to more than ${limit} symbols.`;
    throw new Exhausted(span, message);
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps >= 0) return;
    const message = `Multiplying out this worksheet takes more than ${formatLimit(LIMITS.work)} steps.`;
    throw new Exhausted(this.place, message);
  }

  /** The same field, in which long numbers cost steps and overlong ones are refused. */
  meter(field: Field): Field {
    return {
      ...field,
      add: (a, b) => this.metered(field.add(a, b)),
      subtract: (a, b) => this.metered(field.subtract(a, b)),
      multiply: (a, b) => this.metered(field.multiply(a, b)),
      divide: (a, b) => this.metered(field.divide(a, b)),
    };
  }

  private metered(value: Rational): Rational {
    const { numerator, denominator } = value;
    const size = numerator < 0n ? -numerator : numerator;
    if (size < SMALL && denominator === 1n) return value;
    if (size >= LARGEST || denominator >= LARGEST) {
      const message = `A coefficient here has more than ${formatLimit(LIMITS.digits)} digits.`;
      throw new SourceError(this.place, message);
    }
    // Reducing a fraction takes a few divisions for each digit.
    const length = size.toString(16).length + denominator.toString(16).length;
    this.spend(denominator === 1n ? length / 8 : length * 4);
    return value;
  }
}
