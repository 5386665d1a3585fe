/** In lowest terms, with a positive denominator. */
export type Rational = Readonly<{ numerator: bigint; denominator: bigint }>;

export const ZERO: Rational = { numerator: 0n, denominator: 1n };
export const ONE: Rational = { numerator: 1n, denominator: 1n };
export const MINUS_ONE: Rational = { numerator: -1n, denominator: 1n };

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a < 0n ? -a : a;
}

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  const n = BigInt(numerator);
  const d = BigInt(denominator);
  if (d === 1n) return { numerator: n, denominator: d };
  if (d === 0n) throw new RangeError(`${n}/0 is not a number`);
  const divisor = d < 0n ? -gcd(n, d) : gcd(n, d);
  return { numerator: n / divisor, denominator: d / divisor };
}

export function isZero(a: Rational): boolean {
  return a.numerator === 0n;
}

export function equalRationals(a: Rational, b: Rational): boolean {
  return a.numerator === b.numerator && a.denominator === b.denominator;
}

/** `n` or `n/d`. */
export function formatRational({ numerator, denominator }: Rational): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

/** Reads `n` or `n/d`; undefined for any other text and for a zero denominator. */
export function parseRational(text: string): Rational | undefined {
  const match = /^(-?\d+)(?:\/(0*[1-9]\d*))?$/.exec(text);
  return match ? rational(BigInt(match[1]), BigInt(match[2] ?? 1)) : undefined;
}
