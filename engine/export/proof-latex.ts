import { formatNamed, type NamedPolynomial } from '../algebra/named.ts';
import { nameToLatex, textToLatex, worksheetTextToLatex } from '../language/latex.ts';
import { writeFormula, writePolynomial, type Typography } from './formula.ts';
import type { Equation, Formula, Phrase } from './readable.ts';

// Math mode, for LaTeX and KaTeX alike. No group is long, so that a line can always break.

/** What is kept on one line, in characters of LaTeX. Each letter counts for a few more. */
const RUN = 120;
const LETTER = 6;

type Mark = (latex: string) => string;

const underline: Mark = (latex) => `\\underline{${latex}}`;

export function numberToLatex(rational: string): string {
  return rational.replace(/(\d+)\/(\d+)/, '\\tfrac{$1}{$2}');
}

function sizeOf(factors: readonly string[]): number {
  return factors.reduce((size, factor) => size + factor.length + LETTER, 0);
}

function runsOf(factors: readonly string[]): string[] {
  const runs: string[][] = [];
  for (const factor of factors) {
    const last = runs.at(-1);
    if (last && sizeOf([...last, factor]) <= RUN) last.push(factor);
    else runs.push([factor]);
  }
  return runs.map((run) => run.join(' '));
}

/** Braces keep a line from breaking inside a name such as `(A + B)^-1`. */
function unbrokenName(name: string): string {
  const latex = nameToLatex(name);
  return / [-+] /.test(name) && latex.length <= RUN ? `{${latex}}` : latex;
}

function latexTypography(identity: string, mark: Mark = underline): Typography {
  const sum = (p: NamedPolynomial, around: Mark = (latex) => latex): string => {
    const terms = p.map(([coefficient, factors]) => {
      const word = runsOf(factors).map(around).join(' \\allowbreak ');
      return [numberToLatex(coefficient), [word || around(identity)]] as const;
    });
    return formatNamed(terms);
  };
  return {
    name: unbrokenName,
    sum,
    mark(p, { isAlone }) {
      const isShort = sizeOf(p.flatMap(([coefficient, word]) => [coefficient, ...word])) <= RUN;
      const marked = isShort ? mark(sum(p)) : sum(p, mark);
      return p.length === 1 || isAlone ? marked : `(${marked})`;
    },
  };
}

export function sumToLatex(p: NamedPolynomial, identity: string): string {
  return writePolynomial(p, latexTypography(identity));
}

/** `mark` sets off the factor that the next step rewrites; by default it is underlined. */
export function formulaToLatex(
  formula: Formula,
  { identity, mark }: Readonly<{ identity: string; mark?: Mark }>,
): string {
  return writeFormula(formula, latexTypography(identity, mark));
}

export function equationToLatex({ left, right }: Equation, identity: string): string {
  return `${sumToLatex(left, identity)} = ${sumToLatex(right, identity)}`;
}

export function phraseToLatex(phrase: Phrase, identity: string): string {
  switch (phrase.kind) {
    case 'text':
      return `\\text{${textToLatex(phrase.text)}}`;
    case 'reference':
      return `\\mathrm{${phrase.label}}`;
    case 'source':
      return worksheetTextToLatex(phrase.text);
    case 'polynomial':
      return sumToLatex(phrase.polynomial, identity);
    case 'equation':
      return equationToLatex(phrase.equation, identity);
  }
}
