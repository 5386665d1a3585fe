<script lang="ts">
  import type { Refuted } from '../../engine/certificate/result.ts';
  import { nameToLatex, worksheetTextToLatex } from '../../engine/language/latex.ts';
  import Math from '../ui/Math.svelte';
  import { matrixToLatex } from './matrix.ts';

  let { refuted }: { refuted: Refuted } = $props();

  const { dimensions, matrices, introduced } = $derived(refuted.counterexample);
  const sizes = $derived(
    Object.entries(dimensions)
      .filter(([space]) => space !== '')
      .map(([space, dimension]) => `\\dim ${nameToLatex(space)} = ${dimension}`),
  );
</script>

<p class="prose">
  These matrices meet every assumption, yet
  <Math latex={worksheetTextToLatex(refuted.fails)} plain={refuted.fails} /> fails.
</p>
<ul aria-label="Counterexample">
  {#each Object.entries({ ...matrices, ...introduced }) as [name, rows] (name)}
    <li><Math latex="{nameToLatex(name)} = {matrixToLatex(rows)}" /></li>
  {/each}
</ul>
<p class="muted small">
  {#if sizes.length > 0}<Math latex={sizes.join(',\\allowbreak\\ ')} />.{/if}
  Checked in exact arithmetic; the adjoint is the transpose.
</p>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 12px 32px;
    align-items: center;
    justify-content: center;
  }

  .small {
    --math-size: 14px;
    font-size: 12.5px;
  }
</style>
