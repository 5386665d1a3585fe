<script lang="ts">
  import { EXAMPLES } from '../gallery/gallery.ts';
  import { TOPICS } from '../gallery/topics.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Folded from '../ui/Folded.svelte';
  import { matches } from '../ui/search.ts';
  import ExampleCard from './ExampleCard.svelte';

  let { search }: { search: string } = $props();

  const { layout } = useWorkbench();

  const found = $derived(
    EXAMPLES.filter(({ topic, source }) => matches(search, `${topic} ${source}`)),
  );
  const byTopic = $derived(Map.groupBy(found, ({ topic }) => topic));
  /** A new search looks in every topic. */
  let chosen = $derived(search ? undefined : layout.topic);
  const shown = $derived(chosen ? (byTopic.get(chosen) ?? []) : found);
</script>

<div class="gallery">
  <nav aria-label="Topics">
    {#each TOPICS as topic (topic)}
      {@const count = byTopic.get(topic)?.length ?? 0}
      <button
        class="row"
        aria-pressed={topic === chosen}
        disabled={count === 0}
        onclick={() => (chosen = layout.topic = topic)}
      >
        <span class="grow">{topic}</span><span class="muted">{count}</span>
      </button>
    {/each}
  </nav>
  {#key shown}
    <div class="cards stack">
      <Folded items={shown} first={20} noun="examples">
        {#snippet children(example)}<ExampleCard {example} />{/snippet}
      </Folded>
      {#if found.length === 0}<p class="empty">No example mentions “{search}”.</p>{/if}
    </div>
  {/key}
</div>

<style>
  .gallery {
    display: grid;
    grid-template: minmax(0, 1fr) / min(270px, 36%) minmax(0, 1fr);
    height: calc(100% + 16px);
    margin: -8px -12px;
  }

  nav,
  .cards {
    position: relative;
    padding: 12px;
    overflow-y: auto;
  }

  .cards {
    padding: 12px 20px 12px 4px;
  }

  nav button {
    width: 100%;
    padding: 6px 10px;
    border-radius: var(--radius);
    font-variant-numeric: tabular-nums;
  }

  nav button:enabled:hover {
    background: var(--hover);
  }

  nav button:enabled[aria-pressed='true'] {
    background: var(--accent-soft);
    font-weight: 500;
  }
</style>
