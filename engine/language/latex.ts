import type { NamedPolynomial } from '../algebra/named.ts';
import { identifierToLatex, Typesetter } from './latex/expression.ts';
import { textToLatex } from './latex/text.ts';
import { Report } from './report.ts';
import { Cursor } from './syntax/cursor.ts';
import { lexLine } from './syntax/lexer.ts';
import { parseExpression } from './syntax/parse-expression.ts';
import { parseGoal } from './syntax/parse-formula.ts';

export { textToLatex };

const typesetter = new Typesetter();

/** Undefined unless `read` takes all of the text. */
function typeset(text: string, read: (cursor: Cursor) => string): string | undefined {
  const report = new Report(text);
  const { tokens, comment } = lexLine(text, { start: 0, end: text.length });
  if (comment ?? tokens.some(({ kind }) => kind === 'invalid' || kind === 'text')) return undefined;
  return report.attempt(() => {
    const cursor = new Cursor(tokens, report);
    const latex = read(cursor);
    return cursor.peek() ? undefined : latex;
  });
}

function typesetExpression(text: string): string | undefined {
  return typeset(text, (cursor) => typesetter.expression(parseExpression(cursor)));
}

function prose(text: string): string {
  return `\\text{${textToLatex(text)}}`;
}

/** The name of an arrow or a space in math mode, such as `A_11`, `α` or `(A B)^+^*`. */
export function nameToLatex(name: string): string {
  if (/^[A-Za-z]\w*$/.test(name)) return identifierToLatex(name);
  return name === '' ? '' : (typesetExpression(name) ?? prose(name));
}

function coefficientToLatex(size: string): string {
  const [numerator, denominator] = size.split('/');
  return denominator === undefined ? numerator : `\\tfrac{${numerator}}{${denominator}}`;
}

/** In math mode. The empty word is `I`, or `1` next to an operator of that name. */
export function polynomialToLatex(p: NamedPolynomial): string {
  const identity = p.some(([, word]) => word.includes('I')) ? '1' : 'I';
  const terms = p.map(([coefficient, word], i) => {
    const negative = coefficient.startsWith('-');
    const size = negative ? coefficient.slice(1) : coefficient;
    const factors = word.length > 0 ? word.map(nameToLatex).join(' ') : identity;
    const scaled = coefficientToLatex(size) + (factors === '1' ? '' : ` ${factors}`);
    const sign = i === 0 ? (negative ? '-' : '') : negative ? ' - ' : ' + ';
    return sign + (size === '1' ? factors : scaled);
  });
  return terms.join('') || '0';
}

/** An expression, a formula or `E exists` in math mode. Any other text is set as prose. */
export function worksheetTextToLatex(fragment: string): string {
  const text = fragment.replace(/\s+/g, ' ').trim();
  const inverse = text.endsWith(' exists') && typesetExpression(text.slice(0, -' exists'.length));
  if (inverse) return `${inverse} \\text{ exists}`;
  const formula = typeset(text, (cursor) => typesetter.goal(parseGoal(cursor)));
  // `normal(A)` and `B (I - A)` both parse in both ways.
  const isProperty = /^[A-Za-z_]{2,}\w*\(/.test(text);
  return (isProperty ? formula : undefined) ?? typesetExpression(text) ?? formula ?? prose(text);
}
