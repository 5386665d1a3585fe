<script lang="ts">
  import { EDITOR_KEYS } from '../editor/extensions.ts';
  import { COMMANDS as DRAWING_COMMANDS } from '../quiver/commands.ts';
  import { COMMANDS } from '../state/commands.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { keyLabels } from '../ui/format.ts';

  const GROUPS = {
    Anywhere: Object.values(COMMANDS).map(({ keys, label }) => ({ keys, action: label })),
    'In the text': EDITOR_KEYS,
    'In the drawing': Object.values(DRAWING_COMMANDS),
  };
</script>

<Dialog title="Keyboard shortcuts" width="1080px">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <section aria-label="Shortcuts" tabindex="0">
    <div class="columns">
      {#each Object.entries(GROUPS) as [place, shortcuts] (place)}
        <div class="group">
          <h3 class="caption">{place}</h3>
          <dl>
            {#each shortcuts as { keys, action }, index (index)}
              <div class="row">
                <dt class="grow">{action}</dt>
                <dd>
                  {#each keyLabels(keys) as key, index (index)}<kbd>{key}</kbd>{/each}
                </dd>
              </div>
            {/each}
          </dl>
        </div>
      {/each}
    </div>
  </section>
</Dialog>

<style>
  section {
    padding: 4px 20px 20px;
    overflow-y: auto;
    outline-offset: -2px;
  }

  .columns {
    columns: 290px;
    column-gap: 40px;
  }

  .group {
    break-inside: avoid;
  }

  h3 {
    margin-bottom: 4px;
  }

  dl {
    margin-bottom: 18px;
  }

  .row {
    padding: 2px 0;
    font-size: 13px;
    line-height: 1.35;
  }

  kbd {
    display: inline-block;
    min-width: 22px;
    margin-left: 3px;
    padding: 1px 6px;
    border: 1px solid var(--border);
    border-radius: 5px;
    background: var(--background);
    font: 500 11.5px/1.5 var(--font-ui);
    text-align: center;
  }
</style>
