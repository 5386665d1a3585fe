<script lang="ts">
  import { pathData, pointAt } from '../../engine/export/drawing/curve.ts';
  import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
  import type { Box } from '../../engine/export/drawing/plane.ts';
  import type { Canvas } from './canvas.svelte.ts';
  import { arrowId, spaceId } from './items.ts';

  // What is drawn over the arrows: the rings of spaces, a break, handles and the selecting band.

  const { canvas, band }: { canvas: Canvas; band?: Box } = $props();
  const { scene, selection } = $derived(canvas);

  const RING = 19;

  /** The one selected arrow, whose ends can be dragged. */
  const handled = $derived.by(() => {
    const [name] = selection.ids.size === 1 && !canvas.form ? canvas.editableArrows : [];
    return scene.drawing.arrows.find((arrow) => arrow.name === name && arrow.from !== UNNAMED);
  });
</script>

{#each scene.drawing.spaces as { name, x, y, width, height } (name)}
  <rect
    class="ring"
    data-item={spaceId(name)}
    data-grip
    x={x - width / 2 - RING}
    y={y - height / 2 - RING}
    width={width + 2 * RING}
    height={height + 2 * RING}
    rx={height / 2 + RING}
  />
{/each}

{#if scene.breakLine}
  {@const { curve, label } = scene.breakLine}
  {@const { x, y } = pointAt(curve, label.t)}
  <g class="break">
    <path d={pathData([curve])} stroke-dasharray="1 6" />
    <g transform="translate({x} {y})">
      <circle r="11" />
      <path d="M-5 -2.5h10M-5 2.5h10M3 -6L-3 6" />
    </g>
  </g>
{/if}

{#if handled}
  {#each [handled.curve[0], handled.curve[3]] as { x, y }, end (end)}
    <circle class="handle" data-item={arrowId(handled.name)} cx={x} cy={y} r="6.5" />
  {/each}
{/if}

{#if band}
  {@const { x, y, width, height } = band}
  <rect class="band" x={x - width / 2} y={y - height / 2} {width} {height} rx="3" />
{/if}

<style>
  .ring {
    cursor: move;
    pointer-events: all;
  }

  .ring:hover {
    fill: var(--hover);
    stroke: var(--light);
    stroke-dasharray: 2 4;
  }

  .break {
    stroke: var(--bad);
    stroke-width: 1.6;
    pointer-events: none;
  }

  .break circle {
    fill: var(--surface);
  }

  .handle {
    fill: color-mix(in srgb, var(--accent) 16%, transparent);
    stroke: var(--accent);
    cursor: grab;
  }

  .band {
    fill: color-mix(in srgb, var(--accent) 8%, transparent);
    stroke: var(--accent);
    vector-effect: non-scaling-stroke;
  }
</style>
