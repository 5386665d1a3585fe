<script lang="ts">
  import { EXAMPLES, SHELVES } from '../gallery/gallery.ts';
  import ExampleCard from './ExampleCard.svelte';

  let { search }: { search: string } = $props();

  const found = $derived(
    EXAMPLES.filter(({ source }) => source.toLowerCase().includes(search.toLowerCase())),
  );
</script>

{#each SHELVES as shelf (shelf)}
  {@const examples = found.filter((example) => example.shelf === shelf)}
  {#if examples.length > 0}
    <h3 class="caption">{shelf}</h3>
    <ul aria-label={shelf}>
      {#each examples as example (example.title)}
        <li><ExampleCard {example} /></li>
      {/each}
    </ul>
  {/if}
{/each}
{#if found.length === 0}<p class="empty">No example mentions “{search}”.</p>{/if}

<style>
  h3 {
    margin: 8px;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr));
    gap: 10px;
    margin: 0 8px 22px;
  }
</style>
