<script lang="ts">
  import { range } from 'd3';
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
  import { listText } from './list-text.ts';
  import { ElementPages } from './pages.svelte.ts';

  type Props = { jobId: number; answer: Answer; computation: Computation; notation: Notation };

  let { jobId, answer, computation, notation }: Props = $props();

  /** A list this short is seen at a glance, and needs neither filters nor a viewport. */
  const SHORT = 10;

  const { files, notices, port } = useWorkbench();
  // svelte-ignore state_referenced_locally (another job gets another list)
  const pages = new ElementPages(port, jobId);

  let filter: ElementFilter = $state.raw({});
  let saving = $state(false);
  let list: Virtualizer<number> | undefined = $state();

  const total = $derived(pages.total ?? answer.count);
  const rows = $derived(range(total));

  $effect(() => {
    // Each new answer may have changed any element.
    const [wanted] = [filter, answer];
    untrack(() => pages.reload(wanted));
  });

  function onchange(changed: ElementFilter): void {
    filter = changed;
    list?.scrollTo(0);
  }

  async function save(): Promise<void> {
    saving = true;
    await notices.attempt(async () =>
      files.write('txt', await listText(port, { id: jobId, filter }, notation.identity)),
    );
    saving = false;
  }
</script>

{#snippet row(index: number)}
  <ElementRow element={pages.at(index)} {index} {notation} />
{/snippet}

<div class="stack">
  {#if answer.count <= SHORT}
    <div class="frame" role="list" aria-label="Elements">
      {#each rows as index (index)}{@render row(index)}{/each}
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
  <p>
    <button class="link" disabled={saving || total === 0} onclick={save}>
      {saving ? 'Saving…' : 'Save this list as text'}
    </button>
  </p>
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
