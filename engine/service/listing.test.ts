import { expect, it } from 'vitest';
import { addJob, scratchStore } from '../../db/testing/scratch.ts';
import type { NamedPolynomial } from '../algebra/named.ts';
import { ListingReader, ListingWriter } from './listing.ts';
import type { ElementFilter } from './messages.ts';

/** The words of length 9 in a and b. Those that end in a start at U. */
const WORDS = Array.from({ length: 512 }, (_, n) =>
  Array.from(n.toString(2).padStart(9, '0'), (bit) => 'ab'[Number(bit)]).join(''),
);

const ELEMENTS = WORDS.map((word): NamedPolynomial => [['1', [...word]]]);
const TYPES = WORDS.map((word) => [word.endsWith('a') ? 'U' : 'V', 'V'] as const);

function listing() {
  const store = scratchStore();
  const id = addJob(store, 'job');
  const [writer, reader] = [new ListingWriter(store, id), new ListingReader(store)];
  return {
    blockIds: () => store.listings.blockIds(id),
    write: (elements: NamedPolynomial[], seconds = Infinity) =>
      writer.update({ elements, types: TYPES }, seconds),
    page: (filter: ElementFilter = {}, offset = 0, limit = 1000) =>
      reader.page(id, { filter, offset, limit }),
  };
}

it.each<[ElementFilter, RegExp]>([
  [{}, /^/],
  [{ prefix: ['b', 'a'] }, /^ba/],
  [{ suffix: ['b', 'a'], contains: ['b', 'b', 'b'] }, /^(?=.*bbb).*ba$/],
  [{ suffix: Array(10).fill('a') }, /a{10}$/],
  [{ from: 'U', to: 'V' }, /a$/],
])('pages through the elements that match %j', (filter, pattern) => {
  const { write, page } = listing();
  write(ELEMENTS);
  const expected = ELEMENTS.filter((_, i) => pattern.test(WORDS[i]));
  expect(page(filter, 10, 70)).toMatchObject({
    elements: expected.slice(10, 80),
    total: expected.length,
  });
});

it('rewrites only the blocks from the first change on', () => {
  const { write, page, blockIds } = listing();
  write(ELEMENTS.slice(0, 300));
  const before = blockIds();
  expect(page().total).toBe(300);
  const changed = ELEMENTS.toSpliced(200, 1);
  write(changed);
  expect(page().elements).toEqual(changed);
  expect(blockIds().filter((id) => before.includes(id))).toEqual(before.slice(0, 3));
});

it('keeps a beginning of the list when time runs out, and goes on from there', () => {
  const { write, page } = listing();
  write(ELEMENTS, 0);
  write(ELEMENTS, 0);
  expect(page().elements).toEqual(ELEMENTS.slice(0, 128));
});
