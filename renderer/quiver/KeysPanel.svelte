<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../ui/IconButton.svelte';
  import { COMMANDS } from './commands.ts';
  import Key from './Key.svelte';

  const { onclose }: { onclose(): void } = $props();

  const GESTURES = [
    ['Drag', 'New arrow'],
    ['Drag out and back', 'New loop'],
    ['Double-click', 'New space, or rename'],
    ['Drag a space’s ring', 'Move a space'],
    ['Drag an arrow’s end', 'Reconnect'],
    ['Shift-click or -drag', 'Select several'],
    ['Scroll, right-drag', 'Pan'],
    ['Pinch, Ctrl-scroll', 'Zoom'],
  ];
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<section aria-label="Gestures and keys" tabindex="0">
  <div class="close"><IconButton icon={X} label="Close" keys="Escape" onclick={onclose} /></div>
  <h3 class="caption">Gestures</h3>
  <dl>
    {#each GESTURES as [gesture, action] (gesture)}
      <div>
        <dt>{action}</dt>
        <dd class="muted">{gesture}</dd>
      </div>
    {/each}
  </dl>
  <h3 class="caption">Keys</h3>
  <dl>
    {#each Object.values(COMMANDS) as { keys, action } (keys)}
      <div>
        <dt>{action}</dt>
        <dd><Key {keys} /></dd>
      </div>
    {/each}
  </dl>
</section>

<style>
  section {
    position: absolute;
    inset: 0;
    z-index: 2;
    padding: 0 16px 12px;
    overflow-y: auto;
    background: var(--surface);
    font-size: 12.5px;
    outline-offset: -2px;
  }

  .close {
    position: absolute;
    top: 2px;
    right: 6px;
  }

  h3 {
    margin: 10px 0 4px;
  }

  dl {
    columns: 250px;
    column-gap: 28px;
  }

  dl div {
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
    min-height: 21px;
    break-inside: avoid;
  }

  dd {
    flex: none;
  }
</style>
