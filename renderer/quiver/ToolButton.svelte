<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Canvas } from './canvas.svelte.ts';
  import { run, type Command } from './commands.ts';

  type Props = { canvas: Canvas; command: Command; pressed?: boolean; children: Snippet };

  const { canvas, command, pressed, children }: Props = $props();
</script>

<button
  type="button"
  aria-label={command.action}
  aria-pressed={pressed}
  aria-keyshortcuts={command.keys}
  onclick={() => run(canvas, command)}
>
  <span class="face" aria-hidden="true">{@render children()}</span>
  <span class="tip" aria-hidden="true">{command.action} <kbd>{command.keys}</kbd></span>
</button>

<style>
  button {
    position: relative;
    width: 28px;
    height: 28px;
    border-radius: 6px;
    color: var(--text-muted);
    outline-offset: -1px;
  }

  button:hover {
    background: var(--hover);
    color: var(--text);
  }

  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }

  .face {
    display: grid;
    place-items: center;
    white-space: nowrap;
  }

  .tip {
    position: absolute;
    z-index: 1;
    inset: var(--tip-top, 2px) var(--tip-right, auto) auto var(--tip-left, auto);
    display: none;
    gap: 8px;
    height: 24px;
    padding: 0 8px;
    border-radius: 5px;
    background: var(--text);
    color: var(--surface);
    font-size: 12px;
    line-height: 24px;
    white-space: nowrap;
    pointer-events: none;
  }

  kbd {
    font: inherit;
    font-weight: 600;
    opacity: 0.75;
  }

  button:is(:hover, :focus-visible) .tip {
    display: flex;
  }
</style>
