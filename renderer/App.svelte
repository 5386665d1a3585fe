<script lang="ts">
  import Dialogs from './dialogs/Dialogs.svelte';
  import DropZone from './shell/DropZone.svelte';
  import NoticeStack from './shell/NoticeStack.svelte';
  import Panes from './shell/Panes.svelte';
  import Toolbar from './shell/Toolbar.svelte';
  import WindowEvents from './shell/WindowEvents.svelte';
  import { provideWorkbench, type Workbench } from './state/workbench.ts';

  let { workbench }: { workbench: Workbench } = $props();

  // svelte-ignore state_referenced_locally
  const { desk, layout } = provideWorkbench(workbench);
</script>

<WindowEvents />
<div class="app">
  <Toolbar />
  {#if desk.sheet}<Panes />{/if}
  {#if !layout.dialog}<NoticeStack />{/if}
</div>
<DropZone />
{#if layout.dialog}<Dialogs />{/if}

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100vh;
  }
</style>
