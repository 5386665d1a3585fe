import type { Block } from '../../db/listings.ts';
import type { Store } from '../../db/store.ts';
import type { NamedPolynomial } from '../algebra/named.ts';
import type { Answer } from '../certificate/result.ts';
import type { ElementFilter, ElementPage } from './messages.ts';

const BLOCK_LENGTH = 64;

type Elements = Pick<Answer, 'elements' | 'types'>;

/** An element's leading word and its spaces. */
type Head = readonly [word: readonly string[], type: Answer['types'][number]];

/** Keeps the stored list of a procedure's elements a beginning of its latest answer. */
export class ListingWriter {
  private readonly store: Store;
  private readonly jobId: number;
  private written: readonly NamedPolynomial[] = [];

  constructor(store: Store, jobId: number) {
    this.store = store;
    this.jobId = jobId;
  }

  /** Writes what has changed, for about `seconds` at most. */
  update({ elements, types }: Elements, seconds: number): void {
    const deadline = performance.now() + 1000 * seconds;
    let unchanged = 0;
    while (unchanged < this.written.length && this.written[unchanged] === elements[unchanged]) {
      unchanged++;
    }
    const firstBlock = Math.floor(unchanged / BLOCK_LENGTH);
    let end = firstBlock * BLOCK_LENGTH;
    function* blocks(): Generator<Block> {
      while (end < elements.length) {
        const body = elements.slice(end, end + BLOCK_LENGTH);
        yield { heads: body.map((p, i): Head => [p[0]?.[1] ?? [], types[end + i]]), body };
        end += body.length;
        if (performance.now() > deadline) return;
      }
    }
    this.store.listings.replace(this.jobId, firstBlock, blocks());
    this.written = elements.slice(0, end);
  }
}

export type PageRequest = Readonly<{ filter: ElementFilter; offset: number; limit: number }>;

/** Serves pages of stored elements. The heads of the last job asked for stay in memory. */
export class ListingReader {
  private readonly store: Store;
  private heads = new Map<number, readonly Head[]>();

  constructor(store: Store) {
    this.store = store;
  }

  page(jobId: number, { filter, offset, limit }: PageRequest): ElementPage {
    return this.store.read(() => {
      this.loadHeads(jobId);
      const elements: NamedPolynomial[] = [];
      const types: Head[1][] = [];
      let total = 0;
      for (const [block, heads] of this.heads) {
        let body: readonly NamedPolynomial[] | undefined;
        heads.forEach((head, i) => {
          if (!matches(head, filter)) return;
          if (total++ < offset || elements.length === limit) return;
          body ??= this.store.listings.read(block, 'body') as NamedPolynomial[];
          elements.push(body[i]);
          types.push(head[1]);
        });
      }
      return { elements, types, total };
    });
  }

  private loadHeads(jobId: number): void {
    const { listings } = this.store;
    const headsOf = (block: number): readonly Head[] =>
      this.heads.get(block) ?? (listings.read(block, 'heads') as Head[]);
    this.heads = new Map(listings.blockIds(jobId).map((block) => [block, headsOf(block)]));
  }
}

function matches([word, type]: Head, filter: ElementFilter): boolean {
  const { prefix = [], suffix = [], contains = [], from, to } = filter;
  if (from !== undefined && type?.[0] !== from) return false;
  if (to !== undefined && type?.[1] !== to) return false;
  const standsAt = (part: readonly string[], start: number): boolean =>
    part.every((name, i) => word[start + i] === name);
  if (!standsAt(prefix, 0) || !standsAt(suffix, word.length - suffix.length)) return false;
  return contains.length === 0 || word.some((_, start) => standsAt(contains, start));
}
