<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
  import type { Canvas } from './canvas.svelte.ts';
  import { COMMANDS, run, type Command } from './commands.ts';
  import Key from './Key.svelte';
  import { hasEnds } from './naming.ts';
  import PathCaption from './PathCaption.svelte';
  import type { DragKind } from './pointer.svelte.ts';
  import { stepsOf } from './spotlight.ts';

  const { canvas, drag }: { canvas: Canvas; drag?: DragKind } = $props();
  const { scene, selection, notice } = $derived(canvas);

  const DRAG_HINTS = {
    draw: 'Let go on a space, or anywhere for a new one. Come back for a loop.',
    reconnect: 'Let go on a space, or anywhere for a new one.',
    move: 'Let go to put it there.',
    select: 'Let go to select these.',
  };
  const MOST_PATHS = 4;
  const NOTICE_MILLISECONDS = 4000;

  /** What can be done with the selection, under short names. */
  const offers: [string, Command][] = $derived.by(() => {
    const { ids, spaces } = selection;
    const arrows = canvas.editableArrows;
    const { newArrow, newLoop, newSpace, edit, reverse, remove, showInText } = COMMANDS;
    const conditional: [string, Command, boolean][] = [
      ['Rename', edit, ids.size === 1 && spaces.length + arrows.length === 1],
      ['Arrow', newArrow, ids.size === spaces.length && ids.size <= 2],
      ['Loop', newLoop, ids.size === spaces.length && ids.size <= 1],
      ['Space', newSpace, ids.size === 0],
      ['Reverse', reverse, arrows.length > 0],
      ['Delete', remove, spaces.length + arrows.length > 0],
      ['Show in text', showInText, ids.size === 1],
    ];
    return conditional.filter(([, , applies]) => applies).map(([name, command]) => [name, command]);
  });

  const paths = $derived.by(() => {
    const words = scene.spotlight?.words ?? [];
    return words
      .slice(0, MOST_PATHS)
      .map((word) => stepsOf(word, scene.arrows))
      .filter((steps) => steps !== undefined);
  });
  $effect(() => {
    if (notice?.tone !== 'done') return;
    const timer = setTimeout(() => (canvas.notice = undefined), NOTICE_MILLISECONDS);
    return () => clearTimeout(timer);
  });

  /** What brings in the selected operator, whose name the text may not have. */
  const origin = $derived(
    selection.ids.size === 1 ? scene.arrows.get(selection.arrows[0])?.origin : undefined,
  );
  const isWitness = $derived(scene.spotlight?.tone === 'witness');
</script>

<div class="bar">
  <div class="hints">
    <span
      role="status"
      class="clipped"
      class:error-text={notice?.tone === 'refused'}
      title={notice?.text}
    >
      {notice?.text}
    </span>
    {#if notice?.tone === 'refused'}
      <!-- The reason needs the whole bar. -->
    {:else if drag}
      <span class="clipped">{DRAG_HINTS[drag]}</span>
      <span class="hint"><Key keys="Esc" /> Cancel</span>
    {:else if canvas.form}
      <span class="hint"><Key keys="Enter" /> Done</span>
      {#if hasEnds(canvas.form.naming)}
        <span class="hint"><Key keys="Tab" /> Next name</span>
      {/if}
      <span class="hint"><Key keys="Esc" /> Cancel</span>
    {:else if scene.break && selection.ids.size === 0 && paths.length === 0}
      {@const { message } = scene.break}
      <button class="error-text clipped" title={message} onclick={() => canvas.showInText()}>
        {message}
      </button>
    {:else if paths.length > 0 && selection.ids.size === 0}
      <span class="paths" style:--tone={isWitness ? 'var(--good)' : 'var(--accent)'}>
        {isWitness ? 'Witness' : 'Path'}
        {#each paths as steps, index (index)}<PathCaption {steps} />{/each}
      </span>
    {:else if scene.focused}
      {#if selection.ids.size > 1}<span>{selection.ids.size} selected</span>{/if}
      {#if origin}<span class="clipped" title={origin.text}>
          From <code>{origin.text}</code>
        </span>{/if}
      {#each offers as [name, command] (name)}
        <button class="hint" tabindex="-1" onclick={() => run(canvas, command)}>
          <Key keys={command.keys} />
          {name}
        </button>
      {/each}
      {#if selection.ids.size === 0 && scene.items.length > 0}
        <span class="hint"><Key keys="Arrows" /> Select</span>
      {/if}
    {:else if scene.items.length > 0}
      <span class="clipped">Drag to draw an arrow. Double-click to make a space or to rename.</span>
    {/if}
  </div>
  {#if scene.places.has(UNNAMED)}
    <button class="hint infer" onclick={() => run(canvas, COMMANDS.infer)}>
      <WandSparkles size={14} /> Infer spaces
    </button>
  {/if}
  <button class="hint" aria-expanded={canvas.showsKeys} onclick={() => run(canvas, COMMANDS.help)}>
    <Keyboard size={15} /> Keys
  </button>
</div>

<style>
  .bar,
  .hints,
  .hint,
  .paths {
    display: flex;
    align-items: center;
  }

  .bar {
    height: 31px;
    padding: 0 4px 0 6px;
    border-top: 1px solid var(--border);
    color: var(--text-muted);
    font-size: 12px;
    white-space: nowrap;
  }

  .hints {
    flex: 1;
    min-width: 0;
    height: 100%;
    overflow: clip;
    mask-image: linear-gradient(to left, transparent, #000 10px);
  }

  .hints > *,
  .hint {
    padding: 0 6px;
  }

  [role='status'] {
    flex: none;
    max-width: 100%;
  }

  [role='status']:empty {
    padding: 0;
  }

  .hint {
    flex: none;
    gap: 5px;
    height: 24px;
    border-radius: 5px;
    outline-offset: -1px;
  }

  button.hint:hover {
    background: var(--hover);
    color: var(--text);
  }

  code {
    font-size: 11.5px;
  }

  .infer {
    color: var(--accent);
    font-weight: 600;
  }

  .paths {
    --math-size: 12.5px;

    gap: 16px;
  }

  .paths :global(.katex) {
    position: relative;
    top: 1px;
    color: var(--tone);
  }
</style>
