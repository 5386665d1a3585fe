import { expect, test } from 'vitest';
import { Echelon } from '../../algebra/echelon.ts';
import { fieldOf } from '../../algebra/field.ts';
import { seededRandom } from '../../algebra/random.ts';
import { rational } from '../../algebra/rational.ts';
import { finish } from '../../groebner/steps.ts';
import { Span, vectorOf } from './span.ts';

test.for([2, 7, 2147483647])(
  'modulo %i it gives the relations that exact elimination does',
  (prime) => {
    const random = seededRandom(prime);
    const span = new Span<number>(prime);
    const echelon = new Echelon<number>(fieldOf(prime));
    for (let label = 0; label < 60; label++) {
      const entries = new Map(Array.from({ length: 4 }, () => [random(25), 1 + random(prime - 1)]));
      const exact = finish(
        echelon.add(
          [...entries].map(([column, c]) => [column, rational(c)]),
          label,
        ),
      );
      const relation = span.express(vectorOf([...entries]));
      expect(relation && new Map([...relation].map(([j, c]) => [j, rational(c)]))).toEqual(exact);
      expect(span.insert(vectorOf([...entries]), label)).toBe(exact === undefined);
    }
  },
);
