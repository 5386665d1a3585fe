<script lang="ts">
  import { nameToLatex } from '../../../engine/language/latex.ts';
  import { formatCount } from '../../ui/format.ts';
  import Math from '../../ui/Math.svelte';
  import Polynomial from '../Polynomial.svelte';
  import type { Notation } from '../notation.ts';
  import type { Element } from './pages.svelte.ts';

  /** `element` is undefined while it is on its way. */
  type Props = { element: Element | undefined; index: number; notation: Notation };

  let { element, index, notation }: Props = $props();
</script>

<div class="element" role="listitem">
  <span class="number muted">{formatCount(index + 1)}</span>
  {#if element}
    {@const { polynomial, type } = element}
    <span class="grow"><Polynomial {polynomial} {notation} terms={6} /></span>
    <span class="type muted">
      {#if type === null}
        does not fit the quiver
      {:else if type.some((space) => space !== '')}
        <Math latex={type.map(nameToLatex).join(' \\to ')} />
      {/if}
    </span>
  {/if}
</div>

<style>
  .element {
    --math-size: 15px;
    display: flex;
    gap: 12px;
    align-items: baseline;
    min-height: 34px;
    padding: 4px 10px;
    box-shadow: 0 1px color-mix(in srgb, var(--border) 55%, transparent);
  }

  .number {
    min-width: 20px;
    font-size: 11.5px;
    font-variant-numeric: tabular-nums;
    line-height: 24px;
    text-align: end;
  }

  .type {
    --math-size: 13px;
    flex: none;
    font-size: 12px;
  }
</style>
