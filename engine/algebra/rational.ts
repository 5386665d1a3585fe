/** In lowest terms, with a positive denominator. */
export type Rational = Readonly<{ numerator: bigint; denominator: bigint }>;

export const ZERO: Rational = { numerator: 0n, denominator: 1n };
export const ONE: Rational = { numerator: 1n, denominator: 1n };
export const MINUS_ONE: Rational = { numerator: -1n, denominator: 1n };

/** Below this, Euclid's own steps are cheap. */
const LEHMER_THRESHOLD = 1n << 96n;

/** All the steps of Euclid's algorithm that the leading 48 bits of a ≥ b decide (Lehmer). */
function lehmerStep(a: bigint, b: bigint, shift: bigint): [bigint, bigint] {
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextY = x - quotient * y;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  if (q === 0) return [b, a % b];
  return [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
}

export function gcd(a: bigint, b: bigint): bigint {
  if (a < 0n) a = -a;
  if (b < 0n) b = -b;
  for (let bits = 0; b !== 0n;) {
    if (b < LEHMER_THRESHOLD || a < b) {
      const remainder = a % b;
      a = b;
      b = remainder;
      continue;
    }
    bits ||= 4 * a.toString(16).length;
    for (let top; (top = Number(a >> BigInt(bits - 48))) < 2 ** 44;) {
      bits -= 46 - Math.ceil(Math.log2(top + 1));
    }
    [a, b] = lehmerStep(a, b, BigInt(bits - 48));
  }
  return a;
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
