<script lang="ts">
  import { equationToLatex } from '../../../engine/export/proof-latex.ts';
  import type { StatementHead } from '../../background/proofs.ts';
  import { plural } from '../../ui/format.ts';
  import Math from '../../ui/Math.svelte';
  import Chain from './Chain.svelte';
  import { useProof } from './context.ts';
  import Sentence from './Sentence.svelte';

  let { statement, open }: { statement: StatementHead; open: boolean } = $props();

  const { identity, chainOf } = useProof();
  const { label, introduction, equation, argument, rewritings, index } = $derived(statement);
</script>

<div class="statement">
  <span class="label">{label ?? 'Claim'}</span>
  <div class="head">
    <p class="prose grow">
      <Sentence sentence={introduction} />
      <Math latex={equationToLatex(equation, identity)} />
    </p>
    {#if rewritings > 0}
      <button class="link" aria-expanded={open} onclick={() => (open = !open)}>
        {open ? 'Fold' : plural(rewritings, 'step')}
      </button>
    {/if}
  </div>
  {#if argument.length > 0}
    <p class="body prose"><Sentence sentence={argument} /></p>
  {/if}
  {#if open && rewritings > 0}
    {#await chainOf(index) then chain}
      {#if chain}<div class="body"><Chain {chain} /></div>{/if}
    {/await}
  {/if}
</div>

<style>
  .statement {
    display: grid;
    grid-template-columns: 44px minmax(0, 1fr);
    gap: 4px 0;
    align-items: baseline;
    padding-top: 8px;
    border-top: 1px solid color-mix(in srgb, var(--border) 60%, transparent);
  }

  .label {
    font-size: 12px;
    font-weight: 600;
  }

  .head {
    display: flex;
    gap: 12px;
    align-items: baseline;
  }

  .body {
    grid-column: 2;
  }
</style>
