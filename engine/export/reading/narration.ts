import type { PathAlgebra, Polynomial } from '../../algebra/polynomial.ts';
import { formatRational, ONE } from '../../algebra/rational.ts';
import type { Letter } from '../../algebra/word.ts';
import type { Alphabet } from '../../certificate/alphabet.ts';
import type { CheckedClaim, Reason, WeightedSquare } from '../../certificate/checked.ts';
import { written } from '../../certificate/written.ts';
import type { Claim, Origin } from '../../language/worksheet.ts';
import type { Phrase, Sentence } from '../readable.ts';
import { equationNames, sidesOf, type Sides } from './sides.ts';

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
  return { kind: 'polynomial', polynomial: written(algebra, p) };
}

function vanishes(algebra: PathAlgebra, p: Polynomial): Phrase {
  return { kind: 'equation', equation: { left: written(algebra, p), right: [] } };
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
    const definition = { left: [['1', [names[i]]]] as const, right: written(algebra, f) };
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

function isVerbatim(alphabet: Alphabet, { text }: Origin, { left, right }: Sides): boolean {
  return text === `${alphabet.format(left)} = ${alphabet.format(right)}`;
}

/** Where an equation that needs no proof comes from. */
export function sourceOf(alphabet: Alphabet, reason: Reason, sides: Sides): Sentence {
  if (reason.by === 'penrose') {
    return say`Penrose equation for ${source(alphabet.arrows[reason.operator].name)}`;
  }
  const origin = reason.by === 'hypothesis' ? reason.origin : undefined;
  if (!origin) return say`by the choice above`;
  return isVerbatim(alphabet, origin, sides) ? say`assumed` : [source(origin.text)];
}

/** Brings in a letter that the worksheet neither declares nor writes. */
export function introduceLetter(alphabet: Alphabet, letter: Letter): Sentence[] {
  const name = source(alphabet.arrows[letter].name);
  if (alphabet.inverted(letter)) {
    return [say`Every matrix has a Moore–Penrose inverse, so ${name} exists.`];
  }
  const role = alphabet.obligation.roles[letter];
  if (role?.kind !== 'introduced') return [];
  const origin = source(role.origin.text);
  const isNamedThere = /^(exists|∃)/i.test(role.origin.text);
  return [
    isNamedThere
      ? say`Let ${name} be as in ${origin}.`
      : say`Let ${name} be an operator given by ${origin}.`,
  ];
}

export function introduceProbe({ algebra }: Alphabet, { probe }: CheckedClaim): Sentence[] {
  if (!probe) return [];
  const [w, assumed] = [operator(algebra, probe.w), vanishes(algebra, probe.assumed)];
  return [say`Let ${w} be any operator with ${assumed}.`];
}

/** The identity that a claim comes to, where it has unknowns and the goal does not spell it out. */
function spelledOut(alphabet: Alphabet, claim: Claim): Phrase | undefined {
  if (claim.kind !== 'zero') return undefined;
  const { algebra } = alphabet;
  const { polynomial, origin } = claim;
  const sides = sidesOf(algebra, polynomial);
  const letters = polynomial.terms.flatMap(({ word }) => word);
  const hasUnknown = letters.some((letter) => alphabet.isUnknown(letter));
  if (!hasUnknown || isVerbatim(alphabet, origin, sides)) return undefined;
  return { kind: 'equation', equation: equationNames(algebra, sides) };
}

/** Says what a claim's equation is for. `roots` names its squares. */
export function introduceClaim(
  alphabet: Alphabet,
  { claim, probe, squares, fact }: CheckedClaim,
  { roots, previous }: Readonly<{ roots: readonly string[]; previous?: Claim }>,
): Sentence {
  const { algebra } = alphabet;
  const goal = source(claim.origin.text);
  if (squares) return say`For ${goal}, the operator is ${sumOfSquares(squares, roots)}:`;
  if (probe) return say`For ${goal}, as ${operator(algebra, probe.w)} was arbitrary:`;
  if (isVerbatim(alphabet, claim.origin, sidesOf(algebra, fact.polynomial))) return [];
  const identity = spelledOut(alphabet, claim);
  if (previous?.origin.text === claim.origin.text)
    return identity ? say`And ${identity}:` : say`And:`;
  return identity ? say`For ${goal}, we show ${identity}:` : say`For ${goal}:`;
}
