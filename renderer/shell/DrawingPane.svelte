<script lang="ts">
  import QuiverCanvas from '../quiver/QuiverCanvas.svelte';
  import { isTooLargeToDraw } from '../quiver/size.ts';
  import { useWorkbench } from '../state/workbench.ts';

  const workbench = useWorkbench();
  const { layout } = workbench;
  const { document } = workbench.desk;

  let insisted = $state(false);
  const { source, analysis } = $derived(document.reading);

  // A traced witness gives way as soon as the user turns to the text.
  $effect(() => {
    void [document.cursor, document.source];
    layout.tracedWords = undefined;
  });
</script>

<section aria-label="Drawing" data-drawing>
  {#if insisted || !isTooLargeToDraw(analysis)}
    <QuiverCanvas
      {source}
      {analysis}
      cursor={document.cursor}
      highlight={layout.tracedWords}
      onedit={(edits) => document.edit(edits)}
      onreveal={(span) => workbench.reveal(span)}
    />
  {:else}
    <div class="stack">
      <p class="muted">This quiver is very large. Drawing it would slow down your typing.</p>
      <button class="button" onclick={() => (insisted = true)}>Draw it anyway</button>
    </div>
  {/if}
</section>

<style>
  section {
    position: relative;
    height: 100%;
  }

  div {
    place-content: center;
    justify-items: center;
    height: 100%;
    padding: 16px;
    text-align: center;
  }
</style>
