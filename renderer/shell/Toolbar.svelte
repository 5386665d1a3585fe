<script lang="ts">
  import Help from '@lucide/svelte/icons/circle-question-mark';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import LibraryBig from '@lucide/svelte/icons/library-big';
  import Play from '@lucide/svelte/icons/play';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Settings from '@lucide/svelte/icons/settings-2';
  import Share from '@lucide/svelte/icons/share';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { COMMANDS } from '../state/commands.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import { keyLabels } from '../ui/format.ts';
  import StatusIcon from '../ui/StatusIcon.svelte';
  import CommandButton from './CommandButton.svelte';
  import WorksheetName from './WorksheetName.svelte';

  const workbench = useWorkbench();
  const { desk, jobs, layout } = workbench;

  const runLabel = $derived.by(() => {
    const { tasks } = desk.document.reading;
    const goals = tasks.filter(({ kind }) => kind === 'prove').length;
    if (goals > 0 && goals < tasks.length) return 'Run all';
    const verb = goals === tasks.length ? 'Prove' : 'Compute';
    return tasks.length > 1 ? `${verb} all` : verb;
  });
</script>

<header class="row">
  <h1 class="unseen">Cofactor</h1>
  <button class="button quiet" onclick={() => workbench.perform('library')}>
    <LibraryBig size={16} /><span class="word">Library</span>
  </button>
  <span class="spare"><CommandButton command="new" icon={FilePlus} /></span>
  <span class="divider"></span>
  <div class="name row grow">
    {#if desk.sheet}<WorksheetName autosave={desk.sheet.autosave} />{/if}
  </div>
  {#if jobs.active.length > 0}
    <button class="button quiet" onclick={() => layout.showLibrary('computations')}>
      <StatusIcon status="running" />{jobs.active.length} <span class="word">running</span>
    </button>
  {/if}
  <span class="spare">
    <CommandButton command="undo" icon={Undo} disabled={!desk.document.canUndo} />
    <CommandButton command="redo" icon={Redo} disabled={!desk.document.canRedo} />
  </span>
  <span class="divider spare"></span>
  <CommandButton command="reference" icon={Help} />
  <CommandButton command="shortcuts" icon={Keyboard} />
  <CommandButton command="settings" icon={Settings} />
  <button class="button quiet" onclick={() => workbench.perform('export')}>
    <Share size={15} /><span class="word">Export</span>
  </button>
  <button
    class="button primary"
    title={keyLabels(COMMANDS['run-all'].keys).join('+')}
    disabled={!desk.sheet}
    onclick={() => workbench.perform('run-all')}
  >
    <Play size={13} fill="currentColor" />{runLabel}
  </button>
</header>

<style>
  header {
    gap: 2px;
    height: 48px;
    padding: 0 10px 0 6px;
    border-bottom: 1px solid var(--border);
  }

  .name {
    gap: 4px;
    margin-right: 8px;
  }

  .spare {
    display: flex;
  }

  .divider {
    flex: none;
    width: 1px;
    height: 18px;
    margin: 0 6px;
    background: var(--border);
  }

  .primary {
    margin-left: 6px;
    padding: 0 14px 0 12px;
  }

  @media (width < 700px) {
    .spare {
      display: none;
    }

    .word {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
