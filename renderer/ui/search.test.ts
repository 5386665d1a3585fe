import { expect, test } from 'vitest';
import { matches } from './search.ts';

test('a search needs every word, in any order, case or spelling of accents and dashes', () => {
  expect(matches('penrose-moore', 'Moore–Penrose inverses')).toBe(true);
  expect(matches('Mosić  grobner', 'Mosic on Gröbner bases')).toBe(true);
  expect(matches('', 'anything')).toBe(true);
  expect(matches('drazin core', 'The Drazin inverse')).toBe(false);
});
