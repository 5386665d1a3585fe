<script lang="ts">
  import CirclePlus from '@lucide/svelte/icons/circle-plus';
  import Hand from '@lucide/svelte/icons/hand';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import MoveUpRight from '@lucide/svelte/icons/move-up-right';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Scan from '@lucide/svelte/icons/scan';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Canvas } from './canvas.svelte.ts';
  import { COMMANDS } from './commands.ts';
  import ToolButton from './ToolButton.svelte';

  const { canvas }: { canvas: Canvas } = $props();
  const { scene } = $derived(canvas);

  const LAYER_SIGNS = { adjoint: ['A', '∗'], inverse: ['A', '†'], introduced: ['∃', ''] };
</script>

<div class="side left">
  <div role="group" aria-label="Draw">
    <ToolButton {canvas} command={COMMANDS.newArrow}><MoveUpRight size={16} /></ToolButton>
    <ToolButton {canvas} command={COMMANDS.newLoop}><RotateCw size={15} /></ToolButton>
    <ToolButton {canvas} command={COMMANDS.newSpace}><CirclePlus size={16} /></ToolButton>
    <ToolButton {canvas} command={COMMANDS.moveTool} pressed={canvas.tool === 'move'}>
      <Hand size={16} />
    </ToolButton>
    <ToolButton {canvas} command={COMMANDS.layOut}><LayoutGrid size={15} /></ToolButton>
  </div>
</div>

<div class="side right">
  <div role="group" aria-label="View">
    <ToolButton {canvas} command={COMMANDS.fit}><Scan size={16} /></ToolButton>
    <ToolButton {canvas} command={COMMANDS.zoomIn}><ZoomIn size={16} /></ToolButton>
    <ToolButton {canvas} command={COMMANDS.zoomOut}><ZoomOut size={16} /></ToolButton>
  </div>
  {#if scene.layers.length > 0}
    <div role="group" aria-label="Lighter arrows">
      {#each scene.layers as layer (layer)}
        {@const [letter, mark] = LAYER_SIGNS[layer]}
        <ToolButton {canvas} command={COMMANDS[layer]} pressed={!scene.hidden.has(layer)}>
          <span class="sign" data-letter={letter} data-mark={mark}></span>
        </ToolButton>
      {/each}
    </div>
  {/if}
</div>

<style>
  .side {
    position: absolute;
    top: 8px;
    display: grid;
    gap: 6px;
  }

  .left {
    --tip-left: 36px;

    left: 8px;
  }

  .right {
    --tip-right: 36px;

    right: 8px;
  }

  [role='group'] {
    display: grid;
    gap: 2px;
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: 9px;
    background: var(--surface-raised);
  }

  /* These are icons, and so no part of the buttons' text. */
  .sign::before {
    font:
      italic 15px/1 KaTeX_Math,
      serif;
    content: attr(data-letter);
  }

  .sign[data-mark='']::before {
    font: bold 15px/1 var(--font-paper);
  }

  .sign::after {
    font: 11px/1 var(--font-paper);
    vertical-align: 5px;
    content: attr(data-mark);
  }

  @container canvas (height < 245px) {
    .side,
    [role='group'] {
      grid-auto-flow: column;
    }

    .left {
      --tip-top: 36px;
      --tip-left: 0;
    }

    .right {
      --tip-top: 36px;
      --tip-right: 0;
    }
  }
</style>
