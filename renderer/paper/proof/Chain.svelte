<script lang="ts">
  import { formulaToLatex } from '../../../engine/export/proof-latex.ts';
  import type { Chain, Formula } from '../../../engine/export/readable.ts';
  import Folded from '../../ui/Folded.svelte';
  import Math from '../../ui/Math.svelte';
  import { useProof } from './context.ts';
  import Reference from './Reference.svelte';

  let { chain }: { chain: Chain } = $props();

  const { identity } = useProof();

  const typeset = (formula: Formula): string => formulaToLatex(formula, { identity });
</script>

<div class="chain">
  <span class="start"><Math latex={typeset(chain.start)} /></span>
  <Folded items={chain.steps} first={8} noun="steps">
    {#snippet children({ formula, by })}
      <span class="sign"><Math latex="=" /></span>
      <Math latex={typeset(formula)} />
      <span class="reason muted">
        {by.length > 0 ? 'by' : ''}
        {#each by as label (label)}<Reference {label} />{/each}
      </span>
    {/snippet}
  </Folded>
</div>

<style>
  .chain {
    display: grid;
    grid-template-columns: 20px minmax(0, 1fr) fit-content(30%);
    gap: 2px 0;
    align-items: baseline;
  }

  .start {
    grid-column: 2 / -1;
  }

  .sign {
    grid-column: 1;
  }

  .reason {
    padding-left: 12px;
    font-size: 12px;
    text-align: end;
  }
</style>
