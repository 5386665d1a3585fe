import type { PathAlgebra, Polynomial } from '../../algebra/polynomial.ts';
import { equalRationals, formatRational, ONE } from '../../algebra/rational.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Alphabet } from '../../certificate/alphabet.ts';
import type { CheckedClaim, Reason, WeightedSquare } from '../../certificate/checked.ts';
import type { Witness } from '../../certificate/witnesses.ts';
import { termNames, type Sides } from '../notation.ts';
import type { Phrase, Sentence } from '../readable.ts';

/** Builds a sentence from a template: words as text, and phrases in the gaps. */
function say(words: TemplateStringsArray, ...gaps: readonly (Phrase | Sentence)[]): Sentence {
  return words.flatMap((text, i): Phrase[] => [
    ...(text === '' ? [] : [{ kind: 'text' as const, text }]),
    ...[gaps[i] ?? []].flat(),
  ]);
}

function source(text: string): Phrase {
  return { kind: 'source', text };
}

function operator(algebra: PathAlgebra, p: Polynomial): Phrase {
  return { kind: 'polynomial', polynomial: termNames(algebra, p.terms) };
}

function vanishes(algebra: PathAlgebra, p: Polynomial): Phrase {
  return { kind: 'equation', equation: { left: termNames(algebra, p.terms), right: [] } };
}

/** `2 f^* f + g^* g`, for squares under these names. */
function sumOfSquares(squares: readonly WeightedSquare[], names: readonly string[]): Phrase {
  const polynomial = squares.map(
    ({ coefficient }, i) => [formatRational(coefficient), [`${names[i]}^*`, names[i]]] as const,
  );
  return { kind: 'polynomial', polynomial };
}

function bySquares(
  alphabet: Alphabet,
  cited: Phrase,
  squares: readonly WeightedSquare[],
): Sentence {
  const { algebra, arrows } = alphabet;
  const stem = ['f', 'g', 'h'].find((name) => !arrows.some((a) => a.name.startsWith(name))) ?? 'φ';
  const names = squares.map((_, i) => (squares.length === 1 ? stem : `${stem}_${i + 1}`));
  const definitions = squares.flatMap(({ f }, i) => {
    const definition = { left: [['1', [names[i]]]] as const, right: termNames(algebra, f.terms) };
    const phrase: Phrase = { kind: 'equation', equation: definition };
    return i === 0 ? [phrase] : say`, ${phrase}`;
  });
  if (squares.length > 1) {
    const sum = sumOfSquares(squares, names);
    return say`For ${definitions}, ${cited} says that ${sum} is 0, so each of its squares is.`;
  }
  const square = sumOfSquares([{ ...squares[0], coefficient: ONE }], names);
  return say`For ${definitions}, ${cited} says that ${square} is 0, so ${source(stem)} is.`;
}

/** Why a fact follows from the one with this label, unless that takes a chain. */
export function argumentFor(alphabet: Alphabet, reason: Reason, label: string): Sentence {
  const { algebra } = alphabet;
  const cited: Phrase = { kind: 'reference', label };
  if (reason.by === 'adjoint') return say`Take adjoints in ${cited}.`;
  if (reason.by === 'squares') return bySquares(alphabet, cited, reason.squares);
  if (reason.by !== 'rule') return [];
  const { rule, factor } = reason;
  const outer = operator(algebra, rule.if);
  const inner = operator(algebra, factor);
  const [first, second] = rule.side === 'left' ? [outer, inner] : [inner, outer];
  const assumption = source(rule.origin.text);
  return say`By ${cited} the product of ${first} and ${second} is 0. Now apply ${assumption}.`;
}

export const BOTH_SIDES_AGREE = say`Multiplied out, the two sides are the same.`;

/** Where an equation that needs no proof comes from. */
export function sourceOf(alphabet: Alphabet, reason: Reason, { left, right }: Sides): Sentence {
  if (reason.by === 'penrose') {
    return say`Penrose equation for ${source(alphabet.arrows[reason.operator].name)}`;
  }
  const origin = reason.by === 'hypothesis' ? reason.origin : undefined;
  if (!origin) return say`by the choice above`;
  const isVerbatim = origin.text === `${alphabet.format(left)} = ${alphabet.format(right)}`;
  return isVerbatim ? say`assumed` : say`from ${source(origin.text)}`;
}

/** Brings in a letter that the worksheet neither declares nor writes. */
export function introduceLetter(alphabet: Alphabet, letter: Letter): Sentence[] {
  const name = source(alphabet.arrows[letter].name);
  if (alphabet.inverted(letter)) {
    return [say`Every matrix has a Moore–Penrose inverse, so ${name} exists.`];
  }
  const role = alphabet.obligation.roles[letter];
  if (role?.kind !== 'introduced') return [];
  return [say`Let ${name} be an operator given by ${source(role.origin.text)}.`];
}

export function introduceProbe({ algebra }: Alphabet, { probe, claim }: CheckedClaim): Sentence[] {
  if (!probe) return [];
  const [w, assumed] = [operator(algebra, probe.w), vanishes(algebra, probe.assumed)];
  return [say`For ${source(claim.origin.text)}, let ${w} be any operator with ${assumed}.`];
}

/** Says what a claim's equation is for. `witnesses` are the claim's own. */
export function introduceClaim(checked: CheckedClaim, witnesses: readonly Witness[]): Sentence {
  const goal = source(checked.claim.origin.text);
  if (!checked.squares) return say`For ${goal}:`;
  const roots = witnesses.filter(({ kind }) => kind === 'root').map(({ symbol }) => symbol);
  const isWeighted = checked.squares.some(({ coefficient }) => !equalRationals(coefficient, ONE));
  const sum = sumOfSquares(checked.squares, roots);
  return isWeighted || roots.length !== 1
    ? say`For ${goal}, the operator is the sum of squares ${sum}:`
    : say`For ${goal}, the operator is ${sum}:`;
}
