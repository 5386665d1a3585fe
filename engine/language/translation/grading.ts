import { gcd, type Rational } from '../../algebra/rational.ts';
import type { Letter } from '../../algebra/word.ts';
import { formatLimit, LIMITS } from '../limits.ts';
import { SourceError } from '../report.ts';
import type { Grading } from '../typing/procedures.ts';
import type { Expression } from '../worksheet.ts';
import { listedLetters } from './order.ts';
import type { Translation } from './translation.ts';

/** The letters that a procedure names. */
export function operandLetters(translation: Translation, list: readonly Expression[]): Letter[] {
  return listedLetters(translation, list).map((letter, i) => {
    if (letter !== undefined) return letter;
    throw new SourceError(
      list[i].span,
      'This inverse occurs neither in the assumptions nor in the generators.',
    );
  });
}

/** The letters with their adjoints, in increasing order. */
export function withAdjoints({ alphabet }: Translation, letters: readonly Letter[]): Letter[] {
  const all = letters.flatMap((letter) => [
    letter,
    alphabet.quiver.arrows[letter].adjoint ?? letter,
  ]);
  return [...new Set(all)].sort((a, b) => a - b);
}

function zeroMatrix({ alphabet, shared }: Translation, columns: number): number[][] {
  shared.context.budget.spend(alphabet.size * columns);
  return alphabet.roles.map(() => new Array<number>(columns).fill(0));
}

function adjointDegrees(translation: Translation, named: readonly Expression[]): number[][] {
  const { roles, quiver } = translation.alphabet;
  const neutral = new Set(withAdjoints(translation, operandLetters(translation, named)));
  const graded = [...roles.keys()].filter(
    (letter) => roles[letter].kind !== 'adjoint' && !neutral.has(letter),
  );
  const degrees = zeroMatrix(translation, Math.max(1, graded.length));
  for (const [column, letter] of graded.entries()) {
    const { adjoint } = quiver.arrows[letter];
    degrees[letter][column] = 1;
    if (adjoint !== undefined) degrees[adjoint][column] = -1;
  }
  return degrees;
}

/** Scaling a column does not change which polynomials are homogeneous. Undefined past the limit. */
function scaledToIntegers(column: readonly Rational[]): number[] | undefined {
  let scale = 1n;
  for (const { denominator } of column) {
    scale *= denominator / gcd(scale, denominator);
    if (scale > LIMITS.degree) return undefined;
  }
  const entries = column.map(({ numerator, denominator }) =>
    Number((numerator * scale) / denominator),
  );
  return entries.every((entry) => Math.abs(entry) <= LIMITS.degree) ? entries : undefined;
}

/** One row for each letter. */
export function degreeMatrix(translation: Translation, grading: Grading): number[][] {
  if (grading.kind === 'total') return translation.alphabet.roles.map(() => [1]);
  if (grading.kind === 'adjoint') return adjointDegrees(translation, grading.neutral);
  const { rows } = grading;
  const letters = operandLetters(
    translation,
    rows.map(({ letter }) => letter),
  );
  const degrees = zeroMatrix(translation, rows[0].degree.length);
  for (const column of rows[0].degree.keys()) {
    const entries = scaledToIntegers(rows.map(({ degree }) => degree[column]));
    if (!entries) {
      const message = `Brought to a common denominator, these degrees pass ${formatLimit(LIMITS.degree)}.`;
      throw new SourceError(rows[0].letter.span, message);
    }
    for (const [row, letter] of letters.entries()) degrees[letter][column] = entries[row];
  }
  return degrees;
}
