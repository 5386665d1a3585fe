<script lang="ts">
  import Spline from '@lucide/svelte/icons/spline';
  import { onDestroy } from 'svelte';
  import { formatNamed } from '../../../engine/algebra/named.ts';
  import { nameToLatex } from '../../../engine/language/latex.ts';
  import type { DirectionOutline } from '../../background/proofs.ts';
  import { useWorkbench } from '../../state/workbench.ts';
  import Polynomial from '../Polynomial.svelte';
  import { useProof } from './context.ts';

  let { directions }: { directions: readonly DirectionOutline[] } = $props();

  const { layout } = useWorkbench();
  const { identity } = useProof();

  const witnesses = $derived(
    directions.flatMap(({ arrow, witnesses }) =>
      witnesses.map((witness) => ({ ...witness, arrow, words: witness.value.map(([, w]) => w) })),
    ),
  );

  onDestroy(() => {
    if (witnesses.some(({ words }) => words === layout.tracedWords)) layout.tracedWords = undefined;
  });
</script>

{#if witnesses.length > 0}
  <ul aria-label="Witnesses">
    {#each witnesses as { name, kind, value, arrow, words }, index (index)}
      {@const traced = layout.tracedWords === words}
      {@const isNumber = kind === 'weight'}
      <li class="row" aria-label="{name} = {formatNamed(value, isNumber ? '1' : identity)}">
        {#if arrow}<span class="arrow muted">{arrow}</span>{/if}
        <span class="grow">
          <Polynomial
            polynomial={value}
            identity={isNumber ? '1' : identity}
            before="{nameToLatex(name)} = "
          />
        </span>
        {#if words.some((word) => word.length > 0)}
          <button
            class="button quiet small"
            aria-pressed={traced}
            title="Trace {name} in the drawing"
            onclick={() => (layout.tracedWords = traced ? undefined : words)}
          >
            <Spline size={14} />Path
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    --math-size: 17px;
    padding: 6px 6px 6px 14px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--good) 8%, transparent);
  }

  li {
    min-height: 30px;
  }

  .arrow {
    width: 22px;
    font: 15px var(--font-paper);
  }

  button {
    color: var(--text-muted);
  }

  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
