<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { formatCount } from './format.ts';

  type Props = {
    items: readonly Item[];
    /** How many show at first. */
    first: number;
    /** What the items are, in the plural. */
    noun: string;
    /** Picks out items that show wherever they stand. */
    keeps?(item: Item): boolean;
    children: Snippet<[Item]>;
  };

  let { items, first, noun, keeps, children }: Props = $props();

  const BATCH = 50;
  /** Hiding fewer than this saves no room. */
  const FEWEST_HIDDEN = 3;

  let unfolded = $state(0);
  const wanted = $derived(first + unfolded);
  const count = $derived(items.length - wanted < FEWEST_HIDDEN ? items.length : wanted);
  const shown = $derived([...items.entries()].filter(([i, item]) => i < count || keeps?.(item)));
  const hidden = $derived(items.length - shown.length);
</script>

{#each shown as [index, item] (index)}
  {@render children(item)}
{/each}
{#if hidden > 0}
  <div class="more">
    <button class="link" onclick={() => (unfolded += BATCH)}>
      Show {hidden > BATCH ? `${BATCH} of ` : ''}{formatCount(hidden)} more {noun}
    </button>
  </div>
{/if}

<style>
  .more {
    grid-column: 1 / -1;
  }
</style>
