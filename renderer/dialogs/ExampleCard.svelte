<script lang="ts">
  import type { TaskStatement } from '../background/reading.ts';
  import type { Example } from '../gallery/gallery.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Math from '../ui/Math.svelte';

  let { example }: { example: Example } = $props();

  const { layout, library, notices, thread } = useWorkbench();

  let task: TaskStatement | undefined = $state.raw();

  $effect(() => {
    void thread.do('read', example.source).then(({ packed }) => (task = packed.tasks.at(-1)));
  });

  async function open(): Promise<void> {
    await library.add(example.title, example.source);
    layout.closeDialog();
  }
</script>

<button onclick={() => notices.attempt(open)}>
  <span class="title">{example.title}</span>
  <span class="statement" aria-hidden="true">
    {#if task}<Math latex={task.latex} plain={task.text} />{/if}
  </span>
  <span class="credit muted">{example.credit}</span>
</button>

<style>
  button {
    display: flex;
    flex-direction: column;
    gap: 4px;
    width: 100%;
    height: 100%;
    padding: 12px 14px;
    border: 1px solid var(--border);
    border-radius: 9px;
    background: var(--surface-raised);
  }

  button:hover {
    border-color: var(--accent);
  }

  .title {
    font-weight: 600;
  }

  .statement {
    --math-size: 14.5px;
    flex: 1;
    max-width: 100%;
    min-height: 24px;
  }

  .credit {
    font-size: 12px;
  }
</style>
