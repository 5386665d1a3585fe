<script lang="ts">
  import type { Proved } from '../../../engine/certificate/result.ts';
  import { worksheetTextToLatex } from '../../../engine/language/latex.ts';
  import Folded from '../../ui/Folded.svelte';
  import Math from '../../ui/Math.svelte';

  let { hypotheses }: { hypotheses: Proved['hypotheses'] } = $props();

  const groups = $derived(
    Object.entries({
      Uses: hypotheses.filter(({ used }) => used),
      'Not needed': hypotheses.filter(({ used }) => !used),
    }).filter(([, group]) => group.length > 0),
  );
</script>

{#if groups.length > 0}
  <dl class="labelled">
    {#each groups as [name, group] (name)}
      <dt class="caption">{name}</dt>
      <dd>
        <Folded items={group} first={12} noun="hypotheses">
          {#snippet children({ text })}
            <span class="hypothesis"><Math latex={worksheetTextToLatex(text)} plain={text} /></span>
          {/snippet}
        </Folded>
      </dd>
    {/each}
  </dl>
{/if}

<style>
  dl {
    --math-size: 14.5px;
  }

  dd {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 6px;
    align-items: baseline;
  }

  .hypothesis {
    padding: 1px 8px;
    border-radius: 5px;
    background: var(--hover);
  }
</style>
