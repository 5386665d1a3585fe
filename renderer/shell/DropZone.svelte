<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { useWorkbench } from '../state/workbench.ts';

  const { files, layout, notices } = useWorkbench();

  let hovering = $state(false);

  const carriesFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;

  function ondragover(event: DragEvent): void {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    hovering = true;
  }

  function ondragleave({ relatedTarget }: DragEvent): void {
    if (relatedTarget === null) hovering = false;
  }

  /** Before the editor sees it, which would paste the file into the open text. */
  function ondropcapture(event: DragEvent): void {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    hovering = false;
    layout.closeDialog();
    const dropped = [...(event.dataTransfer?.files ?? [])];
    void notices.attempt(() => files.openAll(dropped));
  }
</script>

<svelte:window {ondragover} {ondragleave} {ondropcapture} />

{#if hovering}
  <div>
    <FileDown size={32} strokeWidth={1.5} />
    Drop a .cof, .ms or tikz-cd file to open it
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 500;
    inset: 10px;
    display: grid;
    gap: 10px;
    place-content: center;
    justify-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
    color: var(--accent);
    font-size: 16px;
    font-weight: 500;
    pointer-events: none;
  }
</style>
