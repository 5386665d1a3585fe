<script lang="ts">
  import { keyLabels } from '../ui/format.ts';

  const { keys }: { keys: string } = $props();
</script>

<span>
  {#each keyLabels(keys) as key (key)}<kbd>{key}</kbd>{/each}
</span>

<style>
  span {
    display: inline-flex;
    gap: 2px;
  }

  kbd {
    min-width: 18px;
    padding: 0 4px;
    border: 1px solid var(--border);
    border-radius: 4px;
    background: var(--surface-raised);
    color: var(--text-muted);
    font: 500 11px/16px var(--font-ui);
    text-align: center;
  }
</style>
