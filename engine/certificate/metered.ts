import type { Field } from '../algebra/field.ts';
import { degree, PathAlgebra, type Polynomial, type Term } from '../algebra/polynomial.ts';
import type { Quiver } from '../algebra/quiver.ts';
import type { Rational } from '../algebra/rational.ts';
import { demand } from './demand.ts';
import { CERTIFICATE_LIMITS } from './limits.ts';

/** What a term costs beside its letters. */
const TERM_WORK = 16;
const SMALL = 2n ** 64n;

/** Counts work before it is done, since a short certificate can ask for a vast product. */
export class Meter {
  private spent = 0;

  spend(work: number): void {
    this.spent += work;
    demand(work <= CERTIFICATE_LIMITS.stepWork, 'this step is past the limit on size');
    demand(this.spent <= CERTIFICATE_LIMITS.work, 'the certificate is past the limit on work');
  }

  /** For reading these terms once. */
  spendOn(terms: readonly Term[]): void {
    this.spend(terms.reduce((work, { word }) => work + workOf(1, word.length), TERM_WORK));
  }
}

/** The work of writing this many words of this length. */
export function workOf(terms: number, length: number): number {
  return terms * (length + TERM_WORK);
}

function digitCount(n: bigint): number {
  return -SMALL < n && n < SMALL ? 0 : (n < 0n ? -n : n).toString().length;
}

function meteredField(field: Field, meter: Meter): Field {
  const charged = (value: Rational): Rational => {
    const [above, below] = [digitCount(value.numerator), digitCount(value.denominator)];
    if (above + below === 0) return value;
    demand(Math.max(above, below) <= CERTIFICATE_LIMITS.digits, 'a number has too many digits');
    // Bringing a fraction to lowest terms takes quadratic time.
    meter.spend(above + below + (above * below) / 16);
    return value;
  };
  return {
    ...field,
    from: (value) => field.from(charged(value)),
    add: (a, b) => charged(field.add(a, b)),
    multiply: (a, b) => charged(field.multiply(a, b)),
  };
}

/** The path algebra, with the same results, but stopping at the limits. */
export class MeteredAlgebra extends PathAlgebra {
  readonly meter: Meter;

  constructor(field: Field, quiver: Quiver, meter: Meter) {
    super(meteredField(field, meter), quiver);
    this.meter = meter;
  }

  override multiply(p: Polynomial, q: Polynomial): Polynomial {
    this.meter.spend(workOf(p.terms.length * q.terms.length, degree(p) + degree(q)));
    return super.multiply(p, q);
  }
}
