<script lang="ts">
  import type { Reading } from '../background/reading.ts';
  import type { Example } from '../gallery/gallery.ts';
  import Formula from '../paper/Formula.svelte';
  import { useWorkbench } from '../state/workbench.ts';
  import Math from '../ui/Math.svelte';

  let { example }: { example: Example } = $props();

  const { layout, library, notices, thread } = useWorkbench();

  let reading: Reading | undefined = $state.raw();

  const task = $derived(reading?.tasks.at(-1));
  const premises = $derived(
    reading?.analysis.outline.statements
      .filter(({ kind }) => kind === 'assume' || kind === 'let' || kind === 'ideal')
      .map(({ latex }) => latex),
  );

  $effect(() => {
    void thread.do('read', example.source).then(({ packed }) => (reading = packed));
  });

  async function open(): Promise<void> {
    await library.add(example.title, example.source);
    layout.closeDialog();
  }
</script>

<button onclick={() => notices.attempt(open)}>
  <span class="title">{example.title}</span>
  <span class="statement" aria-hidden="true">
    {#if premises?.length}
      <span class="premises muted clipped"><Math latex={premises.join(';\\;\\; ')} /></span>
    {/if}
    {#if task}<Formula latex={task.latex} plain={task.text} />{/if}
  </span>
  <span class="credit muted">{example.credit}</span>
</button>

<style>
  button {
    display: flex;
    flex-direction: column;
    gap: 4px;
    width: 100%;
    padding: 10px 14px;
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
    width: 100%;
    min-height: 24px;
  }

  .premises {
    --math-size: 13px;
    position: relative;
    display: block;
    mask-image: linear-gradient(to left, transparent, black 32px);
    text-overflow: clip;
  }

  .credit {
    font-size: 12px;
  }
</style>
