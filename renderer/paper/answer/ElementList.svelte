<script lang="ts">
  import { untrack } from 'svelte';
  import { Virtualizer } from 'virtua/svelte';
  import type { Answer } from '../../../engine/certificate/result.ts';
  import type { Computation } from '../../../engine/language/worksheet.ts';
  import type { ElementFilter } from '../../../engine/service/messages.ts';
  import { useWorkbench } from '../../state/workbench.ts';
  import { formatCount, plural } from '../../ui/format.ts';
  import type { Notation } from '../notation.ts';
  import ElementFilters from './ElementFilters.svelte';
  import ElementRow from './ElementRow.svelte';
  import { ElementPages } from './pages.svelte.ts';

  type Props = { jobId: number; answer: Answer; computation: Computation; notation: Notation };

  let { jobId, answer, computation, notation }: Props = $props();

  /** A list this short is seen at a glance, and needs neither filters nor a viewport. */
  const SHORT = 10;

  const { port } = useWorkbench();
  const pages = $derived(new ElementPages(port, jobId));

  let filter: ElementFilter = $state.raw({});
  let list: Virtualizer<undefined> | undefined = $state();

  const total = $derived(pages.total ?? answer.count);
  const rows = $derived(new Array<undefined>(total));

  $effect(() => {
    // Each new answer may have changed any element.
    const [wanted] = [filter, answer];
    untrack(() => pages.reload(wanted));
  });

  function onchange(changed: ElementFilter): void {
    filter = changed;
    list?.scrollTo(0);
  }
</script>

{#snippet row(_: undefined, index: number)}
  <ElementRow element={pages.at(index)} {index} {notation} />
{/snippet}

<div class="stack">
  {#if answer.count <= SHORT}
    <div class="frame" role="list" aria-label="Elements">
      {#each rows, index}{@render row(undefined, index)}{/each}
    </div>
  {:else}
    <ElementFilters quiver={computation.quiver} {onchange} />
    {#if total < answer.count && Object.values(filter).some((part) => part?.length)}
      <p class="muted" role="status">
        {formatCount(total)} of {plural(answer.count, 'element')} match.
      </p>
    {/if}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
    <div class="frame viewport" role="list" aria-label="Elements" tabindex="0">
      <Virtualizer
        bind:this={list}
        data={rows}
        itemSize={34}
        bufferSize={100}
        onscroll={(offset) => pages.showFrom(list?.findItemIndex(offset) ?? 0)}
        children={row}
      />
    </div>
  {/if}
  {#if pages.failure}<p class="error-text">{pages.failure}</p>{/if}
</div>

<style>
  .frame {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  .viewport {
    height: 360px;
    overflow-y: auto;
    overflow-anchor: none;
    contain: strict;
  }
</style>
