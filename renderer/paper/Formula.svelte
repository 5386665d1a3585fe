<script lang="ts">
  import Math from '../ui/Math.svelte';

  let { latex, plain }: { latex: string | undefined; plain: string } = $props();

  /** A goal breaks at its connective before it breaks anywhere else. */
  const sides = $derived(latex?.split(/(?=\\iff |\\implies )/) ?? [undefined]);
</script>

{#each sides as side, index (index)}
  <span><Math latex={side} plain={sides.length === 1 ? plain : undefined} /></span>
{/each}

<style>
  span {
    display: inline-block;
    max-width: 100%;
  }

  span:not(:last-child) {
    margin-right: 0.3em;
  }
</style>
