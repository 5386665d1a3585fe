<script lang="ts">
  import {
    between,
    distance,
    shifted,
    subtract,
    unit,
    type Box,
  } from '../../engine/export/drawing/plane.ts';
  import type { Canvas } from './canvas.svelte.ts';
  import { arrowId, spaceId } from './items.ts';

  // What is drawn over the arrows: the rings of spaces, a break, handles and the selecting band.

  const { canvas, band }: { canvas: Canvas; band?: Box } = $props();
  const { scene, selection } = $derived(canvas);

  const RING = 19;

  /** The one selected arrow, whose ends can be dragged. */
  const handled = $derived.by(() => {
    const [name] = selection.ids.size === 1 && !canvas.form ? canvas.editableArrows : [];
    return scene.drawing.arrows.find((arrow) => arrow.name === name && arrow.from !== '');
  });

  /** From each of the two spaces a line sets out towards the other, and they do not meet. */
  const gap = $derived.by(() => {
    const [a, b] =
      scene.break?.spaces.map((name) =>
        scene.drawing.spaces.find((space) => space.name === name),
      ) ?? [];
    if (!a || !b || distance(a, b) < 100) return undefined;
    const along = unit(subtract(b, a));
    const middle = between(a, b, 0.5);
    const lines = [
      [shifted(a, along, 26), shifted(middle, along, -17)],
      [shifted(b, along, -26), shifted(middle, along, 17)],
    ];
    return { middle, path: lines.map(([p, q]) => `M${p.x} ${p.y}L${q.x} ${q.y}`).join('') };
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

{#if gap}
  <g class="break">
    <path d={gap.path} stroke-dasharray="1 6" />
    <g transform="translate({gap.middle.x} {gap.middle.y})">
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
