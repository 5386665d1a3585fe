import { createHash } from 'node:crypto';
import { fieldOf, type Field } from '../engine/algebra/field.ts';
import {
  formatRational,
  MINUS_ONE,
  ONE,
  parseRational,
  type Rational,
} from '../engine/algebra/rational.ts';
import { compareDeglex, type Letter } from '../engine/algebra/word.ts';

type Term = Readonly<{ coefficient: Rational; word: readonly Letter[] }>;

function readTerms(line: string, variables: readonly string[], field: Field): Term[] {
  return [...line.matchAll(/([+-]?)([^+-]+)/g)].map(([, sign, product]) => {
    let coefficient = field.from(sign === '-' ? MINUS_ONE : ONE);
    const word: Letter[] = [];
    for (const factor of product.split('*')) {
      const [name, exponent = '1'] = factor.trim().split('^');
      const number = parseRational(name);
      if (number) coefficient = field.multiply(coefficient, field.from(number));
      else word.push(...new Array<Letter>(Number(exponent)).fill(variables.indexOf(name)));
    }
    return { coefficient, word };
  });
}

/**
 * `COUNT SHA256` of a basis given one polynomial a line, in a form that does not depend on who
 * printed it. Each polynomial is made monic and written as terms `COEFFICIENT:WORD`, greatest first
 * and joined by spaces, a word being its variables' numbers joined by dots. The lines are sorted.
 */
export function digestOf(
  basis: string,
  variables: readonly string[],
  characteristic: number,
): string {
  const field = fieldOf(characteristic);
  const polynomials = basis.split('\n').map((line) => line.trim().replace(/,$/, ''));
  const lines = polynomials
    .filter((line) => line !== '' && line !== '0')
    .map((line) => {
      const terms = readTerms(line, variables, field).sort((a, b) => compareDeglex(b.word, a.word));
      const written = terms.map(({ coefficient, word }) => {
        const monic = field.divide(coefficient, terms[0].coefficient);
        return `${formatRational(monic)}:${word.join('.')}`;
      });
      return `${written.join(' ')}\n`;
    });
  return `${lines.length} ${createHash('sha256').update(lines.sort().join('')).digest('hex')}`;
}
