<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  type Props = { label?: string; note?: string; open?: boolean; children: Snippet };

  let { label, note, open = $bindable(false), children }: Props = $props();
</script>

<details bind:open>
  <summary>
    <ChevronRight size={14} />
    {#if label}<span class="caption">{label}</span>{/if}
    {#if note}<span class="note clipped">{note}</span>{/if}
  </summary>
  {#if open}
    <div class="stack">{@render children()}</div>
  {/if}
</details>

<style>
  summary {
    display: flex;
    gap: 4px;
    align-items: center;
    width: fit-content;
    max-width: calc(100% + 3px);
    min-height: 24px;
    margin-left: -3px;
    border-radius: 4px;
    color: var(--text-muted);
    font: 12px var(--font-ui);
    cursor: pointer;
  }

  summary:hover .caption {
    color: var(--text);
  }

  .caption {
    flex: none;
  }

  span {
    align-self: baseline;
    line-height: 24px;
  }

  [open] > summary :global(svg) {
    rotate: 90deg;
  }

  .caption + .note {
    margin-left: 4px;
  }

  div {
    padding: 4px 0 4px 15px;
  }
</style>
