<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { EXPORT_FORMATS } from '../../engine/export/formats.ts';
  import { messageOf } from '../state/notices.svelte.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Dialog from '../ui/Dialog.svelte';

  type Exported = Readonly<{ text?: string; reason?: string }>;

  const PREVIEW_CHARACTERS = 20_000;

  const { desk, files, notices, thread } = useWorkbench();

  let chosen = $state(0);
  let exported: Exported = $state.raw({});
  let copied = $state(false);

  const format = $derived(EXPORT_FORMATS[chosen]);
  const { text, reason } = $derived(exported);

  const unanswered = $derived(desk.cards.some(({ run, stale }) => stale || !run?.result));

  // Taken once: a preview that followed a running procedure would never hold still.
  const { source } = desk.document;
  const results = desk.document.settled().then(() => desk.freshResults());

  $effect(() => {
    const { name } = format;
    let current = true;
    exported = {};
    copied = false;
    void results
      .then((results) => thread.do('export', name, source, results))
      .catch((error) => ({ reason: messageOf(error) }))
      .then((outcome) => current && (exported = outcome));
    return () => (current = false);
  });

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(text ?? '');
    copied = true;
  }
</script>

<Dialog title="Export" width="860px" height="580px">
  <div class="body">
    <div class="formats" role="radiogroup" aria-label="Format">
      {#each EXPORT_FORMATS as { name, label }, index (name)}
        <label class="row">
          <input type="radio" name="format" value={index} bind:group={chosen} />{label}
        </label>
      {/each}
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
    <section aria-label="Preview" tabindex="0">
      {#if text === undefined}
        <p class="muted">{reason}</p>
      {:else if format.extension === 'svg'}
        <img src="data:image/svg+xml,{encodeURIComponent(text)}" alt="The quiver" />
      {:else}
        <pre>{text.slice(0, PREVIEW_CHARACTERS)}{text.length > PREVIEW_CHARACTERS
            ? '\n…'
            : ''}</pre>
      {/if}
    </section>
  </div>
  <div class="foot row">
    <p class="grow muted">
      {#if format.needsResults && unanswered}Lines that are stale or not yet run have no result
        here.{/if}
    </p>
    <button class="button" disabled={!text} onclick={() => notices.attempt(copy)}>
      {#if copied}<Check size={15} />Copied{:else}<Copy size={15} />Copy{/if}
    </button>
    <button
      class="button primary"
      disabled={!text}
      onclick={() => notices.attempt(() => files.write(format.extension, text ?? ''))}
    >
      <Download size={15} />Save as .{format.extension}
    </button>
  </div>
</Dialog>

<style>
  .body {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / auto minmax(0, 1fr);
    gap: 14px;
    min-height: 0;
    padding: 0 20px 0 12px;
  }

  label {
    padding: 7px 14px 7px 8px;
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:has(:checked) {
    background: var(--accent-soft);
  }

  input {
    margin: 0;
    accent-color: var(--accent);
  }

  section {
    padding: 12px 14px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
  }

  pre {
    font-size: 12px;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  section p {
    padding: 48px 24px;
    text-align: center;
  }

  img {
    width: 100%;
    height: 99%;
    border-radius: 4px;
    background: white;
    object-fit: scale-down;
  }

  .foot {
    padding: 12px 20px 16px;
  }
</style>
