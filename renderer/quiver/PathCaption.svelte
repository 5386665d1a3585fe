<script lang="ts">
  import type { DiagramArrow } from '../../engine/export/drawing/diagram.ts';
  import Name from './Name.svelte';

  const { steps }: { steps: readonly DiagramArrow[] } = $props();
</script>

<span class="path">
  <Name name={steps[0].from} />
  {#each steps as { name, to }, index (index)}
    <span class="step"><Name {name} /></span>
    <Name name={to} />
  {/each}
</span>

<style>
  .path {
    --math-size: 13.5px;

    display: inline-flex;
    gap: 5px;
    align-items: center;
    color: var(--text-muted);
  }

  .step {
    display: inline-flex;
    gap: 3px;
    align-items: center;
    color: var(--tone);
  }

  .step::before,
  .step::after {
    font-family: var(--font-paper);
  }

  .step::before {
    content: '−' / '';
  }

  .step::after {
    content: '→' / 'to';
  }
</style>
