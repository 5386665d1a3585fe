import { QQ } from '../../algebra/field.ts';
import { isZero, rational, type Rational } from '../../algebra/rational.ts';

const LARGEST_DENOMINATOR = 200;

/** weight · v vᵀ */
type Dyad = Readonly<{ weight: Rational; vector: readonly Rational[] }>;

export function toNumber({ numerator, denominator }: Rational): number {
  return Number(numerator) / Number(denominator);
}

/** The fraction with the least denominator that lies within `tolerance` of x, if it is a simple one. */
export function simplestNear(x: number, tolerance: number): Rational | undefined {
  for (let denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = Math.round(x * denominator);
    if (Math.abs(x - numerator / denominator) <= tolerance) return rational(numerator, denominator);
  }
  return undefined;
}

function integerRoot(n: bigint): bigint | undefined {
  const estimate = Math.round(Math.sqrt(Number(n)));
  return Number.isFinite(estimate) && BigInt(estimate) ** 2n === n ? BigInt(estimate) : undefined;
}

/** The root of a positive rational, if it is a rational of moderate size. */
export function squareRoot({ numerator, denominator }: Rational): Rational | undefined {
  const [top, bottom] = [integerRoot(numerator), integerRoot(denominator)];
  return top && bottom ? rational(top, bottom) : undefined;
}

/** A symmetric matrix as a sum of dyads with positive weights; undefined if it is not semidefinite. */
export function* decompose(
  matrix: readonly (readonly Rational[])[],
): Generator<undefined, Dyad[] | undefined, void> {
  const rest = matrix.map((row) => [...row]);
  const dyads: Dyad[] = [];
  for (const [k, pivotRow] of rest.entries()) {
    const weight = pivotRow[k];
    if (pivotRow.every(isZero)) continue;
    if (weight.numerator <= 0n) return undefined;
    const vector = pivotRow.map((entry) => QQ.divide(entry, weight));
    dyads.push({ weight, vector });
    for (const row of rest.slice(k + 1)) {
      const factor = row[k];
      if (isZero(factor)) continue;
      vector.forEach((entry, j) => (row[j] = QQ.subtract(row[j], QQ.multiply(factor, entry))));
    }
    if (k % 4 === 3) yield;
  }
  return dyads;
}
