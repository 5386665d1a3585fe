<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { QuickFix } from '../../engine/language/diagnostic.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Folded from '../ui/Folded.svelte';

  const workbench = useWorkbench();
  const { document } = workbench.desk;

  const diagnostics = $derived(document.reading.analysis.diagnostics);

  function apply({ edits }: QuickFix): void {
    document.edit(edits);
    document.view.focus();
  }
</script>

{#if diagnostics.length > 0}
  <section aria-label="Problems">
    <Folded items={diagnostics} first={20} noun="problems">
      {#snippet children({ severity, line, message, span, fixes })}
        {@const Icon = severity === 'error' ? CircleAlert : TriangleAlert}
        <div class="problem {severity}">
          <Icon size={14} aria-label={severity} />
          <button class="message" onclick={() => workbench.reveal(span)}>
            <span class="muted">Line {line}</span>
            {message}
          </button>
          {#if fixes?.length}
            <div class="fixes row">
              {#each fixes as fix, index (index)}
                <button class="button small" onclick={() => apply(fix)}>{fix.title}</button>
              {/each}
            </div>
          {/if}
        </div>
      {/snippet}
    </Folded>
  </section>
{/if}

<style>
  section {
    flex: none;
    max-height: 42%;
    padding: 8px 20px;
    overflow-y: auto;
    border-top: 1px solid var(--border);
    background: var(--surface-raised);
    font-size: 13px;
  }

  .problem {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px 8px;
    padding: 2px 0;
  }

  .problem > :global(svg) {
    margin-top: 5px;
    color: var(--warn);
  }

  .error > :global(svg) {
    color: var(--bad);
  }

  .message {
    padding: 2px 0;
    overflow-wrap: anywhere;
  }

  .message span {
    margin-right: 4px;
  }

  .fixes {
    grid-column: 2;
    flex-wrap: wrap;
    gap: 6px;
    padding-bottom: 3px;
  }
</style>
