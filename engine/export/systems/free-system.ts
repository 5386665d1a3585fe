import type { Field } from '../../algebra/field.ts';
import { wordComparison } from '../../algebra/order.ts';
import type { Polynomial, Term } from '../../algebra/polynomial.ts';
import type { Space } from '../../algebra/quiver.ts';
import { formatRational, MINUS_ONE, ONE } from '../../algebra/rational.ts';
import type { Letter, Word } from '../../algebra/word.ts';
import { freshName } from '../../certificate/alphabet.ts';
import { signed } from '../../certificate/written.ts';
import type { TypedSystem } from './typed-system.ts';

export type Variable = Readonly<{ name: string; meaning: string; weight: number; block: number }>;

/** Polynomials are written with `*`, leading term first. */
export type FreeSystem = Readonly<{
  /** Smallest first. */
  variables: readonly Variable[];
  generators: readonly string[];
  /** These make a variable the identity of its space. */
  identityLaws: readonly string[];
  targets: readonly string[];
}>;

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\^\*/g, '_adj'],
  [/\^\+/g, '_pinv'],
  [/\^-1/g, '_inv'],
  [/\^#/g, '_group'],
  [/'/g, '_prime'],
  [/[^A-Za-z\d]+/g, '_'],
  [/^_|_$/g, ''],
];
const LONGEST_NAME = 24;

/** ASCII, with `_` or a digit after the first letter, which no reserved word of Singular has. */
function asciiName(name: string): string {
  const spelt = SPELLINGS.reduce((text, [pattern, word]) => text.replace(pattern, word), name);
  if (spelt === '' || spelt.length > LONGEST_NAME) return 'x';
  return /^[A-Za-z]($|[\d_])/.test(spelt) ? spelt : `x_${spelt}`;
}

function spacesWithIdentity({ quiver, generators, targets }: TypedSystem): Space[] {
  if (quiver.spaces.length === 1) return [];
  const constants = [...generators, ...targets].filter((p) => p.terms.at(-1)?.word.length === 0);
  return [...new Set(constants.map(({ from }) => from))].sort((a, b) => a - b);
}

function identityLaws({ quiver, letters }: TypedSystem, space: Space, e: Letter): Term[][] {
  const law = (product: Word, letter: Letter): Term[] => [
    { coefficient: ONE, word: product },
    { coefficient: MINUS_ONE, word: [letter] },
  ];
  return [
    law([e, e], e),
    ...letters.filter((x) => quiver.arrows[x].to === space).map((x) => law([e, x], x)),
    ...letters.filter((x) => quiver.arrows[x].from === space).map((x) => law([x, e], x)),
  ];
}

function writeTerms(field: Field, terms: readonly Term[], names: Map<Letter, string>): string {
  const written = terms.map(({ coefficient, word }) => {
    const number = formatRational(signed(field, coefficient));
    const product = [number, ...word.map((letter) => names.get(letter))].join('*');
    return product.replace(/^(-?)1\*/, '$1');
  });
  return written.join('+').replaceAll('+-', '-') || '0';
}

/**
 * In the free algebra 1 is the identity of every space at once, which would prove false things.
 * So among several spaces, each whose identity occurs gets a variable for it, smaller than all.
 */
export function toFreeAlgebra(system: TypedSystem): FreeSystem {
  const { field, quiver, order } = system;
  const spaces = spacesWithIdentity(system);
  const identityOf = (space: Space): Letter => quiver.arrows.length + spaces.indexOf(space);
  const names = new Map<Letter, string>();
  const taken = new Set<string>();
  const name = (letter: Letter, wanted: string): string => {
    const fresh = freshName(asciiName(wanted), (other) => taken.has(other));
    taken.add(fresh);
    names.set(letter, fresh);
    return fresh;
  };
  const operators = system.letters
    .toSorted((x, y) => order.blocks[x] - order.blocks[y] || order.ranks[x] - order.ranks[y])
    .map((x) => {
      const meaning = quiver.arrows[x].name;
      return { name: name(x, meaning), meaning, weight: order.weights[x], block: order.blocks[x] };
    });
  const identities = spaces.map((space) => ({
    name: name(identityOf(space), `e_${quiver.spaces[space]}`),
    meaning: `the identity of ${quiver.spaces[space] || 'the unnamed space'}`,
    weight: 1,
    block: operators[0]?.block ?? 0,
  }));
  const compare = wordComparison(order);
  const write = ({ from, terms }: Polynomial): string => {
    const one = spaces.includes(from) ? [identityOf(from)] : [];
    const sorted = terms.toSorted((a, b) => compare(b.word, a.word));
    const lifted = sorted.map((term) => (term.word.length > 0 ? term : { ...term, word: one }));
    return writeTerms(field, lifted, names);
  };
  return {
    variables: [...identities, ...operators],
    generators: system.generators.map(write),
    identityLaws: spaces
      .flatMap((space) => identityLaws(system, space, identityOf(space)))
      .map((terms) => writeTerms(field, terms, names)),
    targets: system.targets.map(write),
  };
}
