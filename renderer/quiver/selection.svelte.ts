/* eslint-disable svelte/prefer-svelte-reactivity -- maps and sets are replaced, never changed */
import { namesOf, type Item, type ItemId } from './items.ts';

/** The keyboard moves the active item, and kept items stay selected when it moves on. */
export class Selection {
  #active: ItemId | undefined = $state();
  #kept: readonly ItemId[] = $state.raw([]);
  readonly #items!: () => readonly Item[];

  constructor(items: () => readonly Item[]) {
    this.#items = items;
  }

  readonly active = $derived.by(() => this.#items().find(({ id }) => id === this.#active));

  /** In the order of selection. What has left the drawing is not selected. */
  readonly ids: ReadonlySet<ItemId> = $derived.by(() => {
    const present = new Set(this.#items().map(({ id }) => id));
    const chosen = this.#active ? [...this.#kept, this.#active] : this.#kept;
    return new Set(chosen.filter((id) => present.has(id)));
  });

  readonly spaces = $derived(namesOf('space', this.ids));
  readonly arrows = $derived(namesOf('arrow', this.ids));

  set(ids: readonly ItemId[]): void {
    this.#kept = ids.length > 1 ? ids : [];
    this.#active = ids.at(-1);
  }

  toggle(id: ItemId): void {
    const others = [...this.ids].filter((other) => other !== id);
    this.set(this.ids.has(id) ? others : [...others, id]);
  }

  activate(id: ItemId): void {
    this.#active = id;
  }

  /** Says whether the active item is now kept. */
  toggleKept(): boolean {
    const id = this.#active;
    if (!id) return false;
    const others = this.#kept.filter((other) => other !== id);
    this.#kept = this.#kept.includes(id) ? others : [...others, id];
    return this.#kept.includes(id);
  }
}
