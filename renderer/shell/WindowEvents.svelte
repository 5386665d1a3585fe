<script lang="ts">
  import { untrack } from 'svelte';
  import type { Job } from '../../engine/service/messages.ts';
  import { commandFor } from '../state/commands.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import { isField, remember } from '../ui/field-history.ts';

  const workbench = useWorkbench();
  const { desk, desktop, jobs, layout, library, notices } = workbench;

  function onkeydowncapture(event: KeyboardEvent): void {
    const command = commandFor(event);
    if (!command) return;
    const inDrawing = document.activeElement?.closest('[data-drawing]');
    // The drawing has its own way to rename, and an undo in its form gives the gesture up.
    if (inDrawing && isField(event.target) && (command === 'undo' || command === 'redo')) return;
    if (command === 'rename' && (inDrawing || layout.dialog)) return;
    event.preventDefault();
    event.stopPropagation();
    workbench.perform(command);
  }

  /** The browser's own Undo and Redo, as from a context menu, become the page's. */
  function onbeforeinputcapture(event: InputEvent): void {
    if (event.inputType.startsWith('history')) {
      event.preventDefault();
      event.stopPropagation();
      workbench.perform(event.inputType === 'historyUndo' ? 'undo' : 'redo');
    } else if (isField(event.target)) {
      remember(event.target);
    }
  }

  /** A browser waits for no reply: the last save is sent off, and only a doubtful one is queried. */
  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (desktop) return;
    if (desk.unsaved.some((autosave) => !autosave.idle)) event.preventDefault();
    void desk.saveAll();
  }

  $effect(() => {
    const title = desk.document.reading.title?.text;
    // The name is a convenience, and a failure to store it shows as a failure to save.
    const timer = setTimeout(() => library.followTitle(title).catch(() => {}), 400);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (jobs.interrupted.length === 0) untrack(() => notices.dismiss('interrupted'));
  });

  // Why the text could not be run is out of date once the text changes.
  $effect(() => {
    void desk.document.source;
    untrack(() => notices.dismiss('run'));
  });

  let wereActive: readonly Job[] = [];

  $effect(() => {
    const active = jobs.active;
    const finished = untrack(() => wereActive.find(({ id }) => jobs.get(id)?.state === 'done'));
    if (finished || active.length !== wereActive.length) {
      desktop?.reportActivity({ running: active.length, finished: finished?.statement });
    }
    wereActive = active;
  });
</script>

<svelte:window
  {onkeydowncapture}
  {onbeforeinputcapture}
  {onbeforeunload}
  onpagehide={() => desk.saveAll()}
/>
<svelte:head>
  <title>{desk.sheet ? `${desk.sheet.autosave.name} – Cofactor` : 'Cofactor'}</title>
</svelte:head>
