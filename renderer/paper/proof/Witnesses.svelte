<script lang="ts">
  import Spline from '@lucide/svelte/icons/spline';
  import { onDestroy } from 'svelte';
  import { formatNamed } from '../../../engine/algebra/named.ts';
  import { nameToLatex, worksheetTextToLatex } from '../../../engine/language/latex.ts';
  import type { Goal } from '../../../engine/language/worksheet.ts';
  import type { DirectionOutline } from '../../background/proofs.ts';
  import { useWorkbench } from '../../state/workbench.ts';
  import Math from '../../ui/Math.svelte';
  import Polynomial from '../Polynomial.svelte';
  import { useProof } from './context.ts';

  let { directions, goal }: { directions: readonly DirectionOutline[]; goal?: Goal } = $props();

  const { layout } = useWorkbench();
  const { identity } = useProof();

  const witnesses = $derived(
    directions.flatMap(({ arrow, witnesses }, direction) =>
      witnesses.map((witness, index) => ({
        ...witness,
        arrow,
        words: witness.value.map(([, word]) => word),
        purpose: purposeOf(direction, index),
      })),
    ),
  );

  /** The formula that a witness serves, unless the goal names it. Unknowns come before squares. */
  function purposeOf(direction: number, index: number): string | undefined {
    if (!goal) return undefined;
    const { roles, claims } = goal.directions[direction].obligation;
    const unknown = roles.filter((role) => role.kind === 'unknown').at(index);
    const others = claims.filter(({ kind }) => kind === 'positive' || kind === 'exactness');
    const text = (unknown ?? (others.length === 1 ? others[0] : undefined))?.origin.text;
    return text && !/^(exists|∃)/i.test(text) ? text : undefined;
  }

  onDestroy(() => {
    if (witnesses.some(({ words }) => words === layout.tracedWords)) layout.tracedWords = undefined;
  });
</script>

{#if witnesses.length > 0}
  <ul aria-label="Witnesses">
    {#each witnesses as { name, kind, value, arrow, words, purpose }, index (index)}
      {@const traced = layout.tracedWords === words}
      {@const isNumber = kind === 'weight'}
      <li class="row" aria-label="{name} = {formatNamed(value, isNumber ? '1' : identity)}">
        {#if arrow}<span class="arrow muted">{arrow}</span>{/if}
        <span class="grow">
          <Polynomial
            polynomial={value}
            notation={{ identity: isNumber ? '1' : identity, characteristic: 0 }}
            before="{nameToLatex(name)} = "
          />
        </span>
        {#if purpose}
          <span class="purpose muted">
            for <Math latex={worksheetTextToLatex(purpose)} plain={purpose} />
          </span>
        {/if}
        {#if words.some((word) => word.length > 0)}
          <button
            class="button quiet small"
            aria-pressed={traced}
            title="Trace {name} in the drawing"
            onclick={() => (traced ? (layout.tracedWords = undefined) : layout.trace(words))}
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

  .purpose {
    --math-size: 14px;
    max-width: 40%;
    font: 14px var(--font-paper);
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
