import { fieldOf } from '../../algebra/field.ts';
import { deglex } from '../../algebra/order.ts';
import { PathAlgebra } from '../../algebra/polynomial.ts';
import { freeQuiver } from '../../algebra/quiver.ts';
import { seededRandom } from '../../algebra/random.ts';
import { parseRational, rational } from '../../algebra/rational.ts';

/** Polynomials in one-letter names, as `2xy - yx + 1/3`, with the first letter smallest. */
export function freePresentation(letters, polynomials, characteristic = 0) {
  const field = fieldOf(characteristic);
  const quiver = freeQuiver([...letters]);
  const algebra = new PathAlgebra(field, quiver);
  const read = (text) =>
    algebra.collect(
      { from: 0, to: 0 },
      [...text.replaceAll(' ', '').matchAll(/([+-]?)(?=\w)([\d/]*)([a-z]*)/g)].map(
        ([, sign, size, word]) => ({
          coefficient: field.from(parseRational((sign === '-' ? '-' : '') + (size || '1'))),
          word: [...word].map((name) => letters.indexOf(name)),
        }),
      ),
    );
  return { field, quiver, order: deglex(letters.length), generators: polynomials.map(read) };
}

/** Its basis is infinite and its table dense. */
export const growingSystem = (characteristic = 0) =>
  freePresentation(
    'abc',
    ['aba - bcb', 'acb - 2cbc', 'aca - bac', 'aaa + bbb + 3ccc + cba'],
    characteristic,
  );

function paths(quiver, to, length) {
  if (length === 0) return [{ word: [], from: to }];
  return paths(quiver, to, length - 1).flatMap(({ word, from }) =>
    quiver.arrows.flatMap((arrow, letter) =>
      arrow.to === from ? [{ word: [...word, letter], from: arrow.from }] : [],
    ),
  );
}

/** A polynomial of up to `terms` terms whose words have one of the lengths. */
export function randomPolynomial({ field, quiver }, random, { lengths, terms }) {
  const to = random(quiver.spaces.length);
  const all = lengths.flatMap((length) => paths(quiver, to, length));
  const from = all.length > 0 ? all[random(all.length)].from : to;
  const fitting = all.filter((path) => path.from === from);
  const chosen = Array.from({ length: fitting.length > 0 ? 1 + random(terms) : 0 }, () => ({
    coefficient: field.from(rational([1, -1, 1, -1, 2, -3, 1000003][random(7)])),
    word: fitting[random(fitting.length)].word,
  }));
  return new PathAlgebra(field, quiver).collect({ from, to }, chosen);
}

/** A random field, quiver, order and ideal; homogeneous for every other seed. */
export function randomPresentation(seed) {
  const random = seededRandom(seed);
  const field = fieldOf([0, 0, 0, 2, 3, 32003, 2147483647][random(7)]);
  const spaces = ['U', 'V', 'W'].slice(0, [1, 1, 2, 3][random(4)]);
  const arrows = Array.from({ length: 1 + spaces.length + random(2 * spaces.length) }, (_, i) => ({
    name: `x${i}`,
    from: random(spaces.length),
    to: random(spaces.length),
  }));
  const quiver = { spaces, arrows };
  const [weighted, blocked] = [random(3) === 0, random(3) === 0];
  const ranks = arrows
    .map((_, i) => [random(100), i])
    .sort(([a], [b]) => a - b)
    .map(([, i]) => i);
  const order = {
    ranks,
    weights: arrows.map(() => (weighted ? 1 + random(3) : 1)),
    blocks: arrows.map(() => (blocked ? random(3) : 0)),
  };
  const homogeneous = seed % 2 === 0;
  const generators = Array.from({ length: 1 + random(2 + spaces.length) }, () =>
    randomPolynomial({ field, quiver }, random, {
      lengths: homogeneous ? [2 + random(2)] : [0, 1, 2, 3],
      terms: 4,
    }),
  );
  return { presentation: { field, quiver, order, generators }, homogeneous, random };
}
