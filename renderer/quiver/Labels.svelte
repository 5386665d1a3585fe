<script lang="ts">
  import { FONT_SIZE } from '../../engine/export/drawing/typeset.ts';
  import type { Point } from '../../engine/language/outline.ts';
  import Math from '../ui/Math.svelte';
  import type { Canvas } from './canvas.svelte.ts';
  import { arrowId, describeArrow, describeSpace, latexOf, spaceId, type ItemId } from './items.ts';

  type Label = Readonly<{ id: ItemId; name: string; kind: string; description: string; at: Point }>;

  const { canvas, elementId }: { canvas: Canvas; elementId(item: ItemId): string } = $props();
  const { scene, selection } = $derived(canvas);

  const labels: Label[] = $derived([
    ...scene.drawing.spaces.map((space) => {
      const { name } = space;
      return {
        id: spaceId(name),
        name,
        kind: 'space',
        description: describeSpace(name),
        at: space,
      };
    }),
    ...scene.drawing.arrows.map((arrow) => {
      const { name, kind, label } = arrow;
      return { id: arrowId(name), name, kind, description: describeArrow(arrow), at: label };
    }),
  ]);

  /** The ends of the arrow that is being drawn. */
  const ends = $derived.by(() => {
    const arrow = scene.sketch?.arrow;
    return arrow ? [spaceId(arrow.from), spaceId(arrow.to)] : [];
  });
</script>

{#each labels as { id, name, kind, description, at } (id)}
  <div
    id={elementId(id)}
    class={kind}
    class:active={selection.active?.id === id}
    role="option"
    aria-label={description}
    aria-selected={selection.ids.has(id)}
    data-item={id}
    data-tone={ends.includes(id) ? 'path' : scene.tones.get(id)}
    style:left="{at.x}px"
    style:top="{at.y}px"
    style:--math-size="{FONT_SIZE[kind === 'space' ? 'space' : 'arrow']}px"
  >
    <span aria-hidden="true"><Math latex={latexOf(name)} /></span>
  </div>
{/each}

<style>
  div {
    position: absolute;
    display: flex;
    align-items: center;
    justify-content: center;
    height: 21px;
    padding: 0 2px;
    border-radius: 5px;
    color: var(--text-muted);
    white-space: nowrap;
    cursor: pointer;
    translate: -50% -50%;
  }

  span {
    pointer-events: none;
  }

  .declared,
  .space {
    color: var(--text);
  }

  .space {
    min-width: 36px;
    height: 36px;
    padding: 0 5px;
    border-radius: 18px;
    cursor: inherit;
  }

  div:hover {
    background: var(--hover);
  }

  /* Shows that there is a ring to move the space by. */
  .space:hover {
    outline: 1px dashed var(--light);
    outline-offset: 13px;
  }

  [data-tone] {
    color: var(--tone);
  }

  div.space[data-tone] {
    background: color-mix(in srgb, var(--tone) 11%, transparent);
  }

  div[role='option'][aria-selected='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }

  .active {
    box-shadow: 0 0 0 1.5px var(--accent);
  }
</style>
