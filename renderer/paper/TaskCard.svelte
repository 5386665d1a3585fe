<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { taskAt } from '../background/reading.ts';
  import type { Card } from '../state/cards.ts';
  import { cardStatus } from '../state/status.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Disclosure from '../ui/Disclosure.svelte';
  import { formatSeconds } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import StatusBadge from '../ui/StatusBadge.svelte';
  import Formula from './Formula.svelte';
  import JobControls from './JobControls.svelte';
  import { notationOf } from './notation.ts';
  import RunView from './RunView.svelte';
  import { scrollIntoView } from './scroll.ts';
  import StaleRun from './StaleRun.svelte';
  import Translation from './Translation.svelte';

  /** `deleted`: the statement is no longer in the text. */
  let { card, deleted = false }: { card: Card; deleted?: boolean } = $props();

  const workbench = useWorkbench();
  const { desk, jobs, layout, notices } = workbench;
  const { document } = desk;

  const { task, run, stale } = $derived(card);
  const job = $derived(jobs.get(run?.jobId));
  const status = $derived(cardStatus(card, job));
  const seconds = $derived(job?.seconds || run?.result?.seconds);
  const checked = $derived(taskAt(document.reading, task.line));
  const atCursor = $derived(!deleted && document.isAtCursor(task.span));
  const runnable = $derived(!deleted && ['idle', 'stale', 'cancelled'].includes(status));

  function followRun(start: Element): void {
    if (layout.started?.line === untrack(() => task.line)) scrollIntoView(start);
  }
</script>

<article aria-label={deleted ? 'Deleted line' : `Line ${task.line}`} class:atCursor>
  <div class="start" {@attach atCursor && scrollIntoView} {@attach followRun}></div>
  <div class="head row">
    <h3 class="caption grow">
      {task.kind === 'prove' ? 'Goal' : 'Procedure'} · {deleted ? 'deleted' : `line ${task.line}`}
    </h3>
    {#if seconds !== undefined && !stale && job?.state !== 'running'}<span class="time muted">
        {formatSeconds(seconds)}
      </span>{/if}
    <span role="status">
      {#if status !== 'idle'}<StatusBadge {status} />{/if}
    </span>
    {#if runnable}
      <button
        class="button small"
        onclick={() => notices.attempt(() => workbench.run([task.line]))}
      >
        <Play size={12} />{status === 'idle' ? 'Run' : 'Run again'}
      </button>
    {:else if job && !stale}
      <JobControls {job} />
    {:else if deleted && run}
      <IconButton icon={X} label="Hide" onclick={() => desk.sheet?.runs.forget(run.jobId)} />
    {/if}
  </div>
  {#if !deleted}
    <button class="statement" title="Go to this line" onclick={() => workbench.reveal(task.span)}>
      <Formula latex={task.latex} plain={task.text} />
    </button>
    {#if checked?.kind === 'prove'}
      <Disclosure label="As polynomials">
        <Translation goal={checked} notation={notationOf(document.reading)} />
      </Disclosure>
    {/if}
  {/if}
  {#if run}
    {#key run.jobId}
      <div class="run stack" class:stale>
        {#if stale}<StaleRun {run} {job} />{/if}
        <RunView {run} {job} />
      </div>
    {/key}
  {/if}
</article>

<style>
  article {
    padding: 12px 18px;
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface-raised);
  }

  .atCursor {
    border-color: color-mix(in srgb, var(--accent) 55%, var(--border));
  }

  .start {
    scroll-margin-bottom: 40vh;
  }

  /* The verdict, the stale mark and Pause stay in sight however far a result is scrolled. */
  .head {
    position: sticky;
    z-index: 2;
    top: 0;
    flex-wrap: wrap;
    min-height: 44px;
    margin: -12px -18px -8px;
    padding: 10px 12px 8px 18px;
    border-radius: 10px 10px 0 0;
    background: var(--surface-raised);
    container-type: scroll-state;
  }

  @container scroll-state(stuck: top) {
    .head::after {
      position: absolute;
      inset: auto 0 0;
      border-bottom: 1px solid var(--border);
      content: '';
    }
  }

  h3 {
    min-width: fit-content;
  }

  [role='status'] {
    display: contents;
  }

  .time {
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }

  .statement {
    --math-size: 17px;
    display: block;
    max-width: 100%;
    margin: 8px 0 4px;
  }

  .run {
    gap: 14px;
    margin: 10px -18px -12px;
    padding: 14px 18px 16px;
    border-top: 1px solid var(--border);
    border-radius: 0 0 10px 10px;
  }

  .run:not(:has(:global(*))) {
    display: none;
  }

  .stale {
    --good: var(--text-muted);
    --bad: var(--text-muted);
    background: var(--background);
    color: var(--text-muted);
  }
</style>
