import type { NamedPolynomial } from '../../algebra/named.ts';
import type { Answer, Proved, Refuted, Undecided } from '../../certificate/result.ts';
import { nameToLatex, textToLatex, worksheetTextToLatex } from '../../language/latex.ts';
import type { Worksheet } from '../../language/worksheet.ts';
import { readableProof } from '../proof.ts';
import { numberToLatex, sumToLatex } from '../proof-latex.ts';
import { step } from './layout.ts';
import { proofEnvironment } from './proof.ts';

/** A list of polynomials ends after this many terms. */
const MOST_TERMS = 20_000;

function identityIn({ quiver }: Worksheet): string {
  return quiver.arrows.some(({ name }) => name === 'I') ? '1' : 'I';
}

function reach({ holdsIn, coefficients }: Proved): string {
  if (holdsIn === 'matrices') return 'for complex matrices';
  if (holdsIn === 'hilbert') return 'for bounded operators between Hilbert spaces';
  const over = coefficients === 'QQ' ? 'the rationals' : textToLatex(coefficients);
  const structure = coefficients === 'integers' ? 'ring' : `algebra over ${over}`;
  return `in every ${structure}, with an involution if it uses adjoints`;
}

export function provedToLatex(verdict: Proved): string[] {
  const unused = verdict.hypotheses.filter(({ used }) => !used);
  const texts = unused.map(({ text }) => `$${worksheetTextToLatex(text)}$`).join('; ');
  const remarks = [
    `This argument holds ${reach(verdict)}.`,
    ...(unused.length > 0 ? [`It does not need: ${texts}.`] : []),
  ];
  return [proofEnvironment(readableProof(verdict.certificate), remarks.join('\n'))];
}

function matrix(rows: readonly (readonly string[])[], columns: number): string {
  if (rows.length === 0 || columns === 0) return `0_{${rows.length} \\times ${columns}}`;
  const entries = rows.map((row) => row.map(numberToLatex).join(' & ')).join(' \\\\ ');
  return `\\left(\\begin{array}{@{}*{${columns}}{r}@{}} ${entries} \\end{array}\\right)`;
}

export function refutedToLatex(
  { counterexample, fails }: Refuted,
  { quiver }: Worksheet,
): string[] {
  const dimensions = new Map(Object.entries(counterexample.dimensions));
  const sizes = [...dimensions].map(([space, size]) =>
    space === '' ? `dimension ${size}` : `$\\dim ${nameToLatex(space)} = ${size}$`,
  );
  const matrices = Object.entries({ ...counterexample.matrices, ...counterexample.introduced }).map(
    ([name, rows]) => {
      const arrow = quiver.arrows.find((declared) => declared.name === name);
      const columns = rows[0]?.length ?? dimensions.get(quiver.spaces[arrow?.from ?? 0]) ?? 0;
      return `\\mbox{$${nameToLatex(name)} = ${matrix(rows, columns)}$}`;
    },
  );
  return [
    `\\emph{Counterexample.} Take ${sizes.join(', ')}${matrices.length > 0 ? ' and' : '.'}`,
    `{\\centering\\lineskip=1.5ex ${matrices.join(' \\qquad\n')}\\par}`,
    `Every assumption holds, with the transpose as adjoint, but $${worksheetTextToLatex(fails)}$ fails.`,
  ];
}

/** The first of `count` polynomials, numbered. */
function listed(polynomials: readonly NamedPolynomial[], count: number, identity: string): string {
  let terms = 0;
  const shown = polynomials.filter((p, i) => (terms += p.length) <= MOST_TERMS || i === 0);
  const lines = shown.map((p, i) =>
    step(sumToLatex(p, identity), { sign: count > 1 ? `${i + 1}.` : '' }),
  );
  const left = count - shown.length;
  return [...lines, ...(left > 0 ? [`\\par Not listed here: ${left} more.`] : [])].join('\n');
}

function remarkOf({ remark }: Readonly<{ remark?: string }>): string[] {
  return remark === undefined ? [] : [textToLatex(remark)];
}

export function undecidedToLatex(verdict: Undecided, worksheet: Worksheet): string[] {
  const { status, normalForms } = verdict;
  const remainders = listed(normalForms, normalForms.length, identityIn(worksheet));
  const left =
    normalForms.length > 0 ? [`The hypotheses leave this remainder:\n${remainders}`] : [];
  if (status === 'unprovable') {
    return [
      '\\emph{Unprovable.} This fails in some ring, and may still hold for matrices.',
      ...left,
    ];
  }
  const meaning = '\\emph{Open.} Neither a proof nor a counterexample has been found yet.';
  return [[meaning, ...remarkOf(verdict)].join('\n'), ...left];
}

const EXTENT: Readonly<Record<Answer['status'], string>> = {
  complete: 'The result is complete.',
  truncated: 'The result is cut off at the degree bound.',
  open: 'The computation has not ended; this is what it has found so far.',
};

export function answerToLatex(answer: Answer, worksheet: Worksheet): string[] {
  const { status, certainty, dimension, hilbert, elements, count } = answer;
  const sentences = [EXTENT[status]];
  if (certainty === 'probable') sentences.push('It is lifted from primes, and highly probable.');
  if (dimension !== undefined) sentences.push(`The dimension is ${textToLatex(`${dimension}`)}.`);
  if (hilbert) sentences.push(`Normal paths by length from 0: ${textToLatex(hilbert.join(', '))}.`);
  if (count === 0 && dimension === undefined && !hilbert) sentences.push('It has no element.');
  return [
    [...sentences, ...remarkOf(answer)].join('\n'),
    listed(elements, count, identityIn(worksheet)),
  ];
}
