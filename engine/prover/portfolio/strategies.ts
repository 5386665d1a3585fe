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

/** The weight of an operator that an assumption brings in, as Y in a range inclusion E = F Y. */
const INTRODUCED_WEIGHT = 5;

/**
 * An inverse weighs as much as the longest word that it inverts. Little is known of an introduced
 * operator, so it is heavy: the many ambiguities that hold it wait for the others.
 */
function roleWeights(theory: Theory): number[] {
  return rolesOf(theory).map((role) => {
    if (role.kind === 'introduced') return INTRODUCED_WEIGHT;
    return 'of' in role && role.kind !== 'adjoint' ? Math.max(1, degree(role.of)) : 1;
  });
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

/**
 * Up to `count` different strategies, the likeliest to succeed first. Where a witness is sought the
 * order by length comes first, as its normal words are the shortest.
 */
export function strategiesFor(theory: Theory, count: number): Strategy[] {
  // With adjoints last, witnesses read A^+ A rather than A^* A^+^*.
  const isAdjoint = theory.roles.map(({ kind }) => Number(kind === 'adjoint'));
  const plain = { ...deglex(isAdjoint.length), ranks: ranked(isAdjoint) };
  const weighted = (name: string, weights: readonly number[]): Strategy => {
    const isPlain = weights.every((weight) => weight === 1);
    return { name: isPlain ? 'by length' : name, order: { ...plain, weights }, degrees: weights };
  };
  const byLength = weighted('by length', plain.weights);
  const byRole = weighted('inverses and factors weighted', roleWeights(theory));
  const reversed = { ...plain, ranks: ranked(isAdjoint.map((_, letter) => -letter)) };
  const given = givenOrder(theory);
  const { claims, knownLetters, roles } = theory.obligation;
  const seeksWitness = roles.length > knownLetters || claims.some(({ kind }) => kind !== 'zero');
  const strategies: Strategy[] = [
    ...(seeksWitness ? [byLength, byRole] : [byRole, byLength]),
    ...(given ? [{ name: "the worksheet's order", order: given }] : []),
    weighted('defined operators eliminated', definitionWeights(theory)),
    weighted(
      'adjoints heavy',
      isAdjoint.map((x) => 1 + x),
    ),
    { name: 'by length, letters reversed', order: reversed },
    ...Array.from({ length: count }, (_, i) => shuffled(theory, i + 1)),
  ];
  const keys = strategies.map(({ order }) =>
    JSON.stringify([order.ranks, order.weights, order.blocks]),
  );
  return strategies.filter((_, i) => keys.indexOf(keys[i]) === i).slice(0, count);
}
