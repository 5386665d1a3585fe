import { deglex, type Order } from '../../algebra/order.ts';
import { degree } from '../../algebra/polynomial.ts';
import { seededRandom } from '../../algebra/random.ts';
import type { Letter, Word } from '../../algebra/word.ts';
import type { Role } from '../../language/worksheet.ts';
import type { Strategy } from '../quotient.ts';
import type { Theory } from '../theory.ts';

function weightOf(weights: readonly number[], word: Word): number {
  return word.reduce((sum, letter) => sum + weights[letter], 0);
}

/** For each letter, the one of its adjoint pair that has a role of its own. */
function primaries({ roles }: Theory): Letter[] {
  return roles.map((role, letter) => (role.kind === 'adjoint' ? role.of : letter));
}

function rolesOf(theory: Theory): Role[] {
  return primaries(theory).map((letter) => theory.roles[letter]);
}

/** Ranks by increasing key, and by letter where keys agree. */
function ranked(keys: readonly number[]): number[] {
  const ranks = keys.map(() => 0);
  const sorted = [...keys.keys()].sort((a, b) => keys[a] - keys[b] || a - b);
  sorted.forEach((letter, rank) => (ranks[letter] = rank));
  return ranks;
}

/** An inverse weighs as much as the longest word that it inverts. */
function inverseWeights(theory: Theory): number[] {
  return rolesOf(theory).map((role) =>
    'of' in role && role.kind !== 'adjoint' ? Math.max(1, degree(role.of)) : 1,
  );
}

/** An operator that a hypothesis gives in terms of others outweighs them, so it is rewritten. */
function definitionWeights(theory: Theory): number[] {
  const primary = primaries(theory);
  const weights = primary.map(() => 1);
  const used = new Set<Letter>();
  for (const { polynomial } of theory.axioms) {
    for (const { word } of polynomial.terms.filter((term) => term.word.length === 1)) {
      const defined = primary[word[0]];
      const others = polynomial.terms.map((term) => term.word).filter((other) => other !== word);
      const letters = others.flat().map((letter) => primary[letter]);
      if (used.has(defined) || letters.includes(defined)) continue;
      const weight =
        1 + others.reduce((most, other) => Math.max(most, weightOf(weights, other)), 0);
      primary.forEach(
        (own, letter) => (weights[letter] = own === defined ? weight : weights[letter]),
      );
      for (const letter of [defined, ...letters]) used.add(letter);
      break;
    }
  }
  return weights;
}

/** The worksheet's order, with the letters that it does not know as the greatest of the least block. */
function givenOrder({ obligation, roles }: Theory): Order | undefined {
  const { order } = obligation;
  const top = Math.max(0, ...(order?.ranks ?? []));
  return (
    order && {
      ranks: roles.map((_, letter) => order.ranks[letter] ?? top + letter + 1),
      weights: roles.map((_, letter) => order.weights[letter] ?? 1),
      blocks: roles.map((_, letter) => order.blocks[letter] ?? 0),
    }
  );
}

function shuffled(theory: Theory, seed: number): Strategy {
  const random = seededRandom(seed);
  const drawn = theory.roles.map(() => 1 + random(3));
  const weights = primaries(theory).map((letter) => drawn[letter]);
  const ranks = ranked(weights.map(() => random(2 ** 20)));
  const order = { ...deglex(weights.length), ranks, weights };
  return { name: `drawn weights ${seed}`, order, degrees: weights };
}

/** At least `count` different strategies if there are that many, the likeliest to succeed first. */
export function strategiesFor(theory: Theory, count: number): Strategy[] {
  const roles = rolesOf(theory);
  const plain = deglex(roles.length);
  const given = givenOrder(theory);
  const isDerived = roles.map(({ kind }) => Number(kind !== 'declared'));
  const isIntroduced = roles.map(({ kind }) => Number(kind === 'introduced'));
  const isAdjoint = theory.roles.map(({ kind }) => Number(kind === 'adjoint'));
  const weighted = (name: string, weights: number[]): Strategy => {
    return { name, order: { ...plain, weights }, degrees: weights };
  };
  const strategies: Strategy[] = [
    weighted('by length', [...plain.weights]),
    ...(given ? [{ name: "the worksheet's order", order: given }] : []),
    weighted('defined operators eliminated', definitionWeights(theory)),
    weighted('inverses by weight', inverseWeights(theory)),
    weighted(
      'assumed factors heavy',
      isIntroduced.map((x) => 1 + 2 * x),
    ),
    { name: 'by length, letters reversed', order: { ...plain, ranks: plain.ranks.toReversed() } },
    weighted(
      'declared operators heavy',
      isDerived.map((x) => 2 - x),
    ),
    { name: 'adjoints last', order: { ...plain, ranks: ranked(isAdjoint) } },
    ...Array.from({ length: count }, (_, i) => shuffled(theory, i + 1)),
  ];
  const keys = strategies.map(({ order, degrees }) =>
    JSON.stringify([order, degrees ?? plain.weights]),
  );
  return strategies.filter((_, i) => keys.indexOf(keys[i]) === i).slice(0, count);
}
