import { nameToLatex, textToLatex } from '../../language/latex.ts';
import { equationToLatex, formulaToLatex, phraseToLatex, sumToLatex } from '../proof-latex.ts';
import {
  showsLemmaChains,
  type ProofDirection,
  type ReadableProof,
  type Sentence,
  type Statement,
} from '../readable.ts';
import { step } from './layout.ts';

type Style = Readonly<{ identity: string; showsChains: boolean }>;

function sentence(phrases: Sentence, { identity }: Style): string {
  const written = phrases.map((phrase) => {
    if (phrase.kind === 'text') return textToLatex(phrase.text);
    return phrase.kind === 'reference' ? phrase.label : `$${phraseToLatex(phrase, identity)}$`;
  });
  return written.join('');
}

function reasoning(statement: Statement, style: Style): string[] {
  const { equation, argument, cites } = statement;
  const chain = style.showsChains ? statement.chain() : undefined;
  const stated = equationToLatex(equation, style.identity);
  if (!chain && argument.length > 0) return [step(stated), sentence(argument, style)];
  if (!chain) return [step(stated, { note: `by~${cites.join(', ')}` })];
  return [
    step(formulaToLatex(chain.start, style)),
    ...chain.steps.map(({ formula, by }) =>
      step(formulaToLatex(formula, style), { sign: '$=$', note: `by~${by.join(', ')}` }),
    ),
  ];
}

/** A long equation is not stated before its chain, whose two ends show it. */
const LONGEST_HEADLINE = 600;

function headline({ equation }: Statement, { identity }: Style): string | undefined {
  const stated = equationToLatex(equation, identity);
  return stated.length <= LONGEST_HEADLINE ? `$${stated}$.` : undefined;
}

function lemma(statement: Statement, style: Style): string {
  const name = `\\textbf{Lemma ${statement.label}.}`;
  const stated = headline(statement, style);
  if (!stated) return [name, ...reasoning(statement, style)].join('\n');
  if (statement.argument.length > 0)
    return `${name} ${stated} ${sentence(statement.argument, style)}`;
  if (!style.showsChains) return `${name} ${stated} By ${statement.cites.join(', ')}.`;
  return [`${name} ${stated}\\nopagebreak`, ...reasoning(statement, style)].join('\n');
}

function claim(statement: Statement, style: Style): string {
  const opening = sentence(statement.introduction, style) || 'Now';
  return [`${opening}\\nopagebreak`, ...reasoning(statement, style)].join('\n');
}

function opening({ arrow, preamble, witnesses }: ProofDirection, style: Style): string {
  const choices = witnesses.map(({ name, kind, value }) =>
    step(`${nameToLatex(name)} = ${sumToLatex(value, kind === 'weight' ? '1' : style.identity)}`),
  );
  return [
    ...(arrow ? [arrow === '⇒' ? '($\\Rightarrow$)' : '($\\Leftarrow$)'] : []),
    ...preamble.map((phrases) => sentence(phrases, style)),
    ...(choices.length > 0 ? ['Take\\nopagebreak', ...choices] : []),
  ].join('\n');
}

function direction(proof: ProofDirection, style: Style): string[] {
  const givens = proof.givens.map(({ label, equation, source }) =>
    step(equationToLatex(equation, style.identity), {
      sign: label,
      note: sentence(source, style),
    }),
  );
  const used = givens.length > 0 ? ['We use these equations.\\nopagebreak', ...givens] : [];
  return [
    [opening(proof, style), ...used].join('\n').trim(),
    ...proof.lemmas.map((statement) => lemma(statement, style)),
    ...proof.claims.map((statement) => claim(statement, { ...style, showsChains: true })),
  ].filter((paragraph) => paragraph !== '');
}

/** `closing` is the last paragraph, on which the end-of-proof mark stands. */
export function proofEnvironment(proof: ReadableProof, closing: string): string {
  const style = { identity: proof.identity, showsChains: showsLemmaChains(proof) };
  const abridged = 'The calculation for each lemma is in the certificate.';
  const paragraphs = [
    ...(style.showsChains ? [] : [abridged]),
    ...proof.directions.flatMap((part) => direction(part, style)),
    closing,
  ];
  return `\\begin{proof}\n${paragraphs.join('\n\n')}\n\\end{proof}`;
}
