<script lang="ts">
  import { phraseToLatex } from '../../../engine/export/proof-latex.ts';
  import type { Sentence } from '../../../engine/export/readable.ts';
  import Math from '../../ui/Math.svelte';
  import { useProof } from './context.ts';
  import Reference from './Reference.svelte';

  let { sentence }: { sentence: Sentence } = $props();

  const { identity } = useProof();
</script>

{#each sentence as phrase, index (index)}
  {#if phrase.kind === 'text'}
    {phrase.text}
  {:else if phrase.kind === 'reference'}
    <Reference label={phrase.label} />
  {:else}
    <Math latex={phraseToLatex(phrase, identity)} />
  {/if}
{/each}
