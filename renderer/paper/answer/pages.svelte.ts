import { SvelteMap } from 'svelte/reactivity';
import type { NamedPolynomial } from '../../../engine/algebra/named.ts';
import type { ElementFilter, ElementPage } from '../../../engine/service/messages.ts';
import type { Port } from '../../port/port.ts';
import { messageOf } from '../../state/notices.svelte.ts';

export type Element = Readonly<{ polynomial: NamedPolynomial; type: ElementPage['types'][number] }>;

const PAGE_SIZE = 20;

/**
 * The elements of a job that match a filter. Only the pages around what is on the screen are held,
 * and one request is made at a time, so that dragging the scroll bar leaves no queue behind.
 */
export class ElementPages {
  /** Undefined until the first page has come. */
  total: number | undefined = $state();
  failure: string | undefined = $state();

  readonly #port: Port;
  readonly #id: number;
  readonly #pages = new SvelteMap<number, ElementPage>();
  #filter: ElementFilter = {};
  /** The pages on and next to the screen, the most urgent first. */
  #wanted = [0, 1];
  /** Those that have been asked for since the filter or the elements last changed. */
  #current: number[] = [];
  #loading = false;

  constructor(port: Port, id: number) {
    this.#port = port;
    this.#id = id;
  }

  at(index: number): Element | undefined {
    const page = this.#pages.get(Math.floor(index / PAGE_SIZE));
    const polynomial = page?.elements[index % PAGE_SIZE];
    return polynomial && { polynomial, type: page.types[index % PAGE_SIZE] };
  }

  /** Asks again. What is on the screen stays until its replacement has come. */
  reload(filter: ElementFilter): void {
    this.#filter = filter;
    this.#current = [];
    void this.#load();
  }

  /** Tells which element is at the top of the screen. */
  showFrom(index: number): void {
    const page = Math.floor(index / PAGE_SIZE);
    this.#wanted = [page, page + 1, page - 1].filter((number) => number >= 0);
    this.#current = this.#current.filter((number) => this.#wanted.includes(number));
    void this.#load();
  }

  async #load(): Promise<void> {
    const number = this.#wanted.find((page) => !this.#current.includes(page));
    if (this.#loading || number === undefined) return;
    this.#current.push(number);
    this.#loading = true;
    try {
      const range = { offset: number * PAGE_SIZE, limit: PAGE_SIZE };
      const input = { id: this.#id, filter: this.#filter, ...range };
      this.#keep(number, await this.#port.call('listElements', input));
    } catch (error) {
      this.failure = messageOf(error);
    }
    this.#loading = false;
    await this.#load();
  }

  #keep(number: number, page: ElementPage): void {
    this.#pages.set(number, page);
    for (const held of this.#pages.keys()) {
      if (!this.#wanted.includes(held)) this.#pages.delete(held);
    }
    this.total = page.total;
    this.failure = undefined;
  }
}
