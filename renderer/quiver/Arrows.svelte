<script lang="ts">
  import { pathData } from '../../engine/export/drawing/curve.ts';
  import type { Canvas } from './canvas.svelte.ts';
  import { arrowId } from './items.ts';

  const { canvas }: { canvas: Canvas } = $props();
  const { scene, selection } = $derived(canvas);
</script>

{#each scene.drawing.arrows as { name, kind, path, curve } (name)}
  {@const id = arrowId(name)}
  <g
    class={kind}
    class:selected={selection.ids.has(id) || scene.sketch?.arrow?.name === name}
    data-item={id}
    data-tone={scene.tones.get(id)}
  >
    <path class="halo" d={pathData([curve])} />
    <path class="line" d={path} />
  </g>
{/each}

<style>
  g {
    cursor: pointer;
  }

  .halo {
    stroke: transparent;
    stroke-width: 13;
    pointer-events: stroke;
  }

  g:hover .halo {
    stroke: var(--hover);
  }

  .line {
    stroke: var(--light);
    stroke-width: 1.1;
  }

  .declared .line {
    stroke: var(--text);
    stroke-width: 1.4;
  }

  g[data-tone] .line {
    stroke: var(--tone);
    stroke-width: 2.1;
  }

  g.selected .halo {
    stroke: var(--accent-soft);
  }

  g.selected .line {
    stroke: var(--accent);
  }
</style>
