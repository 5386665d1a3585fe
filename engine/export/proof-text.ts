import { formatNamed } from '../algebra/named.ts';
import { writeFormula, type Typography } from './formula.ts';
import type {
  Equation,
  Phrase,
  ProofDirection,
  ReadableProof,
  Sentence,
  Statement,
} from './readable.ts';
import { showsLemmaChains } from './readable.ts';

const WIDTH = 100;
/** Citations line up in a column unless a formula is wider than this. */
const WIDEST_ALIGNED = 72;

type Style = Readonly<{ identity: string; showsChains: boolean }>;

function equationText({ left, right }: Equation, { identity }: Style): string {
  return `${formatNamed(left, identity)} = ${formatNamed(right, identity)}`;
}

function phraseText(phrase: Phrase, style: Style): string {
  if (phrase.kind === 'polynomial') return formatNamed(phrase.polynomial, style.identity);
  if (phrase.kind === 'equation') return equationText(phrase.equation, style);
  return phrase.kind === 'reference' ? phrase.label : phrase.text;
}

function sentenceText(sentence: Sentence, style: Style): string {
  return sentence.map((phrase) => phraseText(phrase, style)).join('');
}

/** Cuts before the signs that stand outside all brackets. */
function termsOf(line: string): string[] {
  const terms: string[] = [];
  let depth = 0;
  for (const piece of line.split(/(?= [-+] )/)) {
    terms.push(depth > 0 ? terms.pop() + piece : piece);
    depth += piece.split('(').length - piece.split(')').length;
  }
  return terms;
}

function wrapped(line: string): string[] {
  const indent = ' '.repeat(line.search(/\S/) + 4);
  const lines: string[] = [];
  for (const term of termsOf(line)) {
    const last = lines.length - 1;
    if (last < 0) lines.push(term);
    else if (lines[last].length + term.length > WIDTH) lines.push(indent + term.trimStart());
    else lines[last] += term;
  }
  return lines;
}

/** Formulas with a note beside each. */
function annotated(rows: readonly (readonly [formula: string, note: string])[]): string[] {
  const widths = rows.map(([formula]) => formula.length).filter((n) => n <= WIDEST_ALIGNED);
  const column = widths.reduce((a, b) => Math.max(a, b), 0);
  return rows.flatMap(([formula, note]) => {
    const lines = wrapped(formula);
    const last = `${lines[lines.length - 1].padEnd(column)}   ${note}`.trimEnd();
    return [...lines.slice(0, -1), last];
  });
}

function proofLines(statement: Statement, style: Style): string[] {
  if (statement.argument.length > 0) return [`    ${sentenceText(statement.argument, style)}`];
  const chain = style.showsChains ? statement.chain() : undefined;
  if (!chain) return [`    By ${statement.cites.join(', ')}.`];
  const sum: Typography['sum'] = (p) => formatNamed(p, style.identity);
  const typography: Typography = { name: (name) => name, sum, mark: (p) => `‹${sum(p)}›` };
  return annotated([
    [`      ${writeFormula(chain.start, typography)}`, ''],
    ...chain.steps.map(
      ({ formula, by }) =>
        [`    = ${writeFormula(formula, typography)}`, `by ${by.join(', ')}`] as const,
    ),
  ]);
}

function statementLines(statement: Statement, style: Style): string[] {
  const { label, introduction, equation } = statement;
  const opening = label ? `Lemma ${label}:` : sentenceText(introduction, style) || 'Claim:';
  // After an introduction, the two ends of the chain say what the claim is.
  const isStated = introduction.length === 0 || statement.rewritings === 0;
  const heading = isStated ? `${opening} ${equationText(equation, style)}` : opening;
  return [...wrapped(heading), ...proofLines(statement, style)];
}

function headingLines({ arrow }: ProofDirection): string[] {
  return arrow ? [arrow === '⇒' ? '(⇒) From left to right.' : '(⇐) From right to left.'] : [];
}

function witnessEquations({ witnesses }: ProofDirection, { identity }: Style): string[] {
  return witnesses.map(
    ({ name, kind, value }) =>
      `${name} = ${formatNamed(value, kind === 'weight' ? '1' : identity)}`,
  );
}

function directionParagraphs(direction: ProofDirection, style: Style): string[][] {
  const { preamble, givens, lemmas, claims } = direction;
  const choices = witnessEquations(direction, style).flatMap((text) => wrapped(`Take ${text}.`));
  const rows = givens.map(
    ({ label, equation, source }) =>
      [`${label} ${equationText(equation, style)}`, `(${sentenceText(source, style)})`] as const,
  );
  return [
    headingLines(direction),
    [...preamble.map((sentence) => sentenceText(sentence, style)), ...choices],
    annotated(rows),
    ...lemmas.map((lemma) => statementLines(lemma, style)),
    ...claims.map((claim) => statementLines(claim, { ...style, showsChains: true })),
  ];
}

/** For a terminal, in worksheet syntax. The factor that the next step rewrites stands in ‹ ›. */
export function proofToText(proof: ReadableProof): string {
  const style = { identity: proof.identity, showsChains: showsLemmaChains(proof) };
  const paragraphs = proof.directions.flatMap((direction) => directionParagraphs(direction, style));
  const written = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${written.join('\n\n')}\n`;
}

/** The witnesses alone, by direction, after the sentences that bring in the operators they use. */
export function witnessesToLines({ identity, directions }: ReadableProof): string[] {
  const style = { identity, showsChains: false };
  return directions.flatMap((direction) => {
    const equations = witnessEquations(direction, style);
    if (equations.length === 0) return [];
    const used = new Set(equations.join(' ').match(/[\p{L}\p{M}\d_']+/gu));
    const introductions = direction.preamble.filter((sentence) => {
      const subject = sentence.find(({ kind }) => kind !== 'text');
      return subject !== undefined && used.has(phraseText(subject, style));
    });
    const lines = [...introductions.map((sentence) => sentenceText(sentence, style)), ...equations];
    return [...headingLines(direction), ...lines.map((line) => `  ${line}`)];
  });
}
