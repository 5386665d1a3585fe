<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { MediaQuery } from 'svelte/reactivity';
  import Editor from '../editor/Editor.svelte';
  import Problems from '../editor/Problems.svelte';
  import Paper from '../paper/Paper.svelte';
  import { local } from '../state/local.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Tabs from '../ui/Tabs.svelte';
  import DrawingPane from './DrawingPane.svelte';

  const { desk, layout } = useWorkbench();

  // Problems come and go while one types. They must leave the editor its size.
  const narrow = new MediaQuery('width < 860px');
  const COLUMNS = { worksheet: 'Worksheet', results: 'Results' };
  const storage = { getItem: (key: string) => local.get(key) ?? null, setItem: local.set };
</script>

<main data-column={layout.column}>
  <div class="switch"><Tabs label="Column" options={COLUMNS} bind:value={layout.column} /></div>
  <PaneGroup direction="horizontal" autoSaveId="columns" {storage}>
    <Pane defaultSize={50} minSize={25} class="worksheet">
      <PaneGroup direction="vertical" autoSaveId="rows" {storage}>
        <Pane defaultSize={46} minSize={15}>
          <section class="text" aria-label="Editor">
            <Editor />
          </section>
        </Pane>
        <PaneResizer aria-label="Height of the editor" />
        <Pane minSize={15}>
          {#key desk.sheet}<DrawingPane />{/key}
        </Pane>
      </PaneGroup>
    </Pane>
    <PaneResizer aria-label="Width of the worksheet" />
    <Pane minSize={25} class="results">
      {#key desk.sheet}<Paper />{/key}
      {#if !narrow.current}<Problems />{/if}
    </Pane>
  </PaneGroup>
  {#if narrow.current}<div class="overlay"><Problems /></div>{/if}
</main>

<style>
  main {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    background: var(--surface);
  }

  section {
    position: relative;
    height: 100%;
  }

  .text,
  main :global(.results) {
    display: flex;
    flex-direction: column;
  }

  .overlay {
    position: absolute;
    z-index: 10;
    inset: 0;
    display: flex;
    flex-direction: column;
    justify-content: end;
    pointer-events: none;
  }

  .overlay > :global(*) {
    pointer-events: auto;
  }

  .switch {
    display: none;
    padding: 6px;
    border-bottom: 1px solid var(--border);
    background: var(--background);
    text-align: center;
  }

  main :global([data-pane-resizer]) {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    background: var(--border);
  }

  /* A wider target than the line that shows. */
  main :global([data-pane-resizer]::after) {
    position: absolute;
    inset: -3px 0;
    content: '';
  }

  main :global([data-pane-resizer][data-direction='horizontal']::after) {
    inset: 0 -3px;
  }

  main :global([data-pane-resizer]:is(:hover, [data-active])) {
    background: var(--accent);
  }

  @media (width < 860px) {
    main {
      grid-template-rows: auto minmax(0, 1fr);
    }

    .switch {
      display: block;
    }

    main :global([data-pane-resizer][data-direction='horizontal']),
    [data-column='worksheet'] :global([data-pane].results),
    [data-column='results'] :global([data-pane].worksheet) {
      display: none;
    }
  }
</style>
