<script lang="ts">
  import type { OutlineStatement } from '../../engine/language/outline.ts';
  import type { Reading } from '../background/reading.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Disclosure from '../ui/Disclosure.svelte';
  import Math from '../ui/Math.svelte';
  import Facts from './Facts.svelte';
  import { notationOf } from './notation.ts';
  import { scrollIntoView } from './scroll.ts';
  import { countFacts } from './wording.ts';

  let { statement, reading }: { statement: OutlineStatement; reading: Reading } = $props();

  const workbench = useWorkbench();
  const { document } = workbench.desk;

  const { kind, line, span, latex } = $derived(statement);
  const worksheet = $derived(reading.analysis.worksheet);
  const assumption = $derived(worksheet?.assumptions.find((other) => other.line === line));
  const atCursor = $derived(document.isAtCursor(span));
</script>

<div
  class="premise"
  class:declaration={kind !== 'assume'}
  class:atCursor
  {@attach atCursor && scrollIntoView}
>
  <button title="Go to line {line}" onclick={() => workbench.reveal(span)}>
    <Math {latex} plain={reading.source.slice(span.start, span.end)} />
  </button>
  {#if worksheet && assumption}
    <div class="facts">
      <Disclosure note={countFacts(assumption)} open={atCursor}>
        <Facts
          quiver={worksheet.assumed.quiver}
          facts={assumption}
          notation={notationOf(reading)}
        />
      </Disclosure>
    </div>
  {/if}
</div>

<style>
  .premise {
    display: flex;
    flex-wrap: wrap;
    gap: 0 16px;
    align-items: baseline;
    justify-content: space-between;
    margin-left: -8px;
    padding: 2px 8px;
    border-radius: 6px;
  }

  .declaration {
    display: inline-flex;
    margin-right: 8px;
  }

  .atCursor {
    background: var(--hover);
  }

  button {
    max-width: 100%;
  }

  .facts {
    margin-left: auto;
  }

  .facts:has(:global([open])) {
    width: 100%;
  }
</style>
