<script lang="ts">
  import { untrack } from 'svelte';
  import { Canvas } from './canvas.svelte.ts';
  import { commandFor, run } from './commands.ts';
  import EmptyState from './EmptyState.svelte';
  import HintBar from './HintBar.svelte';
  import KeysPanel from './KeysPanel.svelte';
  import NameForm from './NameForm.svelte';
  import { Pointer } from './pointer.svelte.ts';
  import type { CanvasProps } from './scene.svelte.ts';
  import Surface from './Surface.svelte';
  import Tools from './Tools.svelte';

  const props: CanvasProps = $props();

  const canvas = new Canvas(() => props);
  const pointer = new Pointer(canvas);
  const { scene, selection, viewport } = canvas;
  const isEmpty = $derived(scene.drawing.spaces.length === 0);

  $effect(() => {
    const { bounds } = scene.drawing;
    if (viewport.width > 0 && viewport.height > 0 && !pointer.drag) {
      untrack(() => viewport.follow(bounds, [...scene.places.keys()]));
    }
  });

  function onkeydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    // Fields keep all their keys, and buttons those that press them.
    if (event.defaultPrevented || target.closest('form')) return;
    if (target.matches('button') && [' ', 'Enter'].includes(event.key)) return;
    const command = commandFor(event);
    if (!command && event.key !== ' ') return;
    event.preventDefault();
    if (!command) pointer.spaceBarDown = true;
    else if (event.key === 'Escape' && pointer.drag) pointer.cancel();
    else if (event.key === 'Escape' && canvas.showsKeys) closeKeys();
    else if (!pointer.drag) run(canvas, command, event.key);
  }

  function onkeyup({ key }: KeyboardEvent): void {
    if (key === ' ') pointer.spaceBarDown = false;
  }

  function onfocusout({ currentTarget, relatedTarget }: FocusEvent): void {
    pointer.spaceBarDown = false;
    const stays = (currentTarget as Element).contains(relatedTarget as Node | null);
    if (stays || !document.hasFocus()) return;
    // The focus may be lost in the middle of an update, when state must not change.
    queueMicrotask(() => {
      if ((currentTarget as Element).contains(document.activeElement)) return;
      scene.focused = false;
      canvas.notice = undefined;
      selection.set([]);
    });
  }

  function closeKeys(): void {
    viewport.focus();
    canvas.showsKeys = false;
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions (keys bubble up from the controls inside) -->
<div class="canvas" {onkeydown} {onkeyup} {onfocusout} onfocusin={() => (scene.focused = true)}>
  <div class="stage" bind:clientWidth={viewport.width} bind:clientHeight={viewport.height}>
    <Surface {canvas} {pointer} />
    {#if isEmpty}<EmptyState />{/if}
    <Tools {canvas} />
    {#each canvas.form ? [canvas.form] : [] as form (form)}
      <NameForm {canvas} {...form} />
    {/each}
    {#if canvas.showsKeys}<KeysPanel onclose={closeKeys} />{/if}
  </div>
  <HintBar {canvas} drag={pointer.drag?.kind} />
</div>

<style>
  .canvas {
    container: canvas / size;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    width: 100%;
    height: 100%;
    background: var(--surface);
  }

  .stage {
    position: relative;
    contain: strict;
  }
</style>
