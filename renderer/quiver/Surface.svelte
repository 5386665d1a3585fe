<script lang="ts">
  import Arrows from './Arrows.svelte';
  import { GRID, type Canvas } from './canvas.svelte.ts';
  import Labels from './Labels.svelte';
  import Marks from './Marks.svelte';
  import type { Pointer } from './pointer.svelte.ts';

  const { canvas, pointer }: { canvas: Canvas; pointer: Pointer } = $props();

  const id = $props.id();
  const { x, y, k } = $derived(canvas.viewport.transform);
  const active = $derived(canvas.selection.active?.id);
  const elementId = (item: string): string => `${id}-${encodeURIComponent(item)}`;

  /** The dots thin out as the view recedes. */
  const dotSpacing = $derived(GRID * k * 2 ** Math.max(0, Math.ceil(Math.log2(0.7 / k))));
</script>

<div
  class="surface"
  class:panning={pointer.spaceBarDown}
  data-tool={canvas.tool}
  data-drag={pointer.drag?.kind}
  role="listbox"
  tabindex="0"
  aria-label="Quiver"
  aria-multiselectable="true"
  aria-activedescendant={active && elementId(active)}
  aria-describedby="{id}-help"
  style:background-size="{dotSpacing}px {dotSpacing}px"
  style:background-position="{x - dotSpacing / 2}px {y - dotSpacing / 2}px"
  onpointerdown={(event) => pointer.down(event)}
  onpointermove={(event) => pointer.move(event)}
  onpointerup={(event) => pointer.up(event)}
  onpointercancel={() => pointer.cancel()}
  ondblclick={() => pointer.doubleClick()}
  oncontextmenu={(event) => event.preventDefault()}
  {@attach (element) => canvas.viewport.attach(element, (event) => pointer.pans(event))}
>
  <div class="plane" style:transform="translate({x}px, {y}px) scale({k})">
    <svg aria-hidden="true">
      <Arrows {canvas} />
      <Marks {canvas} band={pointer.band} />
    </svg>
    <Labels {canvas} {elementId} />
  </div>
</div>
<span id="{id}-help" hidden>
  Arrow keys select, A draws an arrow, Enter renames, and the question mark lists all keys.
</span>

<style>
  .surface {
    --light: color-mix(in srgb, var(--text-muted) 72%, var(--surface));

    position: absolute;
    inset: 0;
    overflow: clip;
    background-image: radial-gradient(circle, var(--border) 0.9px, transparent 1.1px);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }

  .surface:focus-visible {
    outline-offset: -1px;
    outline: 1px solid var(--accent);
  }

  .surface[data-tool='move'],
  .surface.panning {
    cursor: grab;
  }

  .surface[data-drag='move'] {
    cursor: move;
  }

  .plane {
    position: absolute;
    transform-origin: 0 0;
  }

  .panning .plane :global(*) {
    pointer-events: none;
  }

  svg {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: visible;
    fill: none;
    stroke-linecap: round;
  }

  .plane :global([data-tone='path']) {
    --tone: var(--accent);
  }

  .plane :global([data-tone='witness']) {
    --tone: var(--good);
  }

  .plane :global([data-tone='error']) {
    --tone: var(--bad);
  }
</style>
