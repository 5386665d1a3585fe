<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { formatCount } from './format.ts';

  type Props = {
    items: readonly Item[];
    /** How many show at first. */
    first: number;
    /** What the items are, in the plural. */
    noun: string;
    children: Snippet<[Item, number]>;
  };

  let { items, first, noun, children }: Props = $props();

  const BATCH = 50;
  /** Hiding fewer than this saves no room. */
  const FEWEST_HIDDEN = 3;

  let unfolded = $state(0);
  const wanted = $derived(first + unfolded);
  const shown = $derived(items.length - wanted < FEWEST_HIDDEN ? items : items.slice(0, wanted));
  const hidden = $derived(items.length - shown.length);
</script>

{#each shown as item, index (index)}
  {@render children(item, index)}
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
